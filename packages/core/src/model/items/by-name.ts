let collator: Intl.Collator | undefined;

/** Orders by name, with "2" before "10". The locale is fixed, so that a server and a browser agree. */
export function byName(a: { name: string }, b: { name: string }): number {
  return (collator ??= new Intl.Collator("en", { numeric: true })).compare(a.name, b.name);
}
