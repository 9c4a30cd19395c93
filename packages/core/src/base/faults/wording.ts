/** A user's value as it appears in a message: short, and quoted if it is text. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return isObject(value) ? "an object" : String(value);
}

/** The first few names, for a message. */
export function nameList(names: readonly string[], most = 24): string {
  const shown = names.slice(0, most).map((name) => quote(name).slice(1, -1));
  return shown.join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

/** ` Did you mean "x"?` for the nearest known name, or nothing if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const typed = name.slice(0, 80).toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, typed.length / 2) + 0.1;
  for (const candidate of known) {
    const distance = editDistance(typed, candidate.slice(0, 80).toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]!++;
    for (let j = 0; j < b.length; j++) {
      const above = row[j + 1]!;
      row[j + 1] = Math.min(above + 1, row[j]! + 1, diagonal + (a[i] === b[j] ? 0 : 1));
      diagonal = above;
    }
  }
  return row[b.length]!;
}

/** Whether a value is an object that is no array. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the user knows the keys
export function isRecord(value: unknown): value is Record<string, any> {
  return isObject(value) && !Array.isArray(value);
}
