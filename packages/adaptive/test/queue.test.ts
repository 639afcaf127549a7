import fc from "fast-check";
import { expect, it } from "vitest";
import { Queue } from "../src/queue.js";

it("always gives up the highest priority, through any mix of pushes and pops", () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.nat(20), { freq: 3 }), { maxLength: 200, size: "max" }), (steps) => {
      const queue = new Queue();
      const waiting = new Set();
      for (const priority of [...steps, ...steps.map(() => null), null]) {
        if (priority !== null) {
          const panel = { priority };
          queue.push(panel);
          waiting.add(panel);
          continue;
        }
        const { top } = queue;
        expect(queue.pop()).toBe(top);
        expect(top?.priority ?? -Infinity).toBe(Math.max(...[...waiting].map((panel) => panel.priority)));
        expect(waiting.delete(top)).toBe(top !== undefined);
      }
    }),
    { numRuns: 30 },
  );
});
