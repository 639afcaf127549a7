import { expect, it } from "vitest";
import { readCases } from "../src/cases.js";
import { badGradients, type Model, workload } from "../src/models.js";

const models = readCases<Model[]>("models.json");

it.each(models)("every form gives the same rows of $name", (model) => {
  const { rows, forms } = workload(model, 5);
  const [first, ...others] = Object.values(forms).map((run) => run().flatMap((values) => Array.from(values)));
  expect(first).toHaveLength(rows.length);
  for (const values of others)
    expect(values.map((value, k) => value / first[k])).toEqual(rows.map(() => expect.closeTo(1, 7)));
});

it.each(models)("the gradients of $name match their references", (model) => {
  expect(badGradients(model)).toEqual([]);
});

it("counts a gradient that is off, once for each form of the integrand", () => {
  const spots = [{ at: { k: 2 }, value: 1, gradient: { k: 0.50001 } }];
  const model = {
    name: "line",
    f: "k*x",
    a: 0,
    b: 1,
    byRow: {},
    byTable: { k: [1, 3] },
    spots,
  } satisfies Model;
  expect(badGradients(model)).toHaveLength(2);
});
