import { spawnSync } from "node:child_process";
import { compile } from "@quadkit/compile";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { BUILT_COMMAND, quadkit, words } from "./support.js";

vi.mock("@quadkit/compile", { spy: true });
beforeEach(() => vi.clearAllMocks());

describe.each([
  ['"x*sin(30x)/sqrt(1-(x/(2pi))^2)" 0 2pi --method qags', "-2.54326", "1.28e-5", 777, 19],
  ['"x > 0 ? log(x) : 0" 0 1 --sin 10pi --method qfour', "-0.12814", "3.58e-6", 275, 8],
  ['"1/(x^2+0.01^2)" -1 1 --pole 0.5 --method qawc', "-628.46", "1.32e-2", 255, 8],
])("%s", (problem, value, error, evaluations, intervals) => {
  const line = `${problem} --rel-tol 1e-4`;
  const stdout = [
    `value        ${value}`,
    `error        ${error}`,
    "status       ok",
    `evaluations  ${evaluations}`,
    `intervals    ${intervals}\n`,
  ].join("\n");

  it("runs as WebAssembly SIMD, and prints the published figures", async () => {
    expect(await quadkit(line)).toEqual({ code: 0, stderr: "", stdout });
    expect(vi.mocked(compile).mock.results.map(({ value }) => value.backend)).toEqual(["simd"]);
  });

  it("prints the same without WebAssembly", () => {
    const args = ["--jitless", BUILT_COMMAND, ...words(line)];
    expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({ status: 0, stdout });
  });
});
