import { expect, it } from "vitest";
import { json } from "./support.js";

it.each([
  ["1/x 0 1 --method qags", /, use --method qagp with --points there, or try --method auto$/],
  ["1/x -1 1 --method qag", /, use --method qagp with --points there, or try --method auto$/],
  ["1/x 0 1 --method qagp", /, give --points there, or try --method auto$/],
  ["1/x 0 1 --cos 1 --method qfour --max-intervals 5", /; raise --max-intervals, or try --method auto$/],
  ["1/x -1 1", /take the factor 1\/\(x - C\) out of the formula and give C as --pole$/],
  ["sin(1e7x) 0 1 --max-intervals 20", /out of the formula and give its frequency as --sin or --cos/],
])("advises %s only what the command accepts", async (line, advice) => {
  expect((await json(line)).message).toMatch(advice);
});

it.each([
  ['x 0 1 --points "[0.2, 0.3]" --points [0.4]', "x 0 1 --points 0.2,0.3,0.4"],
  ["sqrt(x) 0 1 --method quad", "sqrt(x) 0 1"],
  ["exp(-x^2) -oo oo", "exp(-x^2) -inf inf"],
  ['k*x 0 1 --set m=1 --set "k=max(2, m==1)"', "2x 0 1"],
])("takes %s for %s", async (line, plain) => {
  expect(await json(line)).toEqual({ ...(await json(plain)), asRead: expect.anything() });
});

it("advises on overflow what a formula can do", async () => {
  expect((await json("x^150*exp(-x) 0 inf")).message).toMatch(/write the formula as exp of its logarithm/);
  // 150!
  expect((await json("exp(150*log(x)-x) 0 inf")).value / 5.713383956445855e262).toBeCloseTo(1, 8);
});

it("keeps a frequency that is too large to its own row of a sweep", async () => {
  expect(await json("x 0 1 --sin w --sweep w=1:1e301:2")).toMatchObject([
    { status: "ok" },
    { status: "invalid", message: expect.stringMatching(/^--sin: /) },
  ]);
});
