import { beforeAll, describe, expect, it } from "vitest";
import { root, run, scratchFolder } from "./shell.js";

/** The whole of stdout. */
const ANSWER = /^value +-2\.54325\d+\nerror +\S+\nstatus +ok\nevaluations +\d+\nintervals +\d+\n$/;

describe("npm start in a fresh clone of the last commit", () => {
  const folder = scratchFolder();
  const start = () => run(folder, "npm", "start", "-s", "--", "x*sin(30x)/sqrt(1-(x/(2pi))^2)", "0", "2pi");
  beforeAll(() => run(folder, "git", "clone", root, "."));

  it("installs, builds and prints only the answer", { timeout: 600_000 }, async () => {
    expect(await start()).toMatch(ANSWER);
  });

  it("answers in under 3 s from then on", { timeout: 3000, retry: 2 }, async () => {
    expect(await start()).toMatch(ANSWER);
  });
});
