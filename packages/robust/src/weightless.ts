/** A message of `quad` without the advice to pass a weight, for a routine that takes none. */
export function withoutWeightAdvice(message: string): string {
  const [, cause, mark, advice] = /^(.*)([;:] )(.*\bweight\b.*)$/.exec(message) ?? [];
  if (advice === undefined) return message;
  const cures = advice.split(/, (?:or )?/).filter((cure) => !/\bweight\b|^for a principal value$/.test(cure));
  return cause + mark + (cures.join(", or ") || "check the formula and the limits");
}
