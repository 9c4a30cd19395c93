import { cubicInOut } from "../../base/animation/easing";
import type { TreeStyles } from "../../draw/nodes/node-style";
import { Transition, type Snapshot } from "../../draw/nodes/transition";
import { TreePicture } from "../../draw/nodes/tree-picture";
import { LayoutNode, type View } from "../../draw/shapes/layout-node";
import { ViewLayout } from "../../draw/shapes/view-layout";
import { flagReader } from "../../model/rows/values";
import type { TimeOptions } from "../../model/time/over-time";
import { readTree, TREE_ROLES } from "../../model/tree/read-tree";
import { numberColors } from "../../model/tree/tree-colors";
import { TreeItem } from "../../model/tree/tree-item";
import { TreeModel } from "../../model/tree/tree-model";
import { colorOfPaint } from "../../style/paint";
import { LINE_HEIGHT } from "../../text/markup/text-layout";
import type { ChartType, Motion, Reading, Room, Run } from "../chart-type";
import type { ShapeKinds, ShapeType, TreeKinds, TreeLayout } from "./shape-type";
import { TreeNavigator } from "./tree-navigator";
import { TreeView } from "./tree-view";

/** Square pixels, which hold one line of hatching. */
const LEAST_HATCHED = 36;

/** The whole of a hierarchy chart, from its layout and its shape. */
export function hierarchyType<S extends ShapeKinds>(shapes: ShapeType<S>): ChartType<TreeKinds<S>> {
  const stepFrom = (item: TreeItem, { view }: Run<TreeKinds<S>>): TreeItem | undefined =>
    view.stepFrom(item, !!shapes.stacksLevels);
  return {
    blank: () => new TreeModel(new TreeItem(), []),
    view: (run) => shapes.view?.(run) ?? new TreeView(run),
    read: (data, options, run) => read(shapes, data, options, run),
    layout: (model, view, options, room) => layout(shapes, model, view, options, room),
    layers: (placed, styles, run) =>
      new TreePicture(placed, styles, {
        size: placed.size,
        maxElements: run.options.maxElements,
        keys: run.keys,
        hasNegatives: run.hasNegatives,
        tracesPointer: run.options.trace === "ancestors",
        tracesMatches: !!shapes.tracesMatches,
        readout: (item) => shapes.readout?.(item, placed, run),
        underlays: shapes.underlays ?? [],
        respondsToClick: (item) => respondsToClick(shapes, item, run),
        toLocal: (point) => run.toLocal(point),
        trimmings: (labelsOf) =>
          placed.arranged && placed.view.nodes.length
            ? shapes.trimmings?.({ ...placed, arranged: placed.arranged }, run, labelsOf)
            : undefined,
      }),
    motion: treeMotion(),
    viewport: shapes.viewport,

    sizesByValue: shapes.sizesByValue,
    match: (item, model) => model.match(item as TreeItem),
    isEmpty: ({ root }) => (shapes.sizesByValue === false ? !root.children.length : !root.size),
    canBeSeen(items, { view, screen, options }) {
      if (!screen || shapes.enlargesSmall?.(options)) return true;
      // The plot's own size would depend on the answer.
      const { width, height } = screen.environment;
      const size = items.reduce((sum, item) => sum + (item as TreeItem).size, 0);
      return size * width * height >= LEAST_HATCHED * view.root.sizeShown;
    },
    colorOf: (item, { styles }) => colorOfPaint(styles.fills.of(item as TreeItem)),
    captionOf: (item, run) =>
      item instanceof TreeItem
        ? (shapes.captionOf?.(item, run) ?? run.lastLayout?.view.nodeOf(item)?.caption)
        : undefined,
    fieldOf: (item, key, run) => shapes.fieldOf?.(item as TreeItem, key, run),
    legendItems: (run) =>
      (shapes.legendItems?.(run) ?? run.model.firstFork).filter(
        ({ dataContext, level }) =>
          !run.model.isOutOfLegend?.(dataContext) &&
          !run.styles.settingOf?.(level, "hiddenInLegend"),
      ),
    drawnItems: ({ view }) => view.nodes.map(({ item }) => item),
    navigator: (placed, run) =>
      (placed.navigator ??= new TreeNavigator({
        ...placed.arranged,
        words: run.words,
        model: placed.model,
        layout: placed.view,
        back() {
          const left = run.options.drillable ? run.view.state.drilled : undefined;
          if (left) run.view.drillUp();
          return left;
        },
      })),
    click(item, run) {
      if (shapes.click) return shapes.click(item as TreeItem, run);
      const target = (shapes.clickTarget ?? stepFrom)(item as TreeItem, run);
      if (target) run.view.drillTo(target.up && target);
    },
  };
}

/** Whether a click on an item does anything. */
export function respondsToClick<S extends ShapeKinds>(
  shapes: ShapeType<S>,
  item: TreeItem,
  run: Run<TreeKinds<S>>,
): boolean {
  return shapes.respondsToClick?.(item, run) ?? !!run.view.stepFrom(item, !!shapes.stacksLevels);
}

/** The height of a line of a level's labels, or 0 for none. */
export function lineHeightOf(styles: Pick<TreeStyles<never>, "fontOf">, level: number): number {
  const { size, isShown } = styles.fontOf(level);
  return isShown ? Math.ceil(size * LINE_HEIGHT) : 0;
}

function read<S extends ShapeKinds>(
  shapes: ShapeType<S>,
  data: unknown,
  reading: TimeOptions,
  { options, view: { changes }, model: previous }: Run<TreeKinds<S>>,
): Reading<TreeKinds<S>["model"]> {
  changes.expect(data, options.loadChildren);
  const [rows, dataFields] = changes.loader.graft(data, reading, options.loadChildren);
  const { model, fields, shape, timing } = readTree(rows, {
    ...reading,
    dataFields,
    pathSeparator: reading.pathSeparator ?? options.pathSeparator,
    parentValues: options.parentValues ?? reading.parentValues,
    groupSmall: options.groupSmall,
    reshape: shapes.reshapeOf?.(options),
    omitsEmpty: shapes.sizesByValue ?? true,
  });
  changes.loader.noteFields(fields, shape);
  fields.checkRoles([...TREE_ROLES, "hasChildren", ...(shapes.roles ?? [])]);
  numberColors(model, previous, options.colorOrder);
  const further = {
    isOutOfLegend: flagReader(fields, "hiddenInLegend"),
    extras: shapes.readExtras?.(model, fields, reading),
  };
  return { model: Object.assign(model, further), items: model.items, timing };
}

function layout<S extends ShapeKinds>(
  shapes: ShapeType<S>,
  model: TreeKinds<S>["model"],
  view: S["view"],
  options: S["options"],
  room: Room<TreeKinds<S>>,
): TreeLayout<S> {
  const { shape } = shapes;
  const { state } = view;
  const top = shapes.topOf?.(view) ?? view.root;
  const drawsCurrent = shapes.drawsCurrent?.(view) ?? top !== view.home;
  const total = state.sizeOf(top);
  const shown: View<S["geometry"]> = {
    childrenOf: ({ item, depth }) =>
      view.opens(item, depth) ? state.childrenOf(item, options.sorting) : [],
    shareOf: (item) => state.sizeOf(item) / total || 0,
    isVisible: (geometry) => shape.area(geometry) >= 1,
  };
  const root = new LayoutNode(top, undefined, shown);
  const previous = room.previous?.remembered;
  const arranged =
    state.shows(top) && (root.children.length || drawsCurrent)
      ? shapes.arrange(root, {
          ...room,
          ...{ model, view, options, drawsCurrent, previous },
          isRightToLeft: () => room.measure("rtl", ({ rtl }) => rtl),
          labelHeight: (level) =>
            room.measure(`label ${level}`, (styles) => lineHeightOf(styles, level)),
        })
      : undefined;
  return {
    view: new ViewLayout(root, drawsCurrent),
    canEnter: (item) => view.canEnter(item),
    kind: { name: "nodes", shape },
    isStacked: !!shapes.stacksLevels,
    model,
    size: room.size,
    arranged,
    remembered: arranged ?? previous,
  };
}

function treeMotion<S extends ShapeKinds>(): Motion<
  TreeKinds<S>,
  { model: TreeModel; nodes: Snapshot<S["geometry"]>[] }
> {
  return {
    easing: cubicInOut,
    snapshot: (picture, { model }) => ({ model, nodes: picture.snapshot() }),
    start(from, placed, picture) {
      const { model, view, kind, arranged } = placed;
      if (!from.nodes.length) return undefined;
      const before =
        from.model === model
          ? from.nodes
          : from.nodes.map((each) => ({ ...each, item: model.match(each.item) ?? each.item }));
      const shape = arranged?.reframe ? { ...kind.shape, reframe: arranged.reframe } : kind.shape;
      const transition = new Transition(shape, before, picture.singles, (item) =>
        view.nodeOf(item),
      );
      placed.transition = transition;
      return (progress) => {
        transition.progress = progress;
        if (progress === 1) placed.transition = undefined;
      };
    },
  };
}
