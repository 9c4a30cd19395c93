import { TreeItem, type DataItem, type FlowLink, type Row } from "@ramify/core";
import {
  TreeModel,
  type Categorized,
  type Contents,
  type Part,
  type Timing,
} from "@ramify/core/internal";
import { findCommunities } from "./communities";
import { netOfLinks, type Connection, type Network } from "./connection";
import { ForceDirectedLinkItem } from "./link-item";

/** A graph of more nodes than this is made in slices, shows its progress, and may have its bubbles joined. */
export const CROWD = 1000;

/** A series' data. The nodes of a network are a tree of one level. */
export class GraphModel implements Contents {
  readonly everything: readonly DataItem[];
  /** There is none without periods or earlier amounts. */
  timing?: Timing;
  /** The name of the group that `clusterBy` puts each node in, if any. */
  clusters?: ReadonlyMap<TreeItem, string>;
  /** What is left of the reading, as work that pauses: the search for communities to colour or cluster by. */
  unfinished?: Generator<void, void>;
  private found?: Map<TreeItem, number>;
  private touching?: Map<TreeItem, ForceDirectedLinkItem[]>;
  private linksById?: Map<string, ForceDirectedLinkItem>;

  constructor(
    readonly tree = new TreeModel(new TreeItem(), []),
    /** The lines. */
    readonly links: readonly ForceDirectedLinkItem[] = [],
    /** The links that the data states beside its branches, in row order. */
    readonly connections: readonly Connection[] = [],
    /** Whether an item's row sets a yes-or-no field. */
    readonly flags: (
      item: TreeItem,
      role: "collapsed" | "fixed" | "hiddenInLegend",
    ) => boolean = () => false,
    private readonly network?: Network,
  ) {
    this.everything = [...tree.everything, ...links];
  }

  get rows(): readonly Row[] {
    return this.tree.rows;
  }

  get categories(): Categorized | undefined {
    return this.tree.categories;
  }

  get total(): number {
    return this.network?.total ?? this.tree.total;
  }

  /** A node whose value is the sum of its links loses those that are off, or lead to a node that is. */
  reducedBy(isOff: (item: DataItem) => boolean): Map<DataItem, Part> {
    const offLines = this.links.filter((line) => line.isOff);
    const offRows = new Set(offLines.flatMap((line) => line.sources.map(([row]) => row)));
    const kept = new Map<TreeItem, FlowLink[]>();
    const reduced = new Set<TreeItem>();
    for (const { source, target, link } of this.network?.connections ?? []) {
      const ends = [...new Set([source, target])].filter((end) => !!end);
      const isGone = isOff(link!) || ends.some(isOff) || offRows.has(link!.dataContext!);
      for (const end of ends.filter((each) => this.network!.summed.has(each))) {
        if (!kept.has(end)) kept.set(end, []);
        if (isGone) reduced.add(end);
        else kept.get(end)!.push(link!);
      }
    }
    return new Map(
      [...reduced].map((item) => {
        const value = netOfLinks(kept.get(item)!) ?? 0;
        return [item, { value, size: Math.abs(value) }];
      }),
    );
  }

  /** Whether there are lines, and none is the branch of a tree. */
  get isNetwork(): boolean {
    return this.links.length > 0 && this.tree.items.length === this.tree.root.children.length;
  }

  /** Goes on with the reading for some milliseconds, and says whether it is complete. */
  finish(milliseconds = Infinity): boolean {
    const deadline = performance.now() + milliseconds;
    while (this.unfinished && performance.now() <= deadline)
      if (this.unfinished.next().done) this.unfinished = undefined;
    return !this.unfinished;
  }

  /** Finds the number of each node's community, with pauses. */
  *communities(): Generator<void, ReadonlyMap<TreeItem, number>> {
    return (this.found ??= yield* findCommunities(this.tree.items, this.links));
  }

  byId(id: string): DataItem | undefined {
    return (
      this.tree.byId(id) ??
      (this.linksById ??= new Map(this.links.map((link) => [link.id, link]))).get(id)
    );
  }

  /** The node or the line that stands for one which may be of earlier data. */
  match(item: DataItem): DataItem | undefined {
    const { tree } = this;
    if (!(item instanceof ForceDirectedLinkItem)) return tree.match(item as TreeItem);
    const [source, target] = [tree.match(item.source), tree.match(item.target)];
    if (!source || !target) return undefined;
    const [from, to] = [this.linksOf(source), this.linksOf(target)];
    const fewer = from.length < to.length ? from : to;
    return fewer.find((link) => link.source === source && link.target === target);
  }

  /** The lines that start or end at a node. */
  linksOf(item: TreeItem): readonly ForceDirectedLinkItem[] {
    if (!this.touching) {
      const touching = (this.touching = new Map<TreeItem, ForceDirectedLinkItem[]>(
        this.tree.items.map((each) => [each, []]),
      ));
      for (const link of this.links) {
        touching.get(link.source)!.push(link);
        if (link.target !== link.source) touching.get(link.target)!.push(link);
      }
    }
    return this.touching.get(item) ?? [];
  }
}
