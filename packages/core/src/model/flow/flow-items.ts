import { DataItem, type ItemOwner, type Source } from "../rows/data-item";
import type { Row } from "../rows/row";
import { netOf } from "../rows/signs";
import { FLOAT_NOISE } from "../table/sum";

type Shares = Record<"percent" | "percentOfTotal", (item: FlowNode | FlowLink) => number>;

/** The chart of a flow. It knows the columns, on which a node's percent depends. */
interface FlowOwner extends ItemOwner {
  readonly view?: { readonly shares?: { whole: Shares; shown: Shares } };
}

const sharesOf = ({ owner }: DataItem): { whole: Shares; shown: Shares } | undefined =>
  (owner as FlowOwner | undefined)?.view?.shares;

/**
 * A node of a flow or a network. Its value is the larger of what it receives and what it sends, or on a chord
 * diagram their sum. That of a stage column is the sum of its rows.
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
  /** @internal Whether it is a name in one of the stage columns, which `pin` counts. */
  isStage = false;
  /** @internal Whether it is drawn even if it has no size, as a listed node is. */
  isAlwaysDrawn = false;
  /** @internal The column that the data pins the node to. */
  pin: number | undefined = undefined;
  /** @internal The place of the node's own row in the `nodes` of `{ nodes, links }`. */
  listedAt: number | undefined = undefined;
  /** @internal That row, or one among the links that names the node and has no target or value. */
  ownRow: Row | undefined = undefined;
  /** @internal The nodes that were folded into this one. */
  declare members?: readonly FlowNode[];
  /** @internal The node as it is on average over all periods. */
  declare usual?: FlowNode;
  /** @internal Where the rows are journeys, how many leave here. */
  declare leavers?: number;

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
    return sharesOf(this)?.shown.percent(this) ?? 0;
  }

  /** @internal */
  get percentOfTotalShown(): number {
    return sharesOf(this)?.shown.percentOfTotal(this) ?? 0;
  }

  /** The share of the node's value that goes no further, from 0 to 100. Toggles do not change it. */
  get dropOff(): number | undefined {
    const { value, leavers, outgoing } = this;
    if (!value || this.addsSides) return undefined;
    const onward = outgoing.map((link) => (link.to && link.value) || 0);
    return ((leavers ?? netOfValues([value, -netOfValues(onward)])) / value) * 100;
  }

  /** The rest: the share that goes on. */
  get conversion(): number | undefined {
    const { dropOff } = this;
    return dropOff === undefined ? undefined : 100 - dropOff;
  }

  /** @internal */
  get isDrawn(): boolean {
    return this.size > 0 || this.isAlwaysDrawn;
  }

  /** @internal What the node receives and what it sends, if it does both and its value is just one of them. */
  get unevenSides(): [received: number, sent: number] | undefined {
    const { incoming, outgoing } = this;
    if (!incoming.length || !outgoing.length || (this.addsSides && !this.isStage)) return undefined;
    const [received, sent] = [netShown(incoming), netShown(outgoing)];
    return Math.abs(received - sent) <= this.size * FLOAT_NOISE ? undefined : [received, sent];
  }

  /** @internal `{incoming}` and `{outgoing}` are the sums of the two sides, as they are drawn. */
  override placeholder(key: string): unknown {
    if (key === "incoming" || key === "outgoing") return netShown(this[key]);
    const isRate = key === "dropOff" || key === "conversion";
    return super.placeholder(key) ?? (isRate ? this[key] : undefined);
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
  /** @internal The link rows that this one is the net of, where their signs differ. */
  declare netted?: readonly { index: number; value: number | undefined }[];
  /** @internal What the open end is called, where journeys leave by it. */
  declare exitName?: string;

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

  /** The name of the target, or `""`. Where journeys leave, it is "Drop-off". */
  get toName(): string {
    return this.to?.name ?? this.exitName ?? "";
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
    return sharesOf(this)?.shown.percent(this) ?? 0;
  }

  /** @internal */
  get percentOfTotalShown(): number {
    return sharesOf(this)?.shown.percentOfTotal(this) ?? 0;
  }

  /** @internal `{from.value}` and the like read the link's ends. */
  override placeholder(key: string): unknown {
    if (key === "fromName" || key === "toName") return this[key];
    const [, end, inner] = /^(from|to)\.(.+)/.exec(key) ?? [];
    const own = super.placeholder(key);
    if (key === "conversion") return own ?? (this.from && this.to && this.percent);
    if (key === "dropOff") return own ?? (this.to ? undefined : this.from?.dropOff);
    const isInRow = end && typeof this.dataContext?.[end] === "object";
    return own ?? (end && !isInRow ? this[end as "from" | "to"]?.placeholder(inner!) : undefined);
  }
}

function netShown(links: readonly FlowLink[]): number {
  return netOfValues(links.map((link) => link.valueShown ?? 0));
}

export function netOfValues(values: readonly number[]): number {
  return netOf(values.reduce(add, 0), values.map(Math.abs).reduce(add, 0));
}

/** A sum that stays finite. */
export const add = (a: number, b: number): number =>
  Math.max(-Number.MAX_VALUE, Math.min(a + b, Number.MAX_VALUE));

export const numbered = (id: string, repeat: number): string =>
  repeat > 1 ? `${id}#${repeat}` : id;
