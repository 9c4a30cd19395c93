import { BLANK, OTHER, type Named } from "./protocol";

/**
 * The names of a node's children or of a stage, by rank. Core takes spellings that differ only in
 * padding or in Unicode form as one name, so the queries give them one rank and a row each.
 */
export class Ranking {
  private readonly spellings = new Map<number, Set<string>>();

  constructor(private readonly limit: number) {}

  /** The ranks that were seen, in order. That of "Other" follows the limit. */
  get ranks(): number[] {
    return [...this.spellings.keys()].sort((a, b) => a - b);
  }

  add(rank: number, spelling: string): void {
    this.spellings.set(rank, (this.spellings.get(rank) ?? new Set<string>()).add(spelling));
  }

  named(rank: number): Named {
    if (rank > this.limit) {
      const listed = this.ranks.filter((each) => each !== rank);
      return { name: OTHER, key: { except: listed.flatMap((each) => this.spellingsOf(each)) } };
    }
    const key = this.spellingsOf(rank);
    const name = key[0]!.trim() || BLANK;
    const picksItself =
      name !== OTHER && key.length === 1 && key[0] === (name === BLANK ? "" : name);
    return picksItself ? { name } : { name, key };
  }

  private spellingsOf(rank: number): string[] {
    return [...this.spellings.get(rank)!].sort();
  }
}

/** The entries of a list by a key, in order of first appearance. */
export function groupBy<Entry, Key>(
  list: readonly Entry[],
  keyOf: (entry: Entry) => Key,
): Map<Key, Entry[]> {
  const groups = new Map<Key, Entry[]>();
  for (const entry of list) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}
