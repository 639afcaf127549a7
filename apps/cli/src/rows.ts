import { type ExtraColumn, formatError, formatValue, type Row, type RowFormat } from "@quadkit/workbench";
import { toJson } from "./json.js";

export const INTERPOLATION_ERROR: ExtraColumn = {
  name: "interpolationError",
  cell: ({ interpolationError }) => formatError(interpolationError ?? Infinity),
};

export function valueRows(format: (row: Row) => string = formatValue): RowFormat {
  return { opening: "", line: (row) => `${format(row)}\n`, closing: "" };
}

export function jsonRows(name: string): RowFormat {
  return {
    opening: "[\n",
    line({ at, value, error, interpolationError, status, message, diagnosis, claim }, isLast) {
      // A parameter may itself be called diagnosis, and then keeps its place.
      const row = {
        [name]: at,
        value,
        error,
        ...(interpolationError !== undefined && { interpolationError }),
        status,
        message,
        ...(name !== "diagnosis" && { diagnosis }),
        ...(claim && { claim }),
      };
      return `  ${toJson(row)}${isLast ? "" : ","}\n`;
    },
    closing: "]\n",
  };
}
