import { type Expression, vectorize } from "@quadkit/formula";
import type { Engine } from "../engine.js";
import { ARENA_SIZE } from "../layout.js";
import type { Source } from "../source.js";
import { Tape } from "../tape.js";
import { contains } from "../tree.js";
import { GROUP, rowKernels } from "./kernels.js";
import { Mesh, type Row, type RowCode } from "./mesh.js";

/** Prepares for many rows at the same points. */
export type Rows = (xs: Float64Array) => Row;

/** The rows of a formula in one variable, in WebAssembly. It throws if the host or the arena cannot take them. */
export function compileRows(engine: Engine, source: Source): Rows {
  const { expression, names } = source;
  const { prepare, row, uniforms, columns, header, width } = rowKernels(expression, engine.constants);
  const mostPoints = GROUP * Math.floor((ARENA_SIZE - header) / (1 + width) / GROUP);
  if (mostPoints <= 0) throw new RangeError("too many parts");
  const code: RowCode = {
    engine,
    prepare: prepare && engine.kernelOf(prepare),
    row: engine.kernelOf(row),
    header,
    width,
    uniformCount: uniforms.length,
    uniforms: new Tape(uniforms, names),
    whole: new Tape([expression], names),
  };
  const calls = columns.map((call) =>
    contains(call, "parameter") && "operands" in call ? callRows(engine, source, call) : valuesOf(call),
  );
  const onOneMesh: Rows = (points) => {
    const xs = points.slice();
    const inputs = calls.map((call) => call(xs));
    const mesh = new Mesh(code, xs, inputs);
    return (values) => mesh.row(values);
  };
  return (xs) =>
    xs.length > 0 && xs.length <= mostPoints ? onOneMesh(xs) : inPieces(onOneMesh, xs, mostPoints);
}

function inPieces(rows: Rows, xs: Float64Array, size: number): Row {
  const pieces = Array.from({ length: Math.ceil(xs.length / size) }, (_, i) =>
    rows(xs.subarray(i * size, (i + 1) * size)),
  );
  const ys = new Float64Array(xs.length);
  return (values) => {
    for (let i = 0; i < pieces.length; i++) ys.set(pieces[i](values), i * size);
    return ys;
  };
}

/** For a call that has no vector form and no parameter. */
function valuesOf(call: Expression): (xs: Float64Array) => Float64Array {
  const fill = vectorize(call, {}, 1);
  return (xs) => {
    const ys = new Float64Array(xs.length);
    fill(xs, ys);
    return ys;
  };
}

/** For a call that has no vector form. Its operands have rows of their own, and only the function is interpreted. */
function callRows(engine: Engine, source: Source, call: Extract<Expression, { operands: unknown }>): Rows {
  const operands = call.operands.map((expression) => compileRows(engine, { ...source, expression }));
  const arity = operands.length;
  const fill = vectorize(
    { ...call, operands: operands.map((_, index) => ({ kind: "variable", index })) },
    {},
    arity,
  );
  return (xs) => {
    const rows = operands.map((operand) => operand(xs));
    const [points, ys] = [new Float64Array(arity * xs.length), new Float64Array(xs.length)];
    return (values) => {
      for (let j = 0; j < arity; j++) {
        const operand = rows[j](values);
        for (let i = 0; i < operand.length; i++) points[i * arity + j] = operand[i];
      }
      fill(points, ys, ys.length);
      return ys;
    };
  };
}
