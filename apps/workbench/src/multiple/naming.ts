/** The library numbers the variables and lists bare coordinates. This gives them the names that were typed. */
export function nameVariables(message: string, variables: readonly string[]): string {
  const named = (coordinate: string, axis: number): string =>
    coordinate === "…" ? coordinate : `${variables[axis]} = ${coordinate}`;
  return message
    .replace(
      /\b(at|near) \(([^()]+)\)/g,
      (_, word, point) => `${word} ${point.split(", ").map(named).join(", ")}`,
    )
    .replace(/\bx\[(\d+)\]/g, (_, axis) => variables[Number(axis)]);
}
