export { type Antiderivative, antiderivative, type InvertibleAntiderivative } from "./antiderivative.js";
export { type FourierTransform, type FourierValue, fourierTransform } from "./fourier-transform.js";
export { type HilbertTransform, hilbertTransform } from "./hilbert-transform.js";
export type { Transform, TransformOptions, TransformValue } from "./transform.js";
