import type { LayoutNode, Size } from "@ramify/core";
import {
  kinds,
  type SettingTable,
  type ShapesOf,
  type ShapeType,
  type TreeModel,
} from "@ramify/core/internal";
import { cellShape } from "./cell-shape";
import { frameKind, outlineOf, type Frame } from "./frame";
import { drawGroups, TAG, tagSizes } from "./groups";
import { keyOf, layoutCells, type Cell } from "./layout";
import type { Split } from "./split";

interface CellOptions {
  frame: Frame;
  seed: number;
  stable: boolean;
  headers: boolean;
  borderWidth: number;
  maxIterations: number;
}

export const CELL_OPTIONS = {
  frame: [frameKind, "rectangle", "layout"],
  seed: [kinds.number, 1, "layout"],
  stable: [kinds.flag, true, "layout"],
  headers: [kinds.flag, true, "layout"],
  borderWidth: [kinds.size, 3, "paint"],
  maxIterations: [kinds.between(0, 10_000), 100, "layout"],
} as const satisfies SettingTable;

/** The last splits of each view that was shown, so that a drill disturbs no other view. */
type Views = Map<string, Map<string, Split>>;

interface Tessellated {
  /** In percentage points. */
  error: number;
  views: Views;
  /** What the splits were made for. */
  setting: string;
  model: TreeModel;
}

export type Cells = ShapesOf<Cell, CellOptions, Tessellated>;

/** Pixels above the cells for the name of the node that fills the view, and the zoom-out button. */
const HEADER = 30;

/** Percentage points by which a cell may miss its share of its parent before the chart warns. */
const TOLERATED = 0.3;

/** Convex cells that start from where they were, with their groups' borders and tags. */
export const cells: ShapeType<Cells> = {
  shape: cellShape,
  stacksLevels: true,

  arrange(
    root,
    { size: { width, height }, model, options, previous, drawsCurrent, measure, warn },
  ) {
    const { frame, seed, maxIterations, headers, sorting } = options;
    const setting = JSON.stringify([frame, seed, maxIterations, width, height, `${sorting}`]);
    const views: Views =
      options.stable && previous?.setting === setting ? previous.views : new Map();
    if (previous?.model !== model) forgetGone(views, model);
    const memory = views.get(keyOf(root.item)) ?? new Map<string, Split>();
    views.set(keyOf(root.item), memory);
    const tagsOf = ({ item }: LayoutNode<Cell>): Size[] => {
      if (!headers) return [];
      // As text, two measurements can be compared.
      return JSON.parse(
        measure(`tag ${keyOf(item)}`, (styles) =>
          JSON.stringify(tagSizes(styles.looseLabel(item, TAG))),
        ),
      );
    };
    const title = drawsCurrent && height > 3 * HEADER ? tagsOf(root)[0] : undefined;
    const top = title ? Math.max(HEADER, title.height) : 0;
    const outline = outlineOf(frame, { x: 0, y: top, width, height: height - top });

    const error = 100 * layoutCells(root, { outline, seed, maxIterations, memory, tagsOf });
    if (title && title.width < width - 2 * HEADER)
      root.geometry!.tag = { ...title, x: (width - title.width) / 2, y: (top - title.height) / 2 };
    if (error > TOLERATED)
      warn(
        "inexact-areas",
        `The layout did not converge: a cell is ${error.toFixed(1)} percentage points off its share of its parent. ` +
          "Raise maxIterations, or try another seed.",
      );
    return { error, views, setting, model };
  },

  trimmings: ({ view }, { options, styles }) => drawGroups(view.nodes, options.borderWidth, styles),
};

/** Forgets the splits of parents that a model lacks. */
function forgetGone(views: Views, model: TreeModel): void {
  const isParent = (key: string): boolean =>
    key === keyOf(model.root) || !!model.byId(key.slice(key.indexOf(" ") + 1))?.children.length;
  for (const splits of [views, ...views.values()])
    for (const key of splits.keys()) if (!isParent(key)) splits.delete(key);
}
