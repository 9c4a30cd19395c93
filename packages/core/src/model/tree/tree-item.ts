import type { Color } from "../../base/color/color";
import { DataItem, type MIXED } from "../rows/data-item";
import type { Row } from "../rows/row";

const NO_CHILDREN: readonly never[] = Object.freeze([]);
const PLACEHOLDERS = new Set(["level", "parent", "parentName"]);
/** These follow toggles, as the ancestor's own do. */
const OF_AN_ANCESTOR = /^(parent\.)+(value|percent|percentOfTotal)$/;
/** No escaped name starts with `#`, so this key is the group's alone. */
const GROUP_KEY = "#other";

/** One node of a hierarchy. */
export class TreeItem<R extends Row = Row> extends DataItem<R> {
  /** 0 for the rows of `data`, 1 for their children, and so on. */
  level = -1;
  /** In row order. */
  children: readonly TreeItem<R>[] = NO_CHILDREN;
  /** @internal The parent, or the model's unseen root. */
  up: TreeItem<R> | undefined = undefined;
  /** @internal The room that the item takes: never negative, and always finite. */
  size: number;
  /** @internal The part of `size` that no child accounts for. */
  declare spare: number;
  /** @internal The `id` from the data, with a repeat numbered. */
  declare givenId?: string;
  /** @internal The name that identity goes by, where the label is a translation. */
  declare fixedName?: string;
  /** @internal Its place in the order of automatic colours, if it gets one. */
  declare colorIndex?: number;
  /** @internal The colour that the rows beneath it give, if all give one. */
  declare colorBeneath?: Color | typeof MIXED;
  /** @internal Marks the "Other" node. Its children keep their level and their identity. */
  declare isGroup?: boolean;
  /** @internal Set on a parent whose own rows count: as a part beside its children, or in their place. */
  declare ownValue?: "part" | "whole";
  /** @internal On the unseen root: whether the data gives some item this id. */
  declare isGivenId?: (id: string) => boolean;
  /** @internal The node as it is on average over all periods. Its size is a share of the whole. */
  declare usual?: TreeItem;
  /** @internal On the usual root: the least and the greatest size of any node that has a value, in any period. */
  declare sizeRange?: [number, number];
  declare private ownKey?: string;
  declare private byKey?: Map<string, TreeItem>;

  static {
    this.prototype.spare = 0;
  }

  /** @internal */
  constructor() {
    super();
    // A field that starts as an integer makes V8 rebuild every item when the first fraction comes.
    this.size = 0;
  }

  /** None for a top-level item. */
  get parent(): TreeItem<R> | undefined {
    return this.up?.up && this.up;
  }

  /** The names from the top level down to this item. */
  get path(): string[] {
    return this.lineage.map((item) => item.name);
  }

  /**
   * The `id` field, or else the path joined by slashes. A repeat ends in `#2`, `#3` and so on, and a
   * path that is another item's `id` field ends in `#1`.
   */
  get id(): string {
    if (this.givenId !== undefined) return this.givenId;
    const { lineage } = this;
    let id = lineage.map((item) => item.key).join("/");
    while (lineage[0] && realParentOf(lineage[0])?.isGivenId?.(id)) id += "#1";
    return id;
  }

  /** On a force-directed chart, the lines that start or end here. Any other chart has none. */
  get links(): (DataItem<R> & { source: TreeItem<R>; target: TreeItem<R> })[] {
    return [...(this.owner?.linksOf?.(this) ?? [])] as this["links"];
  }

  /** The parent, the children, and the other nodes that this one is linked to. */
  get neighbours(): TreeItem<R>[] {
    const linked = this.links.map(({ source, target }) => (source === this ? target : source));
    return [...new Set([this.parent ?? [], this.children, linked].flat())].filter(
      (each) => each !== this,
    );
  }

  get parentName(): string {
    return realParentOf(this)?.name ?? "";
  }

  /** The share of the parent, from 0 to 100. */
  get percent(): number {
    return shareOf(this, realParentOf(this));
  }

  /** The share of all the data, from 0 to 100. */
  get percentOfTotal(): number {
    return shareOf(this, ancestorsOf(this).at(-1));
  }

  /** The share of the parent among what is not toggled off, from 0 to 100. */
  get percentShown(): number {
    return shareShown(this, realParentOf(this));
  }

  /** @internal */
  get percentOfTotalShown(): number {
    const lineage = ancestorsOf(this);
    return lineage.some((item) => item.isOff) ? 0 : shareShown(this, lineage.at(-1));
  }

  /** @internal What tells the item from its siblings. */
  get key(): string {
    realParentOf(this)?.keyedChildren();
    return this.ownKey ?? "";
  }

  /** @internal The children by key, those in an "Other" node included. */
  keyedChildren(): Map<string, TreeItem> {
    if (this.byKey) return this.byKey;
    const repeats = new Map<string, number>();
    const group = this.children.find((child) => child.isGroup);
    const all = group
      ? [...this.children, ...group.children].sort((a, b) => a.index - b.index)
      : this.children;
    this.byKey = new Map();
    for (const child of all) {
      const name = child.isGroup
        ? GROUP_KEY
        : (child.fixedName ?? child.name).replace(/[\\/#]/g, "\\$&");
      this.byKey.set((child.ownKey = numbered(name, repeats)), child);
    }
    return this.byKey;
  }

  /** @internal */
  override placeholder(key: string): unknown {
    if (key === "percent" || key === "value.percent") return this.percentShown;
    if (key === "percentOfTotal") return this.percentOfTotalShown;
    if (OF_AN_ANCESTOR.test(key)) return this.parent?.placeholder(key.slice("parent.".length));
    if (key === "path") return this.path.join(" / ");
    if (PLACEHOLDERS.has(key)) return this[key as keyof this];
    return this.owner?.fieldOf?.(this, key) ?? super.placeholder(key);
  }

  private get lineage(): TreeItem[] {
    return ancestorsOf(this)
      .filter((item) => item.up && (item === this || !item.isGroup))
      .reverse();
  }
}

/** An item and all above it, nearest first, with the unseen root last. */
export function ancestorsOf(item: TreeItem): TreeItem[] {
  const chain = [item];
  for (let each = item.up; each; each = each.up) chain.push(each);
  return chain;
}

/** The parent as the data has it, passing over an "Other" node. */
export function realParentOf(item: TreeItem): TreeItem | undefined {
  const { up } = item;
  return up?.isGroup ? up.up : up;
}

export function adopt(parent: TreeItem, child: TreeItem): void {
  if (parent.children === NO_CHILDREN) parent.children = [];
  child.up = parent;
  child.index = (parent.children as TreeItem[]).push(child) - 1;
}

/** A key as it is, or with `#2`, `#3` and so on if it has been seen. */
export function numbered(key: string, seen: Map<string, number>): string {
  let count = seen.get(key);
  if (!count) {
    seen.set(key, 1);
    return key;
  }
  let unique = key;
  // The data may itself hold an id that looks like a numbered one.
  while (seen.has(unique)) unique = `${key}#${++count}`;
  seen.set(unique, 1).set(key, count);
  return unique;
}

function shareOf(part: TreeItem, whole: TreeItem | undefined): number {
  return whole?.size ? (part.size / whole.size) * 100 : 0;
}

function shareShown(part: TreeItem, whole: TreeItem | undefined): number {
  const view = part.owner?.itemView;
  if (!view || !whole) return shareOf(part, whole);
  const { size } = view.partShown(whole);
  return size ? (view.partShown(part).size / size) * 100 : 0;
}
