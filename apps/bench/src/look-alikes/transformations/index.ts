import type { Dials } from "../dials.js";
import type { Shape } from "../shape.js";
import { amplify, reflect, shift, stretch } from "./affine.js";
import { cutOff, step } from "./cut.js";
import { pair } from "./pair.js";
import { train, trainOnBackground } from "./train.js";

/** Gives nothing if it cannot make a fair case of that shape. */
type Transformation = (shape: Shape, dials: Dials) => Shape | undefined;

export const TRANSFORMATIONS = {
  shift,
  stretch,
  amplify,
  reflect,
  "cut-off": cutOff,
  step,
  train,
  "train-on-background": trainOnBackground,
  pair,
} satisfies Record<string, Transformation>;

export type TransformationName = keyof typeof TRANSFORMATIONS;

export const REPEATS: readonly TransformationName[] = ["train", "train-on-background", "pair"];
