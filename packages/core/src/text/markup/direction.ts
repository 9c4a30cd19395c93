/** The scripts that run from right to left, and the marks that force a direction. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u202a-\u202e]/;

/** Keeps a value's direction from the text around it. */
export function isolate(text: string): string {
  return `\u2068${text}\u2069`;
}

/** A text less the unseen marks that `isolate` adds. */
export function withoutIsolation(text: string): string {
  return text.replace(/[\u2068\u2069]/g, "");
}

/** Whether a line reads from the right: by its first letter or digit outside any value, else by the page. */
export function readsFromRight(text: string, pageDoes: boolean): boolean {
  if (!pageDoes && !RIGHT_TO_LEFT.test(text)) return false;
  const own = text.replace(/\u2068[^\u2068\u2069]*\u2069?/g, "");
  const first = (/\p{L}/u.exec(own) ?? /\d/.exec(own))?.[0];
  return first ? RIGHT_TO_LEFT.test(first) : pageDoes;
}
