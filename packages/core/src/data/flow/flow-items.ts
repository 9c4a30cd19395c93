import { DataItem, type ItemOwner, type Source } from "../rows/data-item";
import type { Row } from "../rows/row";

type Shares = Record<"percent" | "percentOfTotal", (item: FlowNode | FlowLink) => number>;

/** The chart of a flow. It knows the columns, on which a node's percent depends. */
interface FlowOwner extends ItemOwner {
  readonly shares?: { whole: Shares; shown(): Shares };
}

const sharesOf = ({ owner }: DataItem): FlowOwner["shares"] =>
  (owner as FlowOwner | undefined)?.shares;

/**
 * A node of a flow or a network. Its value is the larger of what it receives and what it sends, or on a chord
 * diagram their sum.
 */
export class FlowNode<R extends Row = Row> extends DataItem<R> {
  /** The links that end here, in row order. */
  readonly incoming: FlowLink<R>[] = [];
  /** The links that start here, in row order. */
  readonly outgoing: FlowLink<R>[] = [];
  /** Whether this is the node that `groupSmall` made. */
  isGroup = false;

  /** @internal The room that the node takes, from the sizes of its two sides. */
  size = 0;
  /** @internal Whether the two sides add up, and so lie beside each other. */
  addsSides = false;
  /** @internal The column that the data pins the node to. */
  pin: number | undefined = undefined;
  /** @internal The place of the node's own row in the `nodes` of `{ nodes, links }`. */
  listedAt: number | undefined = undefined;
  /** @internal That row, or one among the links that names the node and has no target or value. */
  ownRow: Row | undefined = undefined;

  /** @internal */
  constructor(
    readonly id: string,
    name: string,
  ) {
    super();
    this.name = name;
  }

  /** The share of the node's column, from 0 to 100. */
  get percent(): number {
    return sharesOf(this)?.whole.percent(this) ?? 0;
  }

  /** The share of all that enters the flow, from 0 to 100. */
  get percentOfTotal(): number {
    return sharesOf(this)?.whole.percentOfTotal(this) ?? 0;
  }

  /** The same share as `percent`, among what is not toggled off. */
  get percentShown(): number {
    return sharesOf(this)?.shown().percent(this) ?? 0;
  }

  /** @internal The value or the size that the node has for those of its two sides. */
  combine(received: number, sent: number): number {
    if (this.addsSides) return add(received, sent);
    return Math.abs(received) > Math.abs(sent) ? received : sent;
  }

  /** @internal */
  override get sources(): readonly Source[] {
    if (this.listedAt !== undefined) return super.sources;
    return (this.outgoing.length ? this.outgoing : this.incoming).flatMap((link) => link.sources);
  }
}

/** A link of a flow or a network. One with an open end lacks `from` or `to`. */
export class FlowLink<R extends Row = Row> extends DataItem<R> {
  /** @internal The room that the link takes: the magnitude of its value, or 0. */
  size = 0;

  /** @internal */
  constructor(
    readonly from: FlowNode<R> | undefined,
    readonly to: FlowNode<R> | undefined,
    /** Tells the links between the same two nodes apart: a count from 1, or a category. */
    private readonly repeat: number | string,
  ) {
    super();
    this.name = `${this.fromName} → ${this.toName}`.trim();
  }

  get id(): string {
    const { repeat } = this;
    const ends = `${this.from?.id ?? ""}→${this.to?.id ?? ""}`;
    return typeof repeat === "string" ? `${ends}#${repeat}` : numbered(ends, repeat);
  }

  /** The name of the source, or `""`. */
  get fromName(): string {
    return this.from?.name ?? "";
  }

  /** The name of the target, or `""`. */
  get toName(): string {
    return this.to?.name ?? "";
  }

  /** The share of the source's value, from 0 to 100. */
  get percent(): number {
    return sharesOf(this)?.whole.percent(this) ?? 0;
  }

  /** The share of all that enters the flow, from 0 to 100. */
  get percentOfTotal(): number {
    return sharesOf(this)?.whole.percentOfTotal(this) ?? 0;
  }

  /** The same share as `percent`, among what is not toggled off. */
  get percentShown(): number {
    return sharesOf(this)?.shown().percent(this) ?? 0;
  }

  /** @internal `{from.value}` and the like read the link's ends. */
  override placeholder(key: string): unknown {
    if (key === "fromName" || key === "toName") return this[key];
    const [, end, inner] = /^(from|to)\.(.+)/.exec(key) ?? [];
    const own = super.placeholder(key);
    const isInRow = end && typeof this.dataContext?.[end] === "object";
    return own ?? (end && !isInRow ? this[end as "from" | "to"]?.placeholder(inner!) : undefined);
  }
}

/** A sum that stays finite. */
export const add = (a: number, b: number): number =>
  Math.max(-Number.MAX_VALUE, Math.min(a + b, Number.MAX_VALUE));

export const numbered = (id: string, repeat: number): string =>
  repeat > 1 ? `${id}#${repeat}` : id;
