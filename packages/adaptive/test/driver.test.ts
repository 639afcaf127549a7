import { Batch, Driver, Panel } from "@quadkit/adaptive";
import { gaussKronrod, kronrod15 } from "@quadkit/rules";
import { expect, it } from "vitest";

const cut = ({ a, b, depth }, ...points) =>
  [a, ...points].map((from, i) => new Panel(from, points[i] ?? b, depth + 1));

const halving = {
  rule: kronrod15,
  split: (panel) => cut(panel, (panel.a + panel.b) / 2),
  review: (mesh) => (mesh.error <= 1e-10 ? "ok" : undefined),
};

function fill(batch, f) {
  const [xs, ys] = batch.views();
  ys.set(xs.map(f));
}

function drive(strategy, f, panels = [new Panel(0, 1)]) {
  const driver = new Driver(strategy, panels);
  const batch = new Batch();
  const requests = [];
  while (driver.advance(batch)) {
    requests.push(batch.count);
    fill(batch, f);
  }
  return { driver, requests };
}

it("asks for the start, then for both halves of each split in one request", () => {
  const { driver, requests } = drive(halving, Math.sqrt);
  expect(driver.status).toBe("ok");
  expect(driver.mesh.value).toBeCloseTo(2 / 3, 10);
  expect(requests).toEqual([15, ...Array(driver.mesh.count - 1).fill(30)]);
  expect(driver.evaluations).toBe(30 * driver.mesh.count - 15);
});

it("splits the panel of largest error each time", () => {
  const split = (panel) => {
    const neighbours = [];
    for (let left = panel.previous; left; left = left.previous) neighbours.push(left.error);
    for (let right = panel.next; right; right = right.next) neighbours.push(right.error);
    expect(panel.error).toBeGreaterThanOrEqual(Math.max(...neighbours));
    return halving.split(panel);
  };
  const { driver } = drive({ ...halving, split }, (x) => Math.sqrt(x) * Math.sin(60 * x));
  expect(driver.mesh.count).toBeGreaterThan(10);
});

it("follows a priority of the panel's own", () => {
  class RightFirst extends Panel {
    get priority() {
      return this.b;
    }
  }
  const split = ({ a, b }) => [new RightFirst(a, (a + b) / 2), new RightFirst((a + b) / 2, b)];
  const review = (mesh) => (mesh.count === 4 ? "limit-reached" : undefined);
  const { driver } = drive({ rule: kronrod15, split, review }, Math.sqrt, [new RightFirst(0, 8)]);
  expect(driver.mesh.panels().map(({ a }) => a)).toEqual([0, 4, 6, 7]);
});

it("shows each review the parent and its children, and ends with the status it gives", () => {
  const seen = [];
  const review = (_, parent, children) => {
    seen.push([parent?.b, children.map(({ b }) => b)]);
    return seen.length === 2 ? "roundoff" : undefined;
  };
  expect(drive({ ...halving, review }, Math.sqrt).driver.status).toBe("roundoff");
  expect(seen).toEqual([
    [undefined, [1]],
    [1, [0.5, 1]],
  ]);
});

it("lets a strategy place the measured children, over more than their parent", () => {
  const placed = [];
  const strategy = {
    rule: kronrod15,
    split: () => [new Panel(0, 2)],
    place(mesh, parent, children) {
      placed.push([parent.b, children[0].value]);
      mesh.replaceRange(parent, parent.next, children);
    },
    review: (_, parent) => parent && "ok",
  };
  const { driver } = drive(strategy, (x) => Math.abs(x - 0.5), cut(new Panel(0, 3), 1, 2));
  expect(placed).toEqual([[1, expect.closeTo(1.25, 1)]]);
  expect(driver.mesh.panels().map(({ b }) => b)).toEqual([2, 3]);
  expect(driver.mesh.value).toBeCloseTo(placed[0][1] + 2, 14);
});

it("takes any number of children, and more samples than a batch starts with", () => {
  const split = (panel) => cut(panel, ...[1, 2, 3].map((k) => panel.a + (k * (panel.b - panel.a)) / 4));
  const { driver, requests } = drive({ ...halving, rule: gaussKronrod(61), split }, Math.sqrt);
  expect(requests.slice(0, 2)).toEqual([61, 244]);
  expect(driver.mesh.value).toBeCloseTo(2 / 3, 10);
});

it("lets a split probe the integrand, and counts the probes", () => {
  function* split(panel) {
    let { a: low, b: high } = panel;
    for (let step = 0; step < 50; step++) {
      const middle = (low + high) / 2;
      if ((yield [middle])[0] === 0) low = middle;
      else high = middle;
    }
    return cut(panel, high);
  }
  const { driver } = drive({ ...halving, split }, (x) => (x < 0.3 ? 0 : 1));
  expect(driver.mesh.count).toBe(2);
  expect(driver.mesh.value).toBeCloseTo(0.7, 14);
  expect(driver.evaluations).toBe(15 + 50 + 30);
});

it("waits for its answers, so that two integrations can interleave", async () => {
  const integrals = [Math.sqrt, Math.cbrt].map(async (f) => {
    const driver = new Driver(halving, [new Panel(0, 1)]);
    const batch = new Batch();
    while (driver.advance(batch)) fill(await batch, f);
    return driver.mesh.value;
  });
  expect(await Promise.all(integrals)).toEqual([expect.closeTo(2 / 3, 10), expect.closeTo(3 / 4, 10)]);
});
