export { Chart } from "./chart.js";
// To go once the transforms' sums have moved here.
export { antidifferentiate, FALL, RISE, sumSeries, sumSeriesAtEach } from "./legendre.js";
export { POSITIONS, perNode } from "./nodes.js";
export { Piece } from "./piece.js";
export { AlgebraicKernel, type EndFactor } from "./weights/algebraic.js";
export { CauchyKernel, LOG_OF_LARGEST } from "./weights/cauchy.js";
export { FourierKernel, VARIATION } from "./weights/fourier.js";
export { decayRate, integrateAgainst, isFaithful, type Kernel, Sum } from "./weights/kernel.js";
export { Phase } from "./weights/phase.js";
