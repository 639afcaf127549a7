import { expect, it } from "vitest";
import { runSample, samplesIn } from "./samples/samples.js";

const fence = (language: string, text: string): string => `\`\`\`${language}\n${text}\n\`\`\`\n`;

async function run(markdown: string): Promise<void> {
  for (const block of samplesIn(markdown)) await runSample(block, "README.md");
}

it.each([
  "Math.PI; // 3.1415…, which is π",
  "Math.PI; // 3.1416…",
  "1 - 2 ** -53; // 1.0000…",
  "Math.PI / 1e9; // 3.14…e-9",
  '({ a: [1, 2], b: "long text" }); // { a: [1, 2], b: "long…" }',
  "const third = 1 / 3; // 0.333…",
  "const mass = 2; // in kilograms",
  "[].length = -1;\n// throws RangeError: …",
])("accepts %j", (code) => run(fence("ts", code)));

it.each([
  ["Math.PI; // 3.1417…", "but gives 3.14159"],
  ["Math.PI; // 3.14", "but gives 3.14159"],
  ["Math.PI / 1e8; // 3.14…e-9", "but gives"],
  ["Math.PI; // 3.1415…, which is 22/7", "closed form"],
  ["Math.PI; // roughly three", "is not a result"],
  ["Math.PI; // 3.14…, 2.71…", "is not a result"],
  ["Math.PI;\n// 4", "but gives"],
  ["const two = 2; // 3", "but gives 2"],
  ["console.log(2); // 3", "but gives 2"],
  ['"no"; // "ok"', "but gives"],
  ["Math.sqrt(-1); // throws RangeError…", "but throws nothing"],
  ["try {\n  1; // 2\n} catch {}", "but gives 1"],
  ["if (false) {\n  1; // 1\n}", "never reached"],
  ['import { quadd } from "quadkit";\nquadd();', "not a function"],
])("rejects %j", (code, complaint) => expect(run(fence("ts", code))).rejects.toThrow(complaint));

it.each([
  ["another language", fence("python", "print(1)")],
  ["no language", fence("", "quad(f, 0, 1)")],
  ["an indented block", "    quad(f, 0, 1)\n"],
  ["an HTML block", "<pre>quad(f, 0, 1)</pre>\n"],
  ["code fenced as text", fence("text", "quad(f, 0, 1);")],
  ["a block within a list", "- item\n\n  ~~~python\n  print(1)\n  ~~~\n"],
  ["an include from outside the examples", "<<< scripts/start.mjs\n"],
  ["an unknown command", fence("sh", "make")],
  ["an unknown script", fence("sh", "npm run absent")],
  ["a command behind a set-up command", fence("sh", "cd quadkit && quadkit x 0 1")],
  ["output that nothing checks", fence("console", "$ npm test\nall pass")],
])("refuses %s", (_, markdown) => expect(run(markdown)).rejects.toThrow("the tests cannot run"));

it("compares a log block with what the script before it prints", async () => {
  const script = fence("js", 'console.log("pi", { value: Math.PI });');
  await run(script + fence("log", "pi {\n  value: 3.141…\n}"));
  await expect(run(script + fence("log", "pi { value: 3.3… }"))).rejects.toThrow("but prints");
  await expect(run(fence("log", "pi"))).rejects.toThrow("the tests cannot run");
});

it("rejects a command that fails, or prints something else", async () => {
  await expect(run(fence("sh", "npm start -s -- 1/x 0 1"))).rejects.toThrow("exits with 1");
  await expect(run(fence("console", "$ quadkit x 0 1\nvalue        0.6…"))).rejects.toThrow("exits with 0");
});
