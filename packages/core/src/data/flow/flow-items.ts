import { DataItem } from "../rows/data-item";
import type { Row } from "../rows/row";

type Sources = DataItem["sources"];

/** A node of a flow or a network. Its value is the larger of what it receives and what it sends. */
export class FlowNode extends DataItem {
  /** The links that end here, in row order. */
  readonly incoming: FlowLink[] = [];
  /** The links that start here, in row order. */
  readonly outgoing: FlowLink[] = [];
  /** @internal The room that the node takes: the larger of the sizes of its two sides. */
  size = 0;
  /** @internal The column that the data pins the node to. */
  pin: number | undefined = undefined;
  /** @internal The place of the node's own row in the `nodes` of `{ nodes, links }`. */
  listedAt: number | undefined = undefined;

  /** @internal */
  constructor(
    readonly id: string,
    name: string,
  ) {
    super();
    this.name = name;
  }

  /** @internal */
  override get sources(): Sources {
    if (this.listedAt !== undefined) return super.sources;
    return (this.outgoing.length ? this.outgoing : this.incoming).flatMap((link) => link.sources);
  }
}

/** A link of a flow or a network. One with an open end lacks `from` or `to`. */
export class FlowLink extends DataItem {
  /** @internal The room that the link takes: the magnitude of its value, or 0. */
  size = 0;
  /** @internal With stage columns, the rows that add up to the link. */
  rows?: [row: Row, weight: number][];

  /** @internal */
  constructor(
    readonly from: FlowNode | undefined,
    readonly to: FlowNode | undefined,
    /** Counts the links between the same two nodes, from 1. */
    private readonly repeat: number,
  ) {
    super();
    this.name = `${this.fromName} → ${this.toName}`.trim();
  }

  get id(): string {
    return numbered(`${this.from?.id ?? ""}→${this.to?.id ?? ""}`, this.repeat);
  }

  /** The name of the source, or `""`. */
  get fromName(): string {
    return this.from?.name ?? "";
  }

  /** The name of the target, or `""`. */
  get toName(): string {
    return this.to?.name ?? "";
  }

  /** @internal */
  override get sources(): Sources {
    return this.rows ?? (this.dataContext ? [[this.dataContext, this.size]] : []);
  }

  /** @internal */
  override placeholder(key: string): unknown {
    return key === "fromName" || key === "toName" ? this[key] : super.placeholder(key);
  }
}

export const numbered = (id: string, repeat: number): string =>
  repeat > 1 ? `${id}#${repeat}` : id;
