import { Panel } from "@quadkit/adaptive";
import { expect, it } from "vitest";
import { Mesh } from "../src/mesh.js";

const measured = (a, b, value, error) =>
  Object.assign(new Panel(a, b), { value, error, magnitude: Math.abs(value) });

function meshOf(...panels) {
  const mesh = new Mesh();
  mesh.start(panels);
  return mesh;
}

it.each([0, 1, 2])("puts children in the place of panel %i, and keeps the totals", (worst) => {
  const mesh = meshOf(...[0, 1, 2].map((a) => measured(a, a + 1, 1, a === worst ? 8 : 1)));
  const middle = worst + 0.5;
  mesh.replace(mesh.queue.top, [measured(worst, middle, -2, 3), measured(middle, worst + 1, 5, 2)]);

  const panels = mesh.panels();
  expect(panels.map(({ a }) => a)).toEqual([0, 1, 2, middle].sort());
  expect(panels.map(({ previous }) => previous)).toEqual([undefined, ...panels.slice(0, -1)]);
  expect(mesh).toMatchObject({ count: 4, value: 5, error: 7, magnitude: 9 });
  expect(mesh.queue.top).toMatchObject({ a: worst, b: middle });
});

it.each([
  [0, 1],
  [1, 1],
  [1, 2],
  [2, 3],
  [0, 3],
])("puts panels in the place of those from %i to %i, wherever they are in the queue", (from, to) => {
  const old = [0, 1, 2, 3].map((a) => measured(a, a + 1, 1, 10 + a));
  const mesh = meshOf(...old);
  const fresh = [measured(from, from + 0.5, -2, 1), measured(from + 0.5, to + 1, 5, 2)];
  mesh.replaceRange(old[from], old[to], fresh);

  const kept = old.filter(({ a }) => a < from || a > to);
  const panels = mesh.panels();
  expect(panels.map(({ a }) => a)).toEqual([...kept, ...fresh].map(({ a }) => a).sort());
  expect(panels.map(({ previous }) => previous)).toEqual([undefined, ...panels.slice(0, -1)]);
  const { length } = kept;
  const error = kept.reduce((sum, panel) => sum + panel.error, 3);
  expect(mesh).toMatchObject({ count: length + 2, value: length + 3, error, magnitude: length + 7 });
  const queued = Array.from({ length: length + 3 }, () => mesh.queue.pop()?.error);
  expect(queued).toEqual([...kept.map((panel) => panel.error).reverse(), 2, 1, undefined]);
});

it("sheds the rounding errors of a huge parent when summed afresh", () => {
  const mesh = meshOf(measured(0, 2, 1e30, 1e30));
  mesh.replace(mesh.queue.top, [measured(0, 1, 1, 0.5), measured(1, 2, 2, 0.25)]);
  mesh.resum();
  expect(mesh).toMatchObject({ value: 3, error: 0.75, magnitude: 3 });
});

it("loses nothing to cancellation when summed afresh", () => {
  const mesh = meshOf(...[1, 1e100, 1, -1e100].map((value, a) => measured(a, a + 1, value, 0)));
  mesh.resum();
  expect(mesh.value).toBe(2);
});

it("follows changed priorities once it is requeued", () => {
  const mesh = meshOf(measured(0, 1, 0, 2), measured(1, 2, 0, 1));
  mesh.panels()[1].error = 3;
  mesh.requeue();
  expect([mesh.queue.pop().a, mesh.queue.pop().a, mesh.queue.pop()]).toEqual([1, 0, undefined]);
});
