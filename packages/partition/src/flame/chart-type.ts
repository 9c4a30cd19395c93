import type { LayoutNode, Size, TreeItem } from "@ramify/core";
import {
  clamp,
  group,
  neutralOn,
  readableOn,
  rectangleOutline,
  type Mark,
  type Run,
  type ShapesOf,
  type ShapeType,
  type TreeKinds,
  type TreeRoom,
  type TreeStyles,
} from "@ramify/core/internal";
import { layoutFrames, type FrameBox } from "./layout";
import { formsOf, packageOf } from "./names";
import { colorByPackage } from "./packages";
import { invert, selfOf } from "./samples";
import { frameShape, INSET } from "./shape";
import { FlameView, type FlameOptions } from "./view";

interface Rows {
  frames: readonly LayoutNode<FrameBox>[];
  focus: TreeItem;
  /** The depth of the first row, and the pixels of all rows. */
  first: number;
  length: number;
  /** The offset that the frames are placed for. */
  placedAt?: number;
}

export interface Flames extends ShapesOf<FrameBox, FlameOptions, Rows> {
  view: FlameView;
  /** Gives a frame its automatic colour. */
  extras: (item: TreeItem) => void;
}

/** Pixels. A narrower frame has no room for three letters. */
const NARROWEST_NAMED = 22;
/** A zoom scrolls until the callees have this share of the plot, or all of them show. */
const FOR_CALLEES = 0.4;

/** A row of a fixed height for each depth of a stack. A zoom keeps the callers, and the plot scrolls. */
export const flames: ShapeType<Flames> = {
  shape: frameShape,
  view: (run) => new FlameView(run),
  topOf: (view) => view.home,
  drawsCurrent: (view) => !!view.home.up,
  reshapeOf: ({ bottomUp }) => (bottomUp ? invert : undefined),
  readExtras: colorByPackage,
  // The colours stand for packages, which are no nodes.
  legendItems: () => [],

  arrange(root, room) {
    const { size, options, view, previous } = room;
    const { rowHeight, inverted } = options;
    const [focus, first, mirrored] = [view.root, room.drawsCurrent ? 0 : 1, room.isRightToLeft()];
    const frames = layoutFrames(root, focus, { width: size.width, rowHeight }, mirrored);
    const length = (frames.at(-1)!.depth + 1 - first) * rowHeight;
    if (previous?.focus.id !== focus.id) {
      const beyond = (frames.find(({ item }) => item === focus)!.depth + 1 - first) * rowHeight;
      view.scroll.offset = Math.min(length, beyond + size.height * FOR_CALLEES) - size.height;
    }
    for (const { item } of frames) if (item.up) room.model.extras!(item);
    shortenNames(frames, room);
    const rows = { frames, focus, first, length };
    scrollRows(rows, size, view);
    return Object.assign(rows, {
      flow: inverted ? "down" : "up",
      mirrored,
      reachesRoot: true,
    } as const);
  },

  viewport({ arranged, size }, run, draw) {
    const { view, styles } = run;
    view.whole.awaitPrint();
    if (!arranged) return draw();
    if (scrollRows(arranged, size, view)) run.rearranged();
    const picture = view.whole.isDrawing ? draw() : view.scroll.frame(draw(), styles.surface);
    const { matchText } = view;
    return group([picture, !!matchText && drawNote(matchText, size, run.options.inverted, styles)]);
  },

  fieldOf,
};

/** Moves the frames to their rows as the plot is scrolled, and says whether they were elsewhere. */
function scrollRows(rows: Rows, size: Size, { scroll, whole, run }: FlameView): boolean {
  const { inverted, rowHeight } = run.options;
  if (!whole.isDrawing) scroll.update(size, rows.length, inverted);
  const offset = whole.isDrawing ? 0 : scroll.offset;
  if (offset === rows.placedAt) return false;
  rows.placedAt = offset;
  for (const { geometry, depth } of rows.frames) {
    const start = (depth - rows.first) * rowHeight - offset;
    geometry!.y = inverted ? start : size.height - start - rowHeight;
    geometry!.isInSight = start > -rowHeight && start < size.height;
  }
  return true;
}

/** Gives each frame the longest form of its name that fits, or else the shortest, which its label then cuts. */
function shortenNames(frames: Rows["frames"], { measure, styles }: TreeRoom<Flames>): void {
  const fontOf = (of: TreeStyles<FrameBox>) => of.fontOf(frames.at(-1)!.item.level);
  measure("font", (of) => JSON.stringify(fontOf(of)));
  const widthOf = styles.ruler({ ...fontOf(styles), weight: "normal", style: "normal" });
  for (const node of frames) {
    const [{ name }, { width }] = [node.item, node.geometry!];
    const fits = (text: string): boolean => widthOf(text) <= width - 2 * INSET;
    if (width < NARROWEST_NAMED || fits(name)) continue;
    const forms = formsOf(name);
    node.caption = forms.find(fits) ?? forms.at(-1);
  }
}

function fieldOf(item: TreeItem, key: string, run: Run<TreeKinds<Flames>>): unknown {
  const { words, view, options, model } = run;
  const self = (): number => selfOf(item, ({ valueShown }) => valueShown);
  const share = (value: number): string =>
    `${words.number(value)} · ${view.percentText(clamp((Math.abs(value) / model.root.sizeShown) * 100, 0, 100))}%`;
  switch (key) {
    case "selfValue":
      return self();
    case "package":
      return packageOf(item.name, item.dataContext);
    case "fileLine": {
      const { file, line } = item.dataContext ?? {};
      return file ? [file, line ?? []].flat().join(":") : "";
    }
    case "totalLine":
      return words.translate("Total: %1", share(item.valueShown ?? 0));
    case "selfLine":
      // From the bottom up, the first row is the self time, and what a caller keeps is no time of its own.
      return options.bottomUp ? "" : words.translate("Self: %1", share(self()));
    default:
      return undefined;
  }
}

/** A line on a panel, in the corner that the frames reach last. */
function drawNote(text: string, plot: Size, isLow: boolean, styles: TreeStyles<FrameBox>): Mark {
  const { surface, rtl } = styles;
  const font = { size: 12, family: styles.fontOf(0).family, weight: "normal", style: "normal" };
  const [width, height] = [Math.ceil(styles.ruler(font)(text)) + 16, 22];
  const [x, y] = [rtl ? plot.width - width - 4 : 4, isLow ? plot.height - height - 4 : 4];
  const d = rectangleOutline({ x, y, width, height }, [4, 4, 4, 4]);
  const ink = { "font-size": font.size, "text-anchor": "middle", fill: `${readableOn(surface)}` };
  return group(
    [
      { tag: "path", attrs: { d, fill: `${surface}`, stroke: `${neutralOn(surface, 0.3)}` } },
      { tag: "text", attrs: { x: x + width / 2, y: y + 15, ...ink }, text },
    ],
    { class: "ramify-matched", "pointer-events": "none" },
  );
}
