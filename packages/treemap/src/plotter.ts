import type { LayoutNode, Size, TreeItem } from "@ramify/core";
import { ancestorsOf, labelTemplateOf, ShapePlotter } from "@ramify/core/internal";
import { layoutTiles, type Tile } from "./layout";
import { TilingMemory } from "./tiling-memory";
import { captionOf, chainFrom } from "./chains";
import type { TreeMap } from "./tree-map";
import { CURRENT_HEADER } from "./tile-shape";
import type { Tiling } from "./tilings";

/** Pixels above and below a header's text, together. */
const HEADER_PADDING = 5;

const ENOUGH_OF_A_NAME = 24;

const CAPTION_PADDING = 10;

/** A caption is measured at its widest. */
const BOLD = { weight: "600", style: "normal" };

/** Lays the tiles out, with a chain of only children under one header. */
export class TilePlotter extends ShapePlotter<Tile> {
  declare readonly chart: TreeMap;

  private readonly memory = new TilingMemory();

  /** Where levels go by chains or by room, the layout decides how many there are. */
  override opens(item: TreeItem, depth: number): boolean {
    return super.opens(item, this.joinsChains ? Math.min(depth, 1) : depth);
  }

  /** Whether a click leads anywhere does not depend on where a chain ends. */
  override respondsToClick(item: TreeItem): boolean {
    return !!super.clickTarget(item);
  }

  /** A click leads to the end of a chain, and past one that fills the view already. */
  protected override clickTarget(item: TreeItem): TreeItem | undefined {
    const { nextInChain } = this;
    const { viewRoot } = this.chart.modeler;
    const first = super.clickTarget(item);
    if (!first || item === viewRoot) return first;
    const last = chainFrom(first, nextInChain).at(-1)!;
    const further = nextInChain(viewRoot) && ancestorsOf(item).find((each) => each.up === last);
    return further && this.chart.modeler.canEnter(further)
      ? chainFrom(further, nextInChain).at(-1)
      : last;
  }

  arrange(root: LayoutNode<Tile>, size: Size): void {
    const { chart, joinsChains } = this;
    const { headers, paddingInner, paddingOuter } = chart;
    const tile = chart.layoutAlgorithm as Tiling;
    const cuts = this.memory.begin(root.item, {
      tile,
      size,
      sorting: chart.sorting,
      stable: chart.stable,
    });
    const headerOf = ({ item, depth }: LayoutNode<Tile>): number => {
      const line = headers && (depth || this.drawsCurrent) ? this.labelHeight(item.level) : 0;
      return line && Math.max(line + HEADER_PADDING, depth ? 0 : CURRENT_HEADER);
    };
    layoutTiles(root, {
      ...size,
      paddingInner,
      paddingOuter,
      headerOf,
      exactAreas: chart.exactAreas,
      holdsName: ({ item }, width) =>
        this.fits(item, item.name.slice(0, ENOUGH_OF_A_NAME), width, true),
      maxLevels: chart.readSetting("maxLevels") as number | "auto",
      isChained: joinsChains ? ({ item }) => !!this.nextInChain(item) : undefined,
      ...cuts,
    });
    if (joinsChains) this.captionChains(root);
  }

  private get joinsChains(): boolean {
    const levels = this.chart.askedValue("maxLevels");
    return levels === undefined || levels === "auto";
  }

  readonly nextInChain = (item: TreeItem): TreeItem | undefined => {
    const only = !item.spare && !item.isGroup && this.chart.modeler.model.soleOf(item.children);
    return only && !only.isGroup && this.chart.modeler.canEnter(only) && this.joinsChains
      ? only
      : undefined;
  };

  private captionChains(root: LayoutNode<Tile>): void {
    for (const node of root.placed()) {
      const { item, geometry: tile } = node;
      if (!node.depth || tile!.isJoined || !this.nextInChain(item)) continue;
      const names = chainFrom(item, this.nextInChain).map(({ name }) => name);
      const fits = (text: string): boolean => this.fits(item, text, tile!.x1 - tile!.x0);
      node.caption = captionOf(names, this.chart.pathSeparator || "/", fits);
    }
  }

  /** Whether a text fits a header of an item's level: at its usual size, or else at its least. */
  private fits(item: TreeItem, text: string, width: number, mayShrink = false): boolean {
    const { chart } = this;
    const template = labelTemplateOf(chart.modeler.seriesOf(item));
    const [size, least] = ["fontSize", "minFontSize"].map(
      (key) => template.unadaptedValue(key) as number,
    );
    const measure = chart.scene?.ruler({
      ...BOLD,
      size: (mayShrink && least) || size!,
      family: chart.fontFamily ?? chart.scene.environment.fontFamily,
    });
    return (measure?.(text) ?? 0) <= width - CAPTION_PADDING;
  }
}
