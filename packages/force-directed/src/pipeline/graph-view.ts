import { TreeItem, type DataItem, type Point, type Size, type TreeReference } from "@ramify/core";
import {
  itemsWithIds,
  kinds,
  listIn,
  NO_BOX,
  UNZOOMED,
  type Frame,
  type Kinds,
  type Mark,
  type Run,
  type View,
} from "@ramify/core/internal";
import type { GraphPicture } from "../draw/picture";
import type { PlacedGraph, Pose, Viewport } from "../draw/placed-graph";
import type { PlacedNode } from "../draw/placed-node";
import { Arrangement } from "../layout/arrangement";
import { CROWD, type GraphModel } from "../model/graph-model";
import { layOut } from "./lay-out";
import { Motion, SLICE } from "./motion";
import type { GraphOptions } from "./options";
import type { SavedGraph, SavedPlace } from "./view-state";

/** As much of a pipeline as the view of a graph needs. */
export type GraphRun = Omit<
  Run<Kinds & { options: GraphOptions; model: GraphModel; layout: PlacedGraph }>,
  "view"
>;

/** What the user has toggled and dragged in one graph, and where the forces have taken its nodes. */
export class GraphView implements View, Pose {
  readonly arrangement = new Arrangement();
  readonly motion: Motion;
  viewport: Viewport = { origin: NO_BOX, plot: NO_BOX, zoom: UNZOOMED };

  /** Whether each node that the user has toggled is collapsed. */
  private collapsed = new Map<TreeItem, boolean>();
  private hidden = new Set<TreeItem>();
  /** A saved view, until there is data for it. */
  private waiting?: Readonly<Record<string, unknown>>;
  /** The model whose reading goes on from frame to frame. */
  private finishing?: GraphModel;
  private isNewData = false;
  private lastSeen?: Mark;

  constructor(readonly run: GraphRun) {
    this.motion = new Motion(run, this.arrangement, (progress) => {
      if (!this.isLarge) return;
      run.emit("progress", { progress });
      run.redraw();
    });
  }

  get status(): string | undefined {
    const { isUnseen, progress } = this.motion;
    const isLong =
      !!this.run.model.unfinished || this.arrangement.isStarting || (isUnseen && this.isLarge);
    return isLong
      ? `${this.run.words.translate("Loading…")} ${Math.round(100 * progress)}%`
      : undefined;
  }

  find(reference: TreeReference): TreeItem | undefined {
    const { model, options } = this.run;
    return model.tree.find(reference, options.pathSeparator);
  }

  // Toggles

  isCollapsed(item: TreeItem): boolean {
    if (!item.children.length) return false;
    const { options, model } = this.run;
    return (
      this.collapsed.get(item) ??
      (item.level + 1 >= options.maxLevels || model.flags(item, "collapsed"))
    );
  }

  setCollapsed(item: TreeItem, isCollapsed: boolean): void {
    const { run } = this;
    this.collapsed.set(item, isCollapsed);
    run.change("layout");
    if (isCollapsed) run.announce("Collapsed %1", item.name);
    else run.announce("Expanded %1", item.name);
  }

  toggled(item: DataItem): void {
    if (item instanceof TreeItem) this.hidden[item.isOff ? "add" : "delete"](item);
  }

  carryOver(): void {
    const { tree } = this.run.model;
    const toggles = [...this.collapsed].map(([item, is]) => [tree.match(item), is] as const);
    this.collapsed = new Map(toggles.filter((each): each is [TreeItem, boolean] => !!each[0]));
    this.setHidden([...this.hidden].flatMap((item) => tree.match(item) ?? []));
    this.isNewData = true;
    this.finishing = undefined;
    if (this.waiting) this.open(this.waiting);
  }

  // Places

  /** Whether a reading may be spread over several frames, since a page is waiting for its first picture. */
  get mayPause(): boolean {
    return !!this.run.screen?.host.page && !this.lastSeen;
  }

  /** Completes the reading of a model, at once or for some milliseconds. Says whether it is complete. */
  finishReading(model: GraphModel, milliseconds?: number): boolean {
    if (!model.unfinished) return true;
    if (!model.finish(milliseconds)) return false;
    const { run } = this;
    run.itemView.dataChanged();
    // The layout takes a frame of its own.
    run.notices.add(() => run.change("layout"));
    return true;
  }

  /** Gives the forces the nodes and lines that show. */
  layOut(size: Size): PlacedGraph {
    const { model, options, keys, screen } = this.run;
    if (model.unfinished) {
      if (model !== this.finishing)
        screen?.play({
          advance: () => model === this.finishing && !this.finishReading(model, SLICE),
          stop() {},
        });
      this.finishing = model;
      return { model, size, nodes: new Map(), tops: [], links: new Map() };
    }
    const [graph, request] = layOut(model, (item) => this.isCollapsed(item), options, size, keys);
    this.arrangement.setFriction(options.velocityDecay);
    this.arrangement.update(request, this.isNewData);
    this.isNewData = false;
    return graph;
  }

  /** Keeps the nodes going until they rest. Each frame starts with it. */
  keepMoving(): void {
    const { arrangement } = this;
    const { options, screen } = this.run;
    const settlesFirst = options.settleFirst && !this.lastSeen;
    arrangement.setFriction(options.velocityDecay);
    this.motion.start(arrangement.isDragging || (!!screen?.animates && !settlesFirst));
  }

  /** A picture's marks or, while the nodes settle unseen, those that were last seen. */
  show(picture: GraphPicture, frame: Frame): Mark | undefined {
    const { isUnseen, progress } = this.motion;
    if (!isUnseen)
      this.lastSeen = this.run.lastLayout?.nodes.size ? picture.draw(frame) : undefined;
    else if (this.arrangement.atRest) picture.prepareCrowd();
    // The frame of the layout has enough to do.
    else if (progress) picture.prepare(SLICE);
    return this.lastSeen;
  }

  get steps(): number {
    return this.arrangement.steps;
  }

  get scale(): number {
    return this.arrangement.scale;
  }

  get isMoving(): boolean {
    return !this.arrangement.atRest;
  }

  positionOf(node: PlacedNode | undefined): Point | undefined {
    const point = node && this.arrangement.position(node.key);
    const { origin } = this.viewport;
    return point && { x: origin.x + point.x, y: origin.y + point.y };
  }

  /** Moves a node by some pixels of the screen, and holds it there until `drop`. */
  drag(item: TreeItem, { x, y }: Point): void {
    const { level } = this.viewport.zoom;
    this.arrangement.drag(this.run.keys.of(item), { x: x / level, y: y / level });
    this.run.redraw();
  }

  drop(): void {
    this.arrangement.drop();
    this.run.redraw();
  }

  // Saving

  save(withLayout = false): SavedGraph {
    const { arrangement, collapsed } = this;
    const { model, keys } = this.run;
    const idsOf = (test: (item: TreeItem) => unknown): string[] =>
      model.tree.items.filter(test).map(({ id }) => id);
    const placesOf = (shareOf: (key: number) => Point | undefined, digits: number): SavedPlace[] =>
      model.tree.items.flatMap((item): SavedPlace[] => {
        const place = shareOf(keys.of(item));
        return place ? [[item.id, +place.x.toFixed(digits), +place.y.toFixed(digits)]] : [];
      });
    const positions = withLayout ? placesOf((key) => arrangement.shareOf(key), 5) : [];
    return {
      hidden: idsOf((item) => item.isOff),
      collapsed: idsOf((item) => collapsed.get(item)),
      expanded: idsOf((item) => collapsed.get(item) === false),
      dropped: placesOf((key) => arrangement.dropOf(key), 4),
      ...(positions.length > 0 && { positions, scale: arrangement.scale }),
    };
  }

  restore(saved: Readonly<Record<string, unknown>>): void {
    this.open(saved);
  }

  dispose(): void {
    this.motion.stop();
    this.finishing = undefined;
  }

  /** Ids that the data lacks, and entries that cannot be read, are passed over. */
  private open(saved: Readonly<Record<string, unknown>>): void {
    const { arrangement, run } = this;
    const { tree } = run.model;
    this.waiting = tree.items.length ? undefined : saved;
    if (this.waiting) return;
    const named = (ids: unknown): TreeItem[] => itemsWithIds(ids, tree);
    const placesIn = (list: unknown): [number, Point][] =>
      listIn(list).flatMap((entry): [number, Point][] => {
        const [id, ...shares] = listIn(entry);
        const [x, y] = shares.map((share) => kinds.fraction.parse(share));
        if (x === undefined || y === undefined) return [];
        return named([id]).map((item) => [run.keys.of(item), { x, y }]);
      });
    this.setHidden(named(saved.hidden));
    this.collapsed = new Map([
      ...named(saved.expanded).map((item) => [item, false] as const),
      ...named(saved.collapsed).map((item) => [item, true] as const),
    ]);
    arrangement.restoreDrops(placesIn(saved.dropped));
    const places = new Map(placesIn(saved.positions));
    const scale = kinds.between(1e-6, 1).parse(saved.scale) ?? 1;
    if (places.size) arrangement.restorePlaces({ of: places, scale });
    run.change("layout");
  }

  private get isLarge(): boolean {
    return (this.run.lastLayout?.nodes.size ?? 0) > CROWD;
  }

  private setHidden(items: readonly TreeItem[]): void {
    for (const item of this.hidden) item.isOff = false;
    this.hidden = new Set(items);
    for (const item of items) item.isOff = true;
  }
}
