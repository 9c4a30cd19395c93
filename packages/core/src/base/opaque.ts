/**
 * Keeps frameworks from wrapping a class's instances in proxies, which would break their identity.
 * Vue, for one, makes an object reactive only if its tag is that of a plain one.
 */
export function markAsOpaque(prototype: object): void {
  Object.defineProperty(prototype, Symbol.toStringTag, { value: "RamifyObject" });
}
