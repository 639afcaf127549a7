import { describe, expect, it } from "vitest";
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

const SQUARE = "--over u=0:1 --over v=0:1";
const STEEP = "log(x-1)*(x-1)^-0.9 1 2";

describe("--json", () => {
  it.each([
    ["1/x -1 1 --method qags", ["give-value", "split-range", "other-routine"]],
    ["1/x -1 1 --pole 0.5 --method qawc", ["give-value", "other-routine"]],
    ["1/x 1 inf --cos 1 --method qawf --rel-tol 1e-15", ["loosen-rel-tol", "other-routine"]],
    ["exp(-735-x) 0 inf", ["scale-up"]],
    [STEEP, ["move-to-zero", "algebraic-weight", "loosen-rel-tol"]],
    [`${STEEP} --cos 1`, ["move-to-zero", "give-abs-tol"]],
    [`1/(u-0.3) ${SQUARE}`, ["check-formula", "change-variable"]],
    [`(u-v)/(u+v)^3 ${SQUARE}`, ["check-formula"]],
  ])("of %s has only cures that the command has", async (line, kinds) => {
    expect((await json(line)).diagnosis.cures.map(({ kind }) => kind)).toEqual(kinds);
  });

  it.each(["x 0 1", "0 0 1", `u-v ${SQUARE}`])(
    "of %s, a success, has no diagnosis or caveat",
    async (line) => {
      expect(Object.keys(await json(line)).filter((key) => /diagnosis|caveat/.test(key))).toEqual([]);
    },
  );

  it.each([
    ["x^p 0 1 --sweep p=-2,1", { cause: "power-law", where: 0 }],
    ["x 0 1 --pole p --sweep p=0,0.5", { cause: "bad-argument", argument: "--pole" }],
    [`v^p ${SQUARE} --sweep p=-2,1`, { cause: "power-law", axis: 1 }],
  ])("of %s has a diagnosis in the row that fails", async (line, diagnosis) => {
    const [failed, passed] = await json(line);
    expect(failed.diagnosis).toMatchObject(diagnosis);
    expect(passed).not.toHaveProperty("diagnosis");
  });

  it("keeps a parameter that is called diagnosis", async () => {
    expect(await json("x^diagnosis 0 1 --sweep diagnosis=-2,1")).toMatchObject([
      { diagnosis: -2 },
      { diagnosis: 1 },
    ]);
  });
});

const KINK = "abs(x-0.3125) 0 1";
const KINK_AREA = (0.3125 ** 2 + 0.6875 ** 2) / 2;

// Each row: what fails, a cure, its words, the command that follows them, and the true value.
it.each([
  [
    "exp(x) 0 1 --rel-tol 1e-17 --abs-tol 0",
    "loosen-rel-tol",
    "loosen --rel-tol to 1e-",
    ({ to }) => `exp(x) 0 1 --rel-tol ${to} --abs-tol 0`,
    Math.E - 1,
  ],
  [
    "sin(x) 0 2pi --abs-tol 0",
    "give-abs-tol",
    "give --abs-tol of 1e-",
    ({ to }) => `sin(x) 0 2pi --abs-tol ${to}`,
    0,
  ],
  [
    "1/(2+cos(20000pi*x)) 0 1 --max-intervals 50",
    "raise-max-intervals",
    "raise --max-intervals to ",
    ({ to }) => `1/(2+cos(20000pi*x)) 0 1 --max-intervals ${to}`,
    3 ** -0.5,
  ],
  [
    "floor(x) 0 3.3 --max-intervals 2",
    "add-points",
    "peaks in --points",
    () => "floor(x) 0 3.3 --points 1,2,3",
    3.9,
  ],
  [
    "sin(1e7x) 0 1 --max-intervals 20",
    "sine-weight",
    "as --sin or --cos",
    () => "1 0 1 --sin 1e7 --max-intervals 20",
    (1 - Math.cos(1e7)) / 1e7,
  ],
  ["1/(x-0.25) 0 1", "cauchy-weight", "give C as --pole", ({ at }) => `1 0 1 --pole ${at}`, Math.log(3)],
  [STEEP, "algebraic-weight", "as --alpha or --beta", () => "1 1 2 --alpha -0.9 --log left", -100],
  [
    `${KINK} --method qags --max-intervals 4`,
    "split-range",
    "use --method qagp with --points there",
    (_, { where }) => `${KINK} --method qagp --points ${where} --max-intervals 4`,
    KINK_AREA,
  ],
  [
    `${KINK} --method qng`,
    "other-routine",
    "try --method qags or auto",
    ({ routines }) => `${KINK} --method ${routines[0]}`,
    KINK_AREA,
  ],
  [
    `abs(u-v) ${SQUARE} --max-evaluations 1000`,
    "raise-max-evaluations",
    "raise --max-evaluations",
    (_, { count }) => `abs(u-v) ${SQUARE} --max-evaluations ${1000 * count}`,
    1 / 3,
  ],
])("cures %s by %s", async (line, kind, words, followed, exact) => {
  const { message, diagnosis } = await json(line);
  expect(message).toContain(words);
  const cure = diagnosis.cures.find((each) => each.kind === kind);
  expect(cure).toBeDefined();
  expect(await json(followed(cure, diagnosis))).toMatchObject({
    status: "ok",
    value: expect.closeTo(exact, 8),
  });
});
