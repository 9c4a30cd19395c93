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
  const nearest = nearestName(name, known, Math.max(2, Math.min(name.length, 80) / 2));
  return nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
}

/** The nearest known name that is at most some edits away, whatever the case. */
export function nearestName(
  name: string,
  known: Iterable<string>,
  edits: number,
): string | undefined {
  const typed = name.slice(0, 80).toLowerCase();
  let nearest: string | undefined;
  let least = edits + 0.1;
  for (const candidate of known) {
    if (Math.abs(Math.min(candidate.length, 80) - typed.length) >= least) continue;
    const other = candidate.slice(0, 80).toLowerCase();
    // Each letter that the other lacks takes an edit, which rules out most names cheaply.
    let lacking = 0;
    for (let i = 0; i < typed.length; i++) if (!other.includes(typed[i]!)) lacking++;
    if (lacking >= least) continue;
    const distance = editDistance(typed, other);
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Two letters that have changed places count as one edit. */
function editDistance(a: string, b: string): number {
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped =
        i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? before[j - 1]! + 1 : Infinity;
      row.push(
        Math.min(last[j + 1]! + 1, row[j]! + 1, last[j]! + (a[i] === b[j] ? 0 : 1), swapped),
      );
    }
    before = last;
    last = row;
  }
  return last[b.length]!;
}

/** Whether a value is an object that is no array. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the user knows the keys
export function isRecord(value: unknown): value is Record<string, any> {
  return isObject(value) && !Array.isArray(value);
}
