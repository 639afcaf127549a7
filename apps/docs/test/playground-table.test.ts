import { describe, expect, it } from "vitest";
import { blankDataForm, listSettings, SETTING_LABELS } from "../playground/data/form.js";
import { isEditOf } from "../playground/data/table.js";
import { BLANK } from "../playground/form.js";

const rows = (count: number, y: number) => Array.from({ length: count }, (_, x) => `${x};${y}\n`).join("");

describe("a table", () => {
  const TABLE = `t;v\n${rows(20, 1)}`;

  it.each([
    ["a cell is changed", TABLE.replace("\n3;1", "\n3;1,5")],
    ["two lines are joined", TABLE.replace("\n3;", "3;")],
    ["its names are taken away", rows(20, 1)],
    ["some rows are added", `t;v\n${rows(30, 1)}`],
    ["some rows are deleted", `t;v\n${rows(12, 1)}`],
    ["it is pasted again", TABLE.replaceAll("\n", "\r\n")],
  ])("is the same after %s", (_, source) => {
    expect(isEditOf({ source: TABLE }, { source })).toBe(true);
  });

  it.each([
    ["other rows under the same names", `t;v\n${rows(20, 2)}`],
    ["a longer table below it", TABLE + rows(30, 2)],
    ["a key that replaces all of it", "7"],
    ["a file", new TextEncoder().encode(TABLE)],
  ])("gives way to %s", (_, source) => {
    expect(isEditOf({ source: TABLE }, { source })).toBe(false);
  });

  it("gives way to a shorter one that was pasted below it, once it is deleted", () => {
    expect(isEditOf({ source: TABLE + rows(5, 2) }, { source: rows(5, 2) })).toBe(false);
  });

  it("gives way to other rows under a long preamble of the same instrument", () => {
    const preamble = Array.from({ length: 30 }, (_, i) => `# setting ${i}\n`).join("");
    expect(isEditOf({ source: preamble + rows(8, 1) }, { source: preamble + rows(8, 2) })).toBe(false);
  });

  it.each([
    ["all of a small one", "", "x;y\n0;0\n1;4,667"],
    ["the rows of a small one", "x;y\n", "0;0\n1;4,667"],
    ["all of a long one", "", `${TABLE}20;4,667`],
  ])("gives way to one that differs in a line, and is pasted over %s", (_, rest, selected) => {
    const source = rest + selected;
    expect(isEditOf({ source }, { source: source.replace(",", ".") }, selected)).toBe(false);
    expect(isEditOf({ source }, { source: `${source}\n` }, selected)).toBe(true);
  });

  it("is the same after a selected cell is overwritten", () => {
    expect(isEditOf({ source: "0;0\n1;4,667" }, { source: "0;0\n1;5" }, "4,667")).toBe(true);
  });

  it("stays the same while it is typed", () => {
    const typed = [...TABLE].map((_, i) => ({ source: TABLE.slice(0, i + 1) }));
    expect(typed.slice(1).filter((next, i) => !isEditOf(typed[i], next))).toEqual([]);
  });
});

it("lists every setting that can change the answer for a table", () => {
  expect(listSettings(blankDataForm())).toEqual([]);
  const settings = Object.fromEntries(Object.keys(SETTING_LABELS).map((name) => [name, true]));
  const problem = { ...BLANK, a: "1", b: "2", weight: "cos" as const };
  expect(listSettings({ problem, settings, interpolation: "pchip" })).toEqual([
    ...Object.values(SETTING_LABELS),
    "From a: 1",
    "To b: 2",
    "Interpolation: pchip",
    "Weight: cos ωx",
  ]);
});
