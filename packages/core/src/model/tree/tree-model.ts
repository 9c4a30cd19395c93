import type { Categorized, Contents } from "../items/contents";
import { idKey, textOf, type Row } from "../rows/row";
import * as kinds from "../../base/kinds";
import type { ParentValues } from "./parent-values";
import { realParentOf, TreeItem } from "./tree-item";

/** An item, its `id`, or its names from the top. */
export type TreeReference = TreeItem | string | number | readonly (string | number)[];

export const treeReference: kinds.Kind = {
  expects: "an id, or the names from the top",
  parse: (value) =>
    value instanceof TreeItem ? value : kinds.arrayOf(kinds.text).parse(value) && value,
};

/** A whole hierarchy under one unseen root. */
export class TreeModel implements Contents {
  rows: readonly Row[] = [];
  total = 0;
  categories?: Categorized;
  /** How the parents' own values were taken. */
  parentValues?: ParentValues;
  /** The order in which the automatic colours were numbered. */
  colorOrder?: string;
  /** The single top-level item, if there is just one and it has children. */
  readonly loneRoot: TreeItem | undefined;
  private given?: Map<string, TreeItem>;
  private all?: readonly TreeItem[];
  /** Saves walking up the same ancestors for each of their descendants. */
  private readonly matched = new WeakMap<TreeItem, TreeItem | undefined>();

  constructor(
    readonly root: TreeItem,
    /** Every item but the root, each after its parent. */
    readonly items: readonly TreeItem[],
    /** Whether the chart leaves out the items that take no room, so that they are no company. */
    private readonly omitsEmpty = false,
  ) {
    root.isGivenId = (id) => !!this.withId(id);
    this.loneRoot = this.soleOf(root.children);
  }

  /** The unseen root is among them. */
  get everything(): readonly TreeItem[] {
    return (this.all ??= [this.root, ...this.items]);
  }

  byId(id: string): TreeItem | undefined {
    return this.withId(id) ?? this.descend(splitId(id), true);
  }

  /** The items of the first level that has several, or else the last level. */
  get firstFork(): readonly TreeItem[] {
    let row = this.root.children;
    for (let sole = this.loneRoot; sole; sole = this.soleOf(row)) row = sole.children;
    return row;
  }

  /** The only one of some siblings that counts, if it has children that count. */
  soleOf(siblings: readonly TreeItem[]): TreeItem | undefined {
    const counts = (item: TreeItem): boolean => !this.omitsEmpty || item.size > 0;
    const first = siblings.find(counts);
    return first === siblings.findLast(counts) && first?.children.some(counts) ? first : undefined;
  }

  /** Looks an item up. A path may leave out a lone root, and may be one text split at `separator`. */
  find(reference: TreeReference, separator = "/"): TreeItem | undefined {
    if (typeof reference !== "object") {
      const id = `${reference}`;
      return this.byId(id) ?? this.find(id.split(separator).filter(Boolean));
    }
    if (reference instanceof TreeItem) return this.match(reference);
    if (!Array.isArray(reference)) return undefined;
    const names = reference.map(textOf);
    const { loneRoot } = this;
    return (
      this.descend(names, false) ?? (loneRoot && this.descend([loneRoot.name, ...names], false))
    );
  }

  /** The item with this id or, where the id is a path, the nearest ancestor that exists. */
  findNearest(id: string): TreeItem | undefined {
    let item = this.withId(id);
    if (item) return item;
    for (const key of splitId(id)) {
      const child: TreeItem | undefined = childByKey((item ?? this.root).keyedChildren(), key);
      if (!child) break;
      item = child;
    }
    return item;
  }

  /** This model's item with the same identity as one of another model. */
  match(other: TreeItem): TreeItem | undefined {
    const pending: TreeItem[] = [];
    let known = other;
    while (realParentOf(known) && known.givenId === undefined && !this.matched.has(known)) {
      pending.push(known);
      known = realParentOf(known)!;
    }
    let item = !known.up
      ? this.root
      : known.givenId === undefined
        ? this.matched.get(known)
        : this.withId(known.givenId);
    for (const each of pending.reverse()) {
      item = item?.keyedChildren().get(each.key);
      if (each.children.length) this.matched.set(each, item);
    }
    return item;
  }

  private withId(id: string): TreeItem | undefined {
    if (!this.given) {
      this.given = new Map();
      for (const item of this.items)
        if (item.givenId !== undefined) this.given.set(item.givenId, item);
    }
    return this.given.get(id);
  }

  private descend(steps: readonly string[], byKey: boolean): TreeItem | undefined {
    let item: TreeItem | undefined = this.root;
    for (const step of steps) {
      const children: Map<string, TreeItem> | undefined = item?.keyedChildren();
      item = byKey
        ? children && childByKey(children, step)
        : [...(children?.values() ?? [])].find((child) => child.name === step);
    }
    return item?.up && item;
  }
}

/** A saved id may spell a name as its source did, with spaces around it or a whole number as `2024.0`. */
function childByKey(children: Map<string, TreeItem>, key: string): TreeItem | undefined {
  return children.get(key) ?? children.get(idKey(key));
}

/** The keys in a path id. A backslash protects the character after it, and no key ends in `#1`. */
function splitId(id: string): string[] {
  return [...`${id}/`.matchAll(/((?:\\.|[^/])*?)(?:#1)*\//gsy)].map((match) => match[1]!);
}
