const [MOST_ENTRIES, LONGEST_KEY] = [500, 1000];

/** Remembers what a function makes of a text. It holds a bounded number of short ones. */
export function cached<T>(make: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (text.length > LONGEST_KEY) return make(text);
    let made = known.get(text);
    if (made === undefined && !known.has(text)) {
      if (known.size >= MOST_ENTRIES) known.clear();
      known.set(text, (made = make(text)));
    }
    return made!;
  };
}
