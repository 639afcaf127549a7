import type { Status } from "quadkit/adaptive";
import {
  type Antiderivative,
  antiderivative,
  type FourierTransform,
  type FourierValue,
  fourierTransform,
  type HilbertTransform,
  hilbertTransform,
  type Transform,
  type TransformOptions,
  type TransformValue,
} from "quadkit/transforms";
import { column, common, f, fill, keyOf, maybe, n, some, text, via } from "./given.js";

let transform = { evaluations: n, status: some<Status>(), message: text };
transform = via<Transform>(transform);

let value = { value: n, error: n };
value = via<TransformValue>(value);

let pair = { cos: n, sin: n, error: n };
pair = via<FourierValue>(pair);

const options = { ...common, points: maybe(column) };
keyOf(options) satisfies keyof TransformOptions;

let running = { ...transform, at: (_x: number) => value };
running = via<Antiderivative>(running);
antiderivative(f, n, n) satisfies Antiderivative;
antiderivative(f, n, n, via<TransformOptions>(options));
antiderivative(fill, n, n, { vectorized: true });

let spectrum = { ...transform, at: (_omega: number) => pair };
spectrum = via<FourierTransform>(spectrum);
fourierTransform(f, n, n) satisfies FourierTransform;
fourierTransform(f, n, n, options);
fourierTransform(fill, n, n, { vectorized: true });

let hilbert = { ...transform, at: (_pole: number) => value };
hilbert = via<HilbertTransform>(hilbert);
hilbertTransform(f, n, n) satisfies HilbertTransform;
hilbertTransform(f, n, n, options);
hilbertTransform(fill, n, n, { vectorized: true });
