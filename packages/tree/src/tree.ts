import {
  DictionaryTemplate,
  LabelBullet,
  Sprite,
  type Box,
  type Button,
  type DataItem,
  type LayoutNode,
  type Point,
  type Row,
  type Size,
  type TreeItem,
  type TreeReference,
} from "@ramify/core";
import {
  centerOf,
  crossLinks,
  group,
  isEmpty,
  kinds,
  levelLimit,
  levelsKind,
  looseLabel,
  NO_BOX,
  part,
  project,
  property,
  textOf,
  unproject,
  UNZOOMED,
  Zoom,
  zoomResetButton,
  type AskedRow,
  type Diagnostics,
  type ElementKind,
  type Fields,
  type Mark,
  type NamedClass,
} from "@ramify/core/internal";
import { TreeLink, TreeNode, TreeRing } from "./elements";
import { FoldingChart } from "./folding-chart";
import type { Orientation } from "./frame";
import { LABEL_GAP, SHORTEST } from "./label-room";
import { RING, type Knot } from "./layout";
import { TreeSeries } from "./series";
import { nodeShape, linkShape, ringShape } from "./shapes";
import type { Spot } from "./tidy";
import { CARD_TEXT, cardFor, type Card } from "./cards";
import { capacityOf, descendantCount, roomyStart } from "./roomy-start";
import { cardSheet, circleSheet, sheetBox, type Sheet } from "./sheet";
import { drawBadge, drawCrossLinks, drawImage } from "./trimmings";

/** The room at either end of the tree goes by this many of the longest names there. */
const MEASURED_LABELS = 12;
/** A tree of cards with more nodes than this starts folded, unless `maxLevels` says otherwise. */
const LARGE = 100;
const UNLIMITED = { width: 10_000, height: 10_000 };

/** A tidy node-link tree, whose branches collapse and expand. */
export class Tree<R extends Row = Row> extends FoldingChart<Knot, R> {
  static override readonly typeName: string = "Tree";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Tree<AskedRow<this>>;

  /** What settings take beside the type that they read as, for the compiler only. */
  declare readonly "~takes": { maxLevels: "auto" };

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new TreeSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<TreeSeries<R>>;
  /** Whether the tree grows across (`"horizontal"`, the default), down, or out from the middle. */
  @property(kinds.oneOf("horizontal", "vertical", "radial"), "horizontal", "layout")
  declare orientation: Orientation;
  /** `true` lines all leaves up, as in a dendrogram. Default `false`. */
  @property(kinds.flag, false, "layout") declare clustered: boolean;
  /** The circles' radius in pixels. They shrink where they are crowded. Default 4. */
  @property(kinds.size, 4, "layout") declare nodeRadius: number;
  /** `"circle"` (default), or `"card"` for boxes sized to their text. A radial tree has circles. */
  @property(kinds.oneOf("circle", "card"), "circle", "layout") declare nodeShape: "circle" | "card";
  /** How the links run: `"curve"` (default), `"elbow"` or `"straight"`. */
  @property(kinds.oneOf("curve", "elbow", "straight"), "curve", "layout")
  declare linkShape: "curve" | "elbow" | "straight";
  /** Pixels between neighbouring circles' middles, or cards' edges. Default: to fill the plot, or 12. */
  @property(kinds.between(1, 10_000), undefined, "layout") declare nodeSpacing: number | undefined;
  /** The same from one level to the next. Default: to fill the plot, or 40. */
  @property(kinds.between(1, 10_000), undefined, "layout") declare levelSpacing: number | undefined;
  /** Whether a collapsed node says how many lie beneath it. Default: on cards only. */
  @property(kinds.flag, undefined, "layout") declare collapsedCounts: boolean | undefined;
  /** The paint of the lines that `linkWith` asks for. Default: grey and dashed. */
  @part(() => new Sprite().preset({ strokeDasharray: "4 3", strokeWidth: 1.25 }))
  declare readonly crossLink: Sprite;
  /** `true` lets the user zoom by wheel and pinch, and pan by dragging. Default `false`. */
  @property(kinds.flag, false) declare zoomable: boolean;
  /** `"zoom"` (default), or `"none"` to leave the wheel to the page. */
  @property(kinds.oneOf("zoom", "none"), "zoom") declare mouseWheelBehavior: "zoom" | "none";
  /** The furthest that wheel and pinch zoom in. Default 32. */
  @property(kinds.between(1), 32) declare maxZoomLevel: number;
  /** Resets the zoom or, with none, goes up from a node that `drillTo` showed. */
  @part(zoomResetButton) declare readonly zoomOutButton: Button;

  protected readonly shape = nodeShape;
  private readonly zoom: Zoom = new Zoom<TreeItem>(this, (item): Point | undefined => {
    const knot = this.viewLayout.nodeOf(item)?.geometry;
    return knot && unproject(this.transform, knot);
  });
  private transform = UNZOOMED;
  private laidOut?: { sheet: Sheet; box: Box };
  /** The node that was last clicked, which stays in its place as the tree grows or shrinks around it. */
  private pinned?: { item: TreeItem; place: Point };
  private start?: { key: unknown[]; open: Set<TreeItem> };
  private imageOf?: (row: Row) => unknown;
  private crossed: { source: TreeItem; target: TreeItem }[] = [];

  constructor() {
    super();
    this.treeNavigator.reachesRoot = true;
  }

  /**
   * How many levels show at first. `"auto"` starts with as much as can be labelled, and reads as
   * `Infinity`. Default: all, but `"auto"` for more than 100 cards.
   */
  @property(levelsKind, Infinity, "layout")
  override get maxLevels(): number {
    return levelLimit(this.read("maxLevels"));
  }
  override set maxLevels(levels: number | "auto") {
    this.write("maxLevels", levels);
  }

  /** The magnification. 1 is none. */
  get zoomLevel(): number {
    return this.zoom.level;
  }

  /** Zooms to a point of the unzoomed plot. It stays in place unless `center` moves it to the middle. */
  zoomToPoint(point: Point, level: number, center = false): void {
    this.zoom.toPoint(point, level, center);
  }

  /** Zooms to a node. It stays in place unless `center` moves it to the middle. */
  zoomToDataItem(target: TreeReference, level: number, center = false): void {
    this.zoom.toItem(target, level, center);
  }

  /** Resets the zoom. */
  zoomOut(): void {
    this.zoom.reset();
  }

  override dispose(): void {
    this.zoom.dispose();
    super.dispose();
  }

  /** @internal */
  override drawPlot(size: Size): Mark {
    this.updateLayout(size);
    const [old, now] = [this.transform, this.zoom.update(size, this.laidOut?.box)];
    this.transform = now;
    if (now.level !== old.level || now.x !== old.x || now.y !== old.y) {
      this.place();
      this.rearranged();
    }
    return this.zoom.frame(super.drawPlot(size));
  }

  /** @internal */
  override controls(): readonly Sprite[] {
    const controls = this.zoom.controls();
    return controls.length ? controls : super.controls();
  }

  /** @internal */
  override handleHit(path: readonly Sprite[]): void {
    if (this.zoom.handleHit(path)) return;
    const item = path.find((each) => each.item)?.item as TreeItem | undefined;
    const knot = item && this.viewLayout.nodeOf(item)?.geometry;
    if (knot) this.pinned = { item, place: unproject(this.transform, knot) };
    super.handleHit(path);
  }

  /** @internal */
  override captionOf(item: DataItem): string | undefined {
    const count = !this.hasCards && this.countOn(item as TreeItem);
    return count ? `${item.name} (${count})` : undefined;
  }

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [TreeSeries, TreeNode, TreeRing, TreeLink, ...super.knownTypes];
  }

  protected override get drawsCurrent(): boolean {
    return !!this.currentItem;
  }

  /** @internal */
  protected override get underlays(): readonly ElementKind<Knot>[] {
    return [
      {
        shape: linkShape,
        listOf: (series) => (series as TreeSeries).links,
        appliesTo: ({ parent }) => !!parent && this.viewLayout.isDrawn(parent),
      },
      {
        shape: ringShape,
        listOf: (series) => (series as TreeSeries).outerCircles,
        appliesTo: ({ item, geometry }) => !geometry!.width && this.canEnter(item),
      },
    ];
  }

  /** @internal */
  protected override modelRead(fields: Fields, diagnostics: Diagnostics): void {
    this.imageOf = fields.reader("image");
    this.crossed = fields.isMapped("linkWith")
      ? [...crossLinks(this.model, fields, diagnostics)]
      : [];
  }

  /** @internal */
  protected roomyStart(): ReadonlySet<TreeItem> | undefined {
    const { model, viewRoot, hasCards, orientation, state } = this;
    const levels = this.asked("maxLevels") ?? (hasCards && model.items.length > LARGE && "auto");
    if (levels !== "auto") return undefined;
    const key = [model, viewRoot, hasCards, orientation];
    if (!this.start?.key.every((each, i) => each === key[i])) {
      const plot = this.plot.lastExtent.width
        ? this.plot.lastExtent
        : (this.scene?.environment ?? UNLIMITED);
      const capacity = capacityOf(
        plot,
        orientation,
        hasCards,
        this.labelHeight(viewRoot.level + 1),
      );
      this.start = {
        key,
        open: roomyStart(viewRoot, capacity, (item) => state.childrenOf(item, "none")),
      };
    }
    return this.start!.open;
  }

  protected arrange(root: LayoutNode<Knot>, plot: Size): void {
    const { orientation, clustered, nodeSpacing, levelSpacing, isRightToLeft: mirrored } = this;
    const first = this.drawsCurrent ? 0 : 1;
    const options = {
      plot,
      orientation,
      mirrored,
      first,
      clustered,
      nodeSpacing,
      levelSpacing,
      bend: this.linkShape,
    };
    const sheet = this.hasCards
      ? cardSheet(root, options, this.cardsOf(root))
      : circleSheet(root, options, this.nodeRadius, {
          lineOf: (level) => this.labelHeight(level),
          marginOf: (end, spots) => this.labelMargin(end, spots, plot),
        });
    sheet.place(UNZOOMED);
    const nodes = root.placed();
    const pin = this.pinned && nodes.find(({ item }) => item === this.pinned!.item);
    const top = nodes[first] ?? root;
    const box = sheetBox(
      sheet,
      plot,
      (pin ?? top).geometry!,
      pin ? this.pinned!.place : centerOf({ x: 0, y: 0, ...plot }),
      !!pin,
    );
    this.laidOut = { sheet, box };
    for (const node of this.collapsedCounts && !this.hasCards ? nodes : [])
      node.caption = this.captionOf(node.item);
    this.treeNavigator.flow = orientation !== "horizontal" ? "down" : mirrored ? "left" : "right";
    this.treeNavigator.mirrored = mirrored && orientation !== "horizontal";
    if (box.x || box.y || this.transform !== UNZOOMED) this.place();
  }

  /** @internal */
  protected override trimmings(): Mark {
    const { viewLayout, surface, imageOf } = this;
    const knotOf = (item: TreeItem): Knot | undefined => viewLayout.nodeOf(item)?.geometry;
    const pairs = this.crossed.flatMap(({ source, target }) => {
      const [parent, child] = [knotOf(target), knotOf(source)];
      return parent && child && parent !== child ? [[parent, child] as const] : [];
    });
    const cards = this.hasCards ? viewLayout.nodes.filter((node) => viewLayout.isDrawn(node)) : [];
    const marks = cards.flatMap(({ item, geometry }) => {
      const [href, count] = [
        geometry!.inset && textOf(imageOf!(item.dataContext!)),
        this.countOn(item),
      ];
      return [
        !!href && drawImage(geometry!, href, this.plot),
        !!count && drawBadge(geometry!, count, surface),
      ];
    });
    return group([pairs.length > 0 && drawCrossLinks(pairs, this.crossLink), ...marks], {
      "pointer-events": "none",
    });
  }

  private get hasCards(): boolean {
    return this.nodeShape === "card" && this.orientation !== "radial";
  }

  /** The number to show on a node, if it is collapsed and counts are wanted. */
  private countOn(item: TreeItem): string | undefined {
    const isCounted =
      item.children.length && (this.collapsedCounts ?? this.hasCards) && this.isCollapsed(item);
    return isCounted ? this.formatNumber(descendantCount(item), false) : undefined;
  }

  private place(): void {
    if (!this.laidOut) return;
    const { sheet, box } = this.laidOut;
    sheet.place({ level: this.transform.level, ...project(this.transform, box) });
  }

  /** The card of each node in view. The layout is redone if a change of style gives any another size. */
  private cardsOf(root: LayoutNode<Knot>): (node: LayoutNode<Knot>) => Card {
    const nodes = [root];
    for (const node of nodes) for (const child of node.children) nodes.push(child);
    const cards = new Map<LayoutNode<Knot>, Card>();
    this.watch("cards", () =>
      nodes
        .map((node) => {
          const { item } = node;
          const label = looseLabel(this.seriesOf(item), item).preset({
            wrap: true,
            truncate: true,
          });
          const hasImage = !!item.dataContext && !isEmpty(this.imageOf?.(item.dataContext));
          const card = cardFor(
            item.up && !label.disabled ? label.extent(CARD_TEXT) : NO_BOX,
            hasImage,
          );
          if (!cards.has(node)) cards.set(node, card);
          return `${card.width} ${card.height}`;
        })
        .join(),
    );
    return (node) => cards.get(node)!;
  }

  /** The pixels that the labels of the first or the last column need beyond it. */
  private labelMargin(end: string, spots: readonly Spot<Knot>[], { width }: Size): number {
    const items = spots
      .map(({ node }) => node.item)
      .sort((a, b) => b.name.length - a.name.length)
      .slice(0, MEASURED_LABELS);
    const room = this.orientation === "vertical" ? width / (1.6 * spots.length) : 0;
    const text = this.watch(end, () => {
      const sizes = items.map((item) => {
        const element = this.spriteOf(item);
        const bullet = element.nodeBullets.find((each) => each instanceof LabelBullet);
        const copy = Object.assign((bullet?.label ?? element.nodeLabel).instantiate(), {
          owner: element,
        });
        const size = copy.disabled ? { width: 0, height: 0 } : copy.extent(UNLIMITED);
        return size.width < room ? size.height : size.width;
      });
      return Math.ceil(Math.max(0, ...sizes));
    });
    return (text && Math.max(text, SHORTEST)) + this.nodeRadius * RING + LABEL_GAP + 1;
  }
}
