import {
  LabelBullet,
  Sprite,
  type Box,
  type DataItem,
  type LayoutNode,
  type Point,
  type Size,
  TreeItem,
} from "@ramify/core";
import {
  centerOf,
  group,
  isEmpty,
  looseLabel,
  NO_BOX,
  numberText,
  project,
  textOf,
  unproject,
  UNZOOMED,
  Zoom,
  type ElementKind,
  type Mark,
} from "@ramify/core/internal";
import { LABEL_GAP, SHORTEST } from "./label-room";
import { RING, type Knot } from "./layout";
import { TreeSeries } from "./series";
import { linkShape, ringShape } from "./shapes";
import type { Spot } from "./tidy";
import { CARD_TEXT, cardFor, type Card } from "./cards";
import { capacityOf, descendantCount, roomyStart } from "./roomy-start";
import { cardSheet, circleSheet, sheetBox, type Sheet } from "./sheet";
import { drawBadge, drawCrossLinks, drawImage } from "./trimmings";
import { FoldingPlotter } from "./folding-plotter";
import type { Tree } from "./tree";

/** The room at either end of the tree goes by this many of the longest names there. */
const MEASURED_LABELS = 12;

/** A tree of cards with more nodes than this starts folded, unless `maxLevels` says otherwise. */
const LARGE = 100;

const UNLIMITED = { width: 10_000, height: 10_000 };

/** Lays a tree out on a sheet, and shows the part of it that the zoom gives. */
export class TreePlotter extends FoldingPlotter<Knot> {
  declare readonly chart: Tree;

  readonly zoom: Zoom;
  private transform = UNZOOMED;
  private laidOut?: { sheet: Sheet; box: Box };
  /** The node that was last clicked, which stays in its place as the tree grows or shrinks around it. */
  private pinned?: { item: TreeItem; place: Point };
  private start?: { key: unknown[]; open: Set<TreeItem> };

  constructor(chart: Tree) {
    super(chart);
    this.treeNavigator.reachesRoot = true;
    this.zoom = new Zoom<TreeItem>(chart, (item): Point | undefined => {
      const knot = this.viewLayout.nodeOf(item)?.geometry;
      return knot && unproject(this.transform, knot);
    });
  }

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

  override controls(): readonly Sprite[] {
    const controls = this.zoom.controls();
    return controls.length ? controls : super.controls();
  }

  override captionOf(item: DataItem): string | undefined {
    const count = !this.hasCards && this.countOn(item as TreeItem);
    return count ? `${item.name} (${count})` : undefined;
  }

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
        appliesTo: ({ item, geometry }) => !geometry!.width && this.chart.modeler.canEnter(item),
      },
    ];
  }

  protected roomyStart(): ReadonlySet<TreeItem> | undefined {
    const { chart, hasCards } = this;
    const { orientation } = chart;
    const { model, viewRoot, state } = chart.modeler;
    const levels =
      chart.askedValue("maxLevels") ?? (hasCards && model.items.length > LARGE && "auto");
    if (levels !== "auto") return undefined;
    const key = [model, viewRoot, hasCards, orientation];
    if (!this.start?.key.every((each, i) => each === key[i])) {
      const plot = this.plot.lastExtent.width
        ? this.plot.lastExtent
        : (chart.scene?.environment ?? UNLIMITED);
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

  protected override trimmings(): Mark {
    const { chart, viewLayout } = this;
    const { imageOf } = chart.modeler;
    const { solidSurface: surface } = chart;
    const knotOf = (item: TreeItem): Knot | undefined => viewLayout.nodeOf(item)?.geometry;
    const pairs = chart.modeler.crossed.flatMap(({ source, target }) => {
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
    return group([pairs.length > 0 && drawCrossLinks(pairs, chart.crossLink), ...marks], {
      "pointer-events": "none",
    });
  }

  override handleHit(path: readonly Sprite[]): void {
    if (this.zoom.handleHit(path)) return;
    const item = path.map((each) => each.item).find((each) => each instanceof TreeItem);
    const knot = item && this.viewLayout.nodeOf(item)?.geometry;
    if (knot) this.pinned = { item, place: unproject(this.transform, knot) };
    super.handleHit(path);
  }

  arrange(root: LayoutNode<Knot>, plot: Size): void {
    const { chart } = this;
    const { orientation, clustered, nodeSpacing, levelSpacing } = chart;
    const mirrored = this.isRightToLeft;
    const first = this.drawsCurrent ? 0 : 1;
    const options = {
      plot,
      orientation,
      mirrored,
      first,
      clustered,
      nodeSpacing,
      levelSpacing,
      bend: chart.linkShape,
    };
    const sheet = this.hasCards
      ? cardSheet(root, options, this.cardsOf(root))
      : circleSheet(root, options, chart.nodeRadius, {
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
    for (const node of chart.collapsedCounts && !this.hasCards ? nodes : [])
      node.caption = this.captionOf(node.item);
    this.treeNavigator.flow = orientation !== "horizontal" ? "down" : mirrored ? "left" : "right";
    this.treeNavigator.mirrored = mirrored && orientation !== "horizontal";
    if (box.x || box.y || this.transform !== UNZOOMED) this.place();
  }

  override dispose(): void {
    this.zoom.dispose();
    super.dispose();
  }

  private get hasCards(): boolean {
    return this.chart.nodeShape === "card" && this.chart.orientation !== "radial";
  }

  /** The number to show on a node, if it is collapsed and counts are wanted. */
  private countOn(item: TreeItem): string | undefined {
    const { chart } = this;
    const isCounted =
      item.children.length && (chart.collapsedCounts ?? this.hasCards) && chart.isCollapsed(item);
    return isCounted ? numberText(chart, descendantCount(item), false) : undefined;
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
          const label = looseLabel(this.chart.modeler.seriesOf(item), item).preset({
            wrap: true,
            truncate: true,
          });
          const hasImage =
            !!item.dataContext && !isEmpty(this.chart.modeler.imageOf?.(item.dataContext));
          const card = cardFor(
            item.up && !label.disabled ? label.extentIn(CARD_TEXT) : NO_BOX,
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
    const { chart } = this;
    const items = spots
      .map(({ node }) => node.item)
      .sort((a, b) => b.name.length - a.name.length)
      .slice(0, MEASURED_LABELS);
    const room = chart.orientation === "vertical" ? width / (1.6 * spots.length) : 0;
    const text = this.watch(end, () => {
      const sizes = items.map((item) => {
        const element = chart.modeler.spriteOf(item);
        const bullet = element.nodeBullets.find((each) => each instanceof LabelBullet);
        const copy = Object.assign((bullet?.label ?? element.nodeLabel).instantiate(), {
          owner: element,
        });
        const size = copy.disabled ? { width: 0, height: 0 } : copy.extentIn(UNLIMITED);
        return size.width < room ? size.height : size.width;
      });
      return Math.ceil(Math.max(0, ...sizes));
    });
    return (text && Math.max(text, SHORTEST)) + chart.nodeRadius * RING + LABEL_GAP + 1;
  }
}
