import {
  DictionaryTemplate,
  LabelBullet,
  type Button,
  type LayoutNode,
  type Point,
  type Row,
  type Size,
  type Sprite,
  type TreeReference,
} from "@ramify/core";
import {
  boxContains,
  kinds,
  part,
  property,
  unproject,
  UNZOOMED,
  Zoom,
  zoomResetButton,
  type AskedRow,
  type ElementKind,
  type Mark,
  type NamedClass,
} from "@ramify/core/internal";
import { TreeLink, TreeNode, TreeRing } from "./elements";
import { FoldingChart } from "./folding-chart";
import { frameOf, type FrameOptions, type Orientation } from "./frame";
import { LABEL_GAP, shareLabelRoom, SHORTEST } from "./label-room";
import { placeKnots, RING, type Knot } from "./layout";
import { TreeSeries } from "./series";
import { dotShape, linkShape, ringShape } from "./shapes";
import { tidy, type Spot } from "./tidy";

/** The room at either end of the tree goes by this many of the longest names there. */
const MEASURED_LABELS = 12;
/** Pixels outside the plot from which a node's label may still reach in. */
const SIGHT = 300;
const UNLIMITED = { width: 10_000, height: 10_000 };

/** A tidy node-link tree, whose branches collapse and expand. */
export class Tree<R extends Row = Row> extends FoldingChart<Knot, R> {
  static override readonly typeName: string = "Tree";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Tree<AskedRow<this>>;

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
  /** `true` lets the user zoom by wheel and pinch, and pan by dragging. Default `false`. */
  @property(kinds.flag, false) declare zoomable: boolean;
  /** `"zoom"` (default), or `"none"` to leave the wheel to the page. */
  @property(kinds.oneOf("zoom", "none"), "zoom") declare mouseWheelBehavior: "zoom" | "none";
  /** Resets the zoom or, with none, goes up from a node that `drillTo` showed. */
  @part(zoomResetButton) declare readonly zoomOutButton: Button;

  protected readonly shape = dotShape;
  private readonly zoom: Zoom = new Zoom(this, (item): Point | undefined => {
    const knot = this.viewLayout.nodeOf(item)?.geometry;
    return knot && unproject(this.transform, knot);
  });
  private transform = UNZOOMED;
  private laidOut?: { columns: Spot<Knot>[][]; options: Omit<FrameOptions, "zoom"> };

  constructor() {
    super();
    this.treeNavigator.reachesRoot = true;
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
    const [old, now] = [this.transform, this.zoom.update(size)];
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
    if (!this.zoom.handleHit(path)) super.handleHit(path);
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
        appliesTo: ({ item }) => this.canEnter(item),
      },
    ];
  }

  protected arrange(root: LayoutNode<Knot>, size: Size): void {
    const { orientation, clustered, isRightToLeft: mirrored } = this;
    const columns = tidy(root, { clustered, radial: orientation === "radial" });
    const [first, last] = [this.drawsCurrent ? 0 : 1, columns.length - 1];
    const roots = columns[first]!.filter(({ node }) => node.children.length);
    const before = this.labelMargin("before", roots, size);
    const after = this.labelMargin("after", columns[last]!, size);
    const lines = columns.slice(first).map((_, i) => this.labelHeight(root.item.level + first + i));
    const line = lines.reduce((most, each) => Math.max(most, each), 0);
    const options = { ...size, orientation, mirrored, first, last, before, after, line };
    this.laidOut = { columns, options };
    this.treeNavigator.flow = orientation !== "horizontal" ? "down" : mirrored ? "left" : "right";
    this.treeNavigator.mirrored = mirrored && orientation !== "horizontal";
    this.place();
  }

  /** Fits the tidy tree to the plot at the current zoom. Circles and text keep their size. */
  private place(): void {
    if (!this.laidOut) return;
    const { columns, options } = this.laidOut;
    const { width, height, first } = options;
    const frame = frameOf({ ...options, zoom: this.transform });
    const sight = { x: -SIGHT, y: -SIGHT, width: width + 2 * SIGHT, height: height + 2 * SIGHT };
    const lines: number[] = [];
    placeKnots(columns, frame, this.nodeRadius);
    shareLabelRoom(columns, frame, {
      first,
      isLengthwise: options.orientation !== "vertical",
      lineOf: ({ node: { item } }) => (lines[item.level] ??= this.labelHeight(item.level)),
      isInSight: (knot) => boxContains(sight, knot),
    });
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
