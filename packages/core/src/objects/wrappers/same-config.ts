/** Deeper than any config that is not circular. */
const MAX_DEPTH = 32;

function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    Array.isArray(value) ||
    (typeof value === "object" && !!value && Object.getPrototypeOf(value) === Object.prototype)
  );
}

/** Whether two values of a config key say the same. Rows may be many, so they count by identity. */
export function sameConfig(key: string, a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a ?? null, b ?? null)) return true;
  if (key === "data" || key === "dummyData" || depth > MAX_DEPTH) return false;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys({ ...a, ...b });
  return keys.every((each) => sameConfig(each, a[each], b[each], depth + 1));
}
