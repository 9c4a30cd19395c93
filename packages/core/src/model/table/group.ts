import { Sum } from "./sum";

/** A name in a tree of names, as the proofs of totals see it. */
export interface Group {
  readonly name: string;
  readonly children: readonly Group[];
  /** The values of the rows that end here. */
  readonly amounts: readonly number[];
}

/**
 * What the rows that end at a parent are known to be: its total, a part beside its children, or of no
 * account. Where that is not known, they are parts unless proved to be totals.
 */
export type OwnRows = "total" | "remainder" | "ignore" | undefined;

/** The sums of groups, less the rows that were found to restate others. */
export class Tally {
  /** Groups that restate others with all their rows. */
  readonly restating = new Set<Group>();
  /** Parents whose own rows restate their children. */
  readonly rolledUp = new Set<Group>();
  private readonly sums = new Map<Group, Sum>();

  constructor(readonly ownRows: OwnRows) {}

  /** The children that still count. */
  membersOf({ children }: Group): readonly Group[] {
    const { restating } = this;
    return restating.size ? children.filter((child) => !restating.has(child)) : children;
  }

  /** A group's sum is kept, so ask for it only once all beneath it are settled. */
  sumOf(group: Group): Sum {
    if (!group.children.length) return Sum.of(group.amounts);
    let sum = this.sums.get(group);
    if (!sum) {
      const { amounts, members } = this.partsOf(group);
      this.sums.set(group, (sum = this.sumOfAll(members).add(amounts)));
    }
    return sum;
  }

  sumOfAll(groups: readonly Group[]): Sum {
    const sum = new Sum();
    groups.forEach((group) =>
      group.children.length ? sum.include(this.sumOf(group)) : sum.add(group.amounts),
    );
    return sum;
  }

  /** Every value that counts in some groups. */
  valuesIn(groups: readonly Group[]): number[] {
    const [queue, values] = [[...groups], [] as number[]];
    for (const group of queue) {
      const { amounts, members } = this.partsOf(group);
      for (const amount of amounts) values.push(amount);
      for (const member of members) queue.push(member);
    }
    return values;
  }

  private partsOf(group: Group): { amounts: readonly number[]; members: readonly Group[] } {
    const { amounts, children } = group;
    if (!children.length) return { amounts, members: children };
    if (this.ownRows === "total" && amounts.some(Boolean)) return { amounts, members: [] };
    const counts = this.ownRows !== "ignore" && !this.rolledUp.has(group);
    return { amounts: counts ? amounts : [], members: this.membersOf(group) };
  }
}

/** The leaf of a group that is one row all the way down, if `fits` each name beneath the group's own. */
export function loneLeaf(group: Group, fits: (name: string) => boolean): Group | undefined {
  let leaf = group;
  while (leaf.children.length) {
    if (leaf.children.length > 1 || leaf.amounts.length) return undefined;
    leaf = leaf.children[0]!;
    if (leaf.name && leaf.name !== group.name && !fits(leaf.name)) return undefined;
  }
  return leaf;
}
