import { expect, it } from "vitest";
import { DataError, readWithPreview } from "../src/data/index.js";
import type { FileSettings } from "../src/index.js";

/** Each column as "name=role", and each row as its line and its cells. */
function look(source: string, settings: FileSettings = {}) {
  const { preview, read } = readWithPreview(source, settings);
  return {
    isRefused: read instanceof DataError,
    columns: preview.columns.map(({ name, role = "" }) => `${name}=${role}`),
    rows: preview.rows.map(({ line, cells }) => [line, ...cells].join("|")),
  };
}

const RUN = "Run 7\nt;note;v\n0;a b;4.667\n1;1,5;2.000";

it("shows the numbers that x and y were read as, and the other cells as they stand", () => {
  expect(look(RUN, { decimal: "comma", y: "v" })).toEqual({
    isRefused: false,
    columns: ["t=x", "note=", "v=y"],
    rows: ["3|0|a b|4667", "4|1|1,5|2000"],
  });
});

it("shows the columns of a table that is refused, so that others can be chosen", () => {
  expect(look(RUN, { y: "speed" })).toEqual({
    isRefused: true,
    columns: ["t=", "note=", "v="],
    rows: ["3|0|a b|4.667", "4|1|1,5|2.000"],
  });
});

it("shows the first lines, and names the tables, until one is chosen", () => {
  const file = "Dark\nt,v\n0,1\n2,1\n\nSample\nt,w\n0,7\n2,9";
  expect(look(file)).toMatchObject({
    columns: [],
    rows: file.split("\n").map((text, i) => `${i + 1}|${text}`),
  });
  expect(readWithPreview(file, {}).preview.tables.map(({ title }) => title)).toEqual(["Dark", "Sample"]);
  expect(look(file, { block: "2" })).toMatchObject({ columns: ["t=x", "w=y"], rows: ["8|0|7", "9|2|9"] });
});

it("marks no column as the groups when they are only offered", () => {
  const study = "id,t,v\nA,0,1\nA,2,1\nB,0,3\nB,2,3";
  expect(look(study)).toMatchObject({ isRefused: true, columns: ["id=", "t=x", "v=y"] });
  expect(look(study, { by: "id" }).columns).toEqual(["id=by", "t=x", "v=y"]);
});

it("keeps a timestamp as it is written, in all its columns", () => {
  expect(look("day,time,W\n2024-03-01,23:00,1\n2024-03-02,01:00,3")).toMatchObject({
    columns: ["day=x", "time=x", "W=y"],
    rows: ["2|2024-03-01|23:00|1", "3|2024-03-02|01:00|3"],
  });
});

it("expands the points of a JCAMP-DX table", () => {
  const file =
    "##TITLE=t\n##FIRSTX=1\n##LASTX=3\n##NPOINTS=3\n##YFACTOR=0.5\n##XYDATA=(X++(Y..Y))\n1 2 4 8\n##END=";
  expect(look(file).rows).toEqual(["7|1|1", "7|2|2", "7|3|4"]);
});

it("gives each column a setting that chooses it, whatever it is called", () => {
  const file = "t,3,v,v,a b\n0,10,20,30,40\n1,10,20,30,40";
  const { columns } = readWithPreview(file, { x: "t", y: "a b" }).preview;
  const firstY = ({ setting }) => readWithPreview(file, { x: "t", y: setting }).read.groups[0].data.ys[0];
  expect(columns.slice(1).map(firstY)).toEqual([10, 20, 30, 40]);
});
