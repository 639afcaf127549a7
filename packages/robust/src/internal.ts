export { type Approximation, approximate } from "./approximate.js";
export { familySpec } from "./integration.js";
export { Chart } from "./model/chart.js";
export { antidifferentiate, FALL, RISE, sumSeries } from "./model/legendre.js";
export { POSITIONS } from "./model/nodes.js";
export { Piece } from "./model/piece.js";
export { CauchyKernel } from "./weights/cauchy.js";
export { FourierKernel } from "./weights/fourier.js";
export { decayRate, envelopeMass, isFaithful, type Kernel, Sum } from "./weights/kernel.js";
