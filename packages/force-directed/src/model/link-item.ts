import { DataItem, type FlowLink, type Row, type TreeItem } from "@ramify/core";
import { mergedRows, netOfLinks } from "./connection";

/** The placeholders that a line takes from its target. Any other is read from its own rows. */
const OF_TARGET =
  /^(id|value|color|level|path|parent|parentName|percent|percentOfTotal|value\.(percent|value))$/;

/** A line between two nodes. Its `name` and `value` are those of its target. */
export class ForceDirectedLinkItem<R extends Row = Row> extends DataItem<R> {
  /** The sum of the values of the link rows between the two nodes, whichever way they run. */
  readonly linkValue?: number;
  /** The magnitude of that sum, to size the line by. */
  readonly linkSize: number;
  /** @internal A line bends aside where another runs the opposite way. */
  shape: "straight" | "bent" | "loop" = "straight";
  /** What was read from its rows, where they are of several categories, which are toggled apart. */
  private readonly mixed?: readonly FlowLink[];

  /** @internal `dataContext` is the first of the link rows or, with none, the target's row. */
  constructor(
    readonly source: TreeItem<R>,
    readonly target: TreeItem<R>,
    links: readonly FlowLink[] = [],
  ) {
    super();
    const value = netOfLinks(links);
    this.linkValue = value;
    this.linkSize = Math.abs(value ?? 0);
    this.name = target.name;
    this.value = target.value;
    this.index = (links[0] ?? target).index;
    this.dataContext = (links[0]?.dataContext as R | undefined) ?? target.dataContext;
    this.merged = links.length ? mergedRows(links) : target.merged;
    const category = links[0]?.category;
    if (links.every((link) => link.category === category)) this.category = category;
    else this.mixed = links;
  }

  /** @internal `linkValue`, less the rows whose category is toggled off. */
  get linkValueShown(): number | undefined {
    const { mixed, linkValue } = this;
    if (!mixed || linkValue === undefined) return linkValue;
    return netOfLinks(mixed.filter((link) => !this.isToggledOff(link))) ?? 0;
  }

  /** @internal */
  get linkSizeShown(): number {
    return Math.abs(this.linkValueShown ?? 0);
  }

  get id(): string {
    return JSON.stringify([this.source.id, this.target.id]);
  }

  /** @internal */
  override get amount(): number | undefined {
    return this.linkValue;
  }

  /** Whether `hide()` is in force, on the line or on the categories of all its rows. */
  override get hidden(): boolean {
    return super.hidden || !!this.mixed?.every((link) => this.isToggledOff(link));
  }

  /** Whether the link runs from a parent to its child. */
  get isBranch(): boolean {
    return this.target.parent === this.source;
  }

  /** @internal */
  override placeholder(key: string): unknown {
    if (key === "fromName") return this.source.name;
    if (key === "toName") return this.target.name;
    if (key === "linkValue" || key === "linkSize") return this[`${key}Shown`];
    return OF_TARGET.test(key) ? this.target.placeholder(key) : super.placeholder(key);
  }

  private isToggledOff({ category }: FlowLink): boolean {
    return category !== undefined && !!this.owner?.itemView?.hidesCategory(category);
  }
}
