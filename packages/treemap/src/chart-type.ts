import type { LayoutNode, TreeItem } from "@ramify/core";
import {
  kinds,
  levelsKind,
  type SettingTable,
  type ShapesOf,
  type ShapeType,
  type TreeRoom,
} from "@ramify/core/internal";
import { ChainedView } from "./chained-view";
import { captionOf, chainFrom } from "./chains";
import { layoutTiles, type Tile, type TreeMapOptions } from "./layout";
import { enlargeSmallTiles, tooSmall } from "./least-size";
import { drawNotToScale, KEY_HEIGHT } from "./not-to-scale";
import { CURRENT_HEADER, tileShape } from "./tile-shape";
import { TilingMemory } from "./tiling-memory";
import { TILINGS, type Tiling, type TilingName } from "./tilings";

interface TileOptions {
  layoutAlgorithm: Tiling;
  exactAreas: boolean;
  headers: boolean;
  paddingInner: number;
  paddingOuter: number;
  stable: boolean;
  minTileSize: number;
}

const tilingName = kinds.oneOf(...(Object.keys(TILINGS) as TilingName[]));
const tiling: kinds.Kind = {
  expects: `a function, or ${tilingName.expects}`,
  parse: (value) => kinds.callback.parse(value) ?? TILINGS[tilingName.parse(value)!],
};

export const TILE_OPTIONS = {
  maxLevels: [levelsKind, undefined, "layout"],
  layoutAlgorithm: [tiling, TILINGS.squarify, "layout"],
  exactAreas: [kinds.flag, false, "layout"],
  headers: [kinds.flag, true, "layout"],
  paddingInner: [kinds.size, 0, "layout"],
  paddingOuter: [kinds.size, 0, "layout"],
  stable: [kinds.flag, false, "layout"],
  minTileSize: [kinds.size, 0, "layout"],
} as const satisfies SettingTable;

export interface Tiles extends ShapesOf<
  Tile,
  TileOptions,
  { memory: TilingMemory; hasEnlarged: boolean }
> {
  view: ChainedView;
}

/** How many levels show where nothing else was asked for. */
export const USUAL_LEVELS = 2;

/** Pixels above and below a header's text together, and beside it. */
const [HEADER_PADDING, CAPTION_PADDING] = [5, 10];
const ENOUGH_OF_A_NAME = 24;
/** A caption is measured at its widest. */
const BOLD = { weight: "600", style: "normal" };

/** Tiles, with a chain of only children under one header. */
export const tiles: ShapeType<Tiles> = {
  shape: tileShape,
  stacksLevels: true,
  enlargesSmall: ({ minTileSize }) => minTileSize > 0,
  view: (run) => new ChainedView(run),
  clickTarget: (item, { view }) => view.endFrom(item),

  arrange(root, room) {
    const { size, view, options, drawsCurrent, labelHeight } = room;
    const { layoutAlgorithm: tile, headers, sorting, stable } = options;
    const memory = room.previous?.memory ?? new TilingMemory();
    const rules: TreeMapOptions = {
      ...size,
      ...memory.begin(root.item, { tile, size, sorting, stable }),
      paddingInner: options.paddingInner,
      paddingOuter: options.paddingOuter,
      exactAreas: options.exactAreas,
      maxLevels: options.maxLevels ?? USUAL_LEVELS,
      headerOf({ item, depth }) {
        const line = headers && (depth || drawsCurrent) ? labelHeight(item.level) : 0;
        return line && Math.max(line + HEADER_PADDING, depth ? 0 : CURRENT_HEADER);
      },
      holdsName: ({ item }, width) =>
        fits(room, item, item.name.slice(0, ENOUGH_OF_A_NAME), width, "least"),
      isChained: view.joinsChains ? ({ item }) => !!view.nextInChain(item) : undefined,
    };
    layoutTiles(root, rules);
    const hasEnlarged = options.minTileSize > 0 && tooSmall(root, options.minTileSize).length > 0;
    if (hasEnlarged) {
      rules.height = Math.max(1, size.height - KEY_HEIGHT);
      enlargeSmallTiles(root, options.minTileSize, size.width * rules.height, () =>
        layoutTiles(root, rules),
      );
    }
    if (view.joinsChains) captionChains(root, room);
    return { memory, hasEnlarged };
  },

  trimmings({ view, arranged, size }, { words, styles }) {
    if (!arranged.hasEnlarged) return undefined;
    const boxes = view.nodes.flatMap(({ geometry }) =>
      geometry!.isEnlarged ? tileShape.bounds(geometry!) : [],
    );
    return drawNotToScale(boxes, words.translate("Not to scale"), size, styles);
  },
};

function captionChains(root: LayoutNode<Tile>, room: TreeRoom<Tiles>): void {
  const { nextInChain } = room.view;
  root.placed().forEach((node) => {
    const { item, geometry: tile } = node;
    if (!node.depth || !item.children.length || tile!.isJoined || !nextInChain(item)) return;
    node.caption = captionOf(
      chainFrom(item, nextInChain).map(({ name }) => name),
      room.options.pathSeparator || "/",
      (text) => fits(room, item, text, tile!.x1 - tile!.x0, "size"),
    );
  });
}

/** Whether a text fits a header of an item's level, in its usual font or in its least. */
function fits(
  { measure }: TreeRoom<Tiles>,
  { level }: TreeItem,
  text: string,
  width: number,
  font: "size" | "least",
): boolean {
  const needed = measure(`${font} ${level} ${text}`, (styles) => {
    const { [font]: size, family } = styles.fontOf(level);
    return styles.ruler({ ...BOLD, size, family })(text);
  });
  return needed <= width - CAPTION_PADDING;
}
