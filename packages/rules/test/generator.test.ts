import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GENERATED_FILES } from "../scripts/generated-files.js";

const src = new URL("../src/", import.meta.url);

test.each(Object.entries(GENERATED_FILES))("%s is what the generator writes", (name, source) => {
  expect(readFileSync(new URL(name, src), "utf8")).toBe(source());
});

test("every generated file has a generator", () => {
  const committed = readdirSync(src).filter((name) => name.endsWith(".generated.ts"));
  expect(committed.sort()).toEqual(Object.keys(GENERATED_FILES).sort());
});
