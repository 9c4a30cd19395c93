import { DataItem, type Row, type TreeItem } from "@ramify/core";

/** A line between two nodes. Its `name` and `value` are those of its target. */
export class ForceDirectedLinkItem extends DataItem {
  /** @internal */
  constructor(
    readonly source: TreeItem,
    readonly target: TreeItem,
    /** The link's own row, where the data lists links. Otherwise `dataContext` is the target's. */
    row?: Row,
    /** The value in that row. */
    readonly linkValue?: number,
  ) {
    super();
    this.name = target.name;
    this.value = target.value;
    this.index = target.index;
    this.dataContext = row ?? target.dataContext;
  }

  get id(): string {
    return JSON.stringify([this.source.id, this.target.id]);
  }

  /** Whether the link runs from a parent to its child. */
  get isBranch(): boolean {
    return this.target.parent === this.source;
  }

  /** @internal */
  override placeholder(key: string): unknown {
    if (key === "fromName") return this.source.name;
    if (key === "toName") return this.target.name;
    return key === "linkValue" ? this.linkValue : this.target.placeholder(key);
  }
}
