const LINE_WIDTH = 110;

/** A whole generated file. */
export function file(...blocks: string[]): string {
  const header = [
    "// biome-ignore-all format: the generator sets the layout",
    "// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: the generator writes literals",
    "// Written by scripts/generate.ts. Change that, then run `pnpm generate`.",
  ];
  return `${[header.join("\n"), ...blocks].join("\n\n")}\n`;
}

export function indent(lines: readonly string[]): string {
  return lines.join("\n").replace(/^(?=.)/gm, "  ");
}

/** Words on as few lines as leave room for two levels of indentation. */
function fill(words: readonly string[]): string[] {
  const lines = [words[0]];
  for (const word of words.slice(1)) {
    if (`    ${lines.at(-1)} ${word}`.length < LINE_WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** An array literal. A double prints as the shortest decimal that reads back exactly. */
export function array(values: readonly number[]): string {
  return `[\n${indent(fill(values.map((value) => `${value},`)))}\n]`;
}

/** A statement that names the sum of `terms`, taken from left to right. */
export function sum(name: string, terms: readonly string[]): string {
  const signed = terms.slice(1).map((term) => (term.startsWith("-") ? `- ${term.slice(1)}` : `+ ${term}`));
  return `${fill([`const ${name} = ${terms[0]}`, ...signed]).join("\n  ")};`;
}

/** The element of `name` that stands `index` places after `offset`. */
export function element(name: string, index: number): string {
  return index === 0 ? `${name}[offset]` : `${name}[offset + ${index}]`;
}

/** The statements that map `nodes` from [−1, 1] to `interval`, write them to `xs` and return their count. */
export function locateBody(nodes: readonly number[]): string {
  const abscissa = (node: number) => {
    if (node === 0) return "centre";
    if (Math.abs(node) === 1) return node < 0 ? "a" : "b";
    return `centre ${node < 0 ? "-" : "+"} half * ${Math.abs(node)}`;
  };
  return indent([
    "const { a, b } = interval;",
    "const centre = 0.5 * a + 0.5 * b;",
    "const half = 0.5 * b - 0.5 * a;",
    ...nodes.map((node, i) => `${element("xs", i)} = ${abscissa(node)};`),
    `return ${nodes.length};`,
  ]);
}

/** start, start + step, … up to but not including `end`. */
export function range(start: number, end: number, step = 1): number[] {
  return Array.from({ length: Math.ceil((end - start) / step) }, (_, i) => start + i * step);
}
