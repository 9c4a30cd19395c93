/** A view of a plain object that reports each edit. */
export function observed<T extends object>(target: T, changed: (key: string) => void): T {
  const report = (done: boolean, key: string | symbol): boolean => {
    changed(String(key));
    return done;
  };
  return new Proxy(target, {
    set: (object, key, value) => report(Reflect.set(object, key, value), key),
    deleteProperty: (object, key) => report(Reflect.deleteProperty(object, key), key),
  });
}

/** The entries of a user's object, with keys trimmed, less those that could reach a prototype. */
export function safeEntries(source: object): [string, unknown][] {
  return Object.entries(source)
    .map(([key, value]): [string, unknown] => [key.trim(), value])
    .filter(([key]) => key !== "__proto__" && key !== "constructor" && key !== "prototype");
}
