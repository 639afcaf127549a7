/** JSON has no NaN or infinities. They become strings that `Number` reads back, where null would lose them. */
export function toJson(data: unknown, indent?: number): string {
  const keepNonFinite = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  return JSON.stringify(data, keepNonFinite, indent);
}
