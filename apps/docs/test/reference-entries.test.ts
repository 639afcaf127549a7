import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as quadkit from "quadkit";
import ts from "typescript";
import { expect, it } from "vitest";
import tasks from "../reference-tasks.json";
import { ROOT } from "./samples/markdown.js";

const entries = tasks.flatMap((task) => task.entries);

/** The signatures that a caller sees: the overloads if there are any. */
function signaturesOf(name: string, sources: string[]) {
  const all = sources
    .filter((text) => text.includes(`function ${name}`))
    .flatMap((text) => [...ts.createSourceFile("a.ts", text, ts.ScriptTarget.Latest, true).statements])
    .filter(ts.isFunctionDeclaration)
    .filter(
      (each) => each.name?.text === name && ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Export,
    );
  return all.length > 1 ? all.filter(({ body }) => !body) : all;
}

function missingTags(signature: ts.FunctionDeclaration): string[] {
  const tags = ts.getJSDocTags(signature).map(({ tagName }) => tagName.text);
  return [
    ...signature.parameters
      .filter((parameter) => !ts.getJSDocParameterTags(parameter).some(({ comment }) => comment))
      .map(({ name }) => `param ${name.getText()}`),
    ...["returns", "throws", "see", "example"].filter((tag) => !tags.includes(tag)),
  ];
}

it("would notice each missing tag", () => {
  const [signature] = signaturesOf("f", ["/** @param a The first.\n@see g */ export function f(a, b) {}"]);
  expect(missingTags(signature)).toEqual(["param b", "returns", "throws", "example"]);
});

it.each(entries.filter((entry) => /\/[a-z]/.test(entry)))("%s is documented in full", (entry) => {
  const [folder, name] = entry.split("/");
  const src = join(ROOT, "packages", folder, "src");
  const sources = readdirSync(src, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(join(src, file), "utf8"));
  const signatures = signaturesOf(name, sources);
  expect(signatures).not.toHaveLength(0);
  expect(signatures.flatMap(missingTags)).toEqual([]);
});

it("lists every routine of quadkit under a task", async () => {
  const blocks = [await import("quadkit/rules"), await import("quadkit/adaptive")].flatMap(Object.values);
  const exported = new Map<string, unknown>(Object.entries(quadkit));
  const listed = entries.map((entry) => exported.get(entry.split("/")[1]));
  const unlisted = [...exported].filter(
    ([name, value]) => /^[a-z]/.test(name) && !blocks.includes(value) && !listed.includes(value),
  );
  expect(unlisted.map(([name]) => name)).toEqual([]);
});
