/** A text with `%1`, `%2` and so on replaced by some values. */
export function fillPrompt(text: string, values: readonly (string | number)[]): string {
  if (!text.includes("%")) return text;
  return text.replace(/%([1-9])/g, (_, n: string) => `${values[+n - 1] ?? ""}`);
}
