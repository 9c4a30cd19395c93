/** A list of a saved view state, which may hold anything in its place. */
export function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The ids in such a list. */
export function idsIn(value: unknown): string[] {
  return listIn(value).filter((id) => typeof id === "string");
}
