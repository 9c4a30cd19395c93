const known = new WeakMap<object, readonly string[]>();

/** The names of a class and of its base classes, nearest first. */
export function typeNamesOf(type: object): readonly string[] {
  let names = known.get(type);
  if (!names) {
    names =
      "typeName" in type
        ? [...new Set([`${type.typeName}`, ...typeNamesOf(Object.getPrototypeOf(type))])]
        : [];
    known.set(type, names);
  }
  return names;
}
