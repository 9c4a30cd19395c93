import * as kinds from "../../base/kinds";
import { FlowPicture } from "../../draw/flow/flow-picture";
import type { FlowStyles } from "../../draw/flow/flow-style";
import type { NameLayer } from "../../draw/flow/names";
import type { FlowItem, Forms, PlacedFlow, Shares } from "../../draw/flow/placed-flow";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import { FlowModel } from "../../model/flow/flow-model";
import { FLOW_ROLES, readFlow } from "../../model/flow/read-flow";
import type { DataItem } from "../../model/rows/data-item";
import type { Fields } from "../../model/rows/fields";
import { flagReader, type ReadOptions } from "../../model/rows/values";
import type { TimeOptions } from "../../model/time/over-time";
import type { ChartType, Reading, Room, Run } from "../chart-type";
import type { ChartOptions, SettingTable, Words } from "../options";
import { FlowNavigator, type Course } from "./flow-navigator";
import type { FlowView, ReadFlow } from "./flow-view";
import { numberNodes } from "./node-colors";
import { sortByKind, type SortBy } from "./node-order";

/** The options of every chart of nodes and links. */
export interface FlowOptions extends ChartOptions {
  sortBy: SortBy;
  linkLabels: boolean;
  resettable: boolean;
  maxElements: number;
  /** Whether a row that has no amount counts for the order of the nodes too. Only a subclass asks for it. */
  ordersByMention?: boolean;
}

export const FLOW_OPTIONS = {
  sortBy: [sortByKind, "none", "layout"],
  linkLabels: [kinds.flag, false, "paint"],
  resettable: [kinds.flag, true, "paint"],
  maxElements: [kinds.between(1), 1000, "paint"],
} as const satisfies SettingTable;

/** The types of such a chart at each stage. */
export interface FlowKinds<F extends Forms = Forms> {
  options: FlowOptions;
  model: ReadFlow;
  view: FlowView;
  layout: PlacedFlow<F>;
  styles: FlowStyles<F>;
  picture: FlowPicture;
}

/** What one chart of nodes and links does in its own way. */
export interface FlowShape<K extends FlowKinds> extends Pick<
  ChartType<K>,
  "view" | "layout" | "themedReading" | "viewport"
> {
  /** What it makes of the nodes and links that it has read, before they get their values. */
  shaped?(model: FlowModel, run: Run<K>): FlowModel;
  /** Reads the roles that only this chart has a use for. */
  readRoles?(model: K["model"], fields: Fields, options: ReadOptions): void;
  names(placed: K["layout"], styles: K["styles"], run: Run<K>): NameLayer;
  trace(placed: K["layout"], item: FlowItem, options: K["options"]): Shares | undefined;
  course(placed: K["layout"]): Course;
  /** Gives what puts a layout a share of the way from the one before, or from nothing. */
  move(from: K["layout"] | undefined, to: K["layout"]): ((progress: number) => void) | undefined;
}

/** The whole of a chart of nodes and links. With `unfolds`, its first picture is a transition too. */
export function flowType<K extends FlowKinds>(shape: FlowShape<K>, unfolds: boolean): ChartType<K> {
  const navigators = new WeakMap<PlacedFlow, FlowNavigator>();
  return {
    blank: () => new FlowModel(),
    view: shape.view,
    read: (data, options, run) => read(shape, data, options, run),
    layout: shape.layout,
    layers: (placed, styles, run) =>
      new FlowPicture(placed, styles, {
        maxElements: run.options.maxElements,
        keys: run.keys,
        hasNegatives: run.hasNegatives,
        toLocal: (point) => run.toLocal(point),
        heldFor: (item) => run.view.heldFor(item),
        names: () => shape.names(placed, styles, run),
        trace: (item) => shape.trace(placed, item, run.options),
      }),
    motion: {
      entrance: unfolds ? {} : undefined,
      snapshot: (_, placed) => ({ placed }),
      start({ placed: from }: { placed?: K["layout"] }, to, _, { options }) {
        const moves = to.links.length <= options.maxElements && (unfolds || from?.nodes.length);
        const show = moves ? shape.move(from?.nodes.length ? from : undefined, to) : undefined;
        show?.(0);
        return show;
      },
    },

    hasAutomaticCategories: true,
    viewport: shape.viewport,
    themedReading: shape.themedReading,
    match,
    isEmpty: ({ nodes }) => !nodes[0]?.isDrawn,
    colorOf: (item, { styles }) => styles.colorOf(item as FlowItem),
    legendItems: ({ model }) =>
      model.nodes.filter((node) => node.isDrawn && !model.isOutOfLegend?.(node.dataContext)),
    drawnItems: ({ links, nodes }) => [...links, ...nodes],
    navigator(placed, { words }) {
      if (!navigators.has(placed))
        navigators.set(placed, new FlowNavigator(words, placed, shape.course(placed)));
      return navigators.get(placed);
    },
  };
}

/** Like `room.measure`, for an answer that is any JSON. */
export function measureAll<K extends FlowKinds, T>(
  room: Room<K>,
  name: string,
  read: (styles: K["styles"]) => T,
): T {
  let answer!: T;
  room.measure(name, (styles) => JSON.stringify((answer = read(styles))));
  return answer;
}

/** The node with an id or a name, or the link with an id; or the first link between two nodes. */
export function findIn(
  model: FlowModel,
  wanted: string | number | readonly string[],
): FlowItem | undefined {
  const [first = "", second] = [wanted].flat().map(String);
  if (second === undefined) return model.node(first) ?? model.link(first);
  const [from, to] = [model.node(first), model.node(second)];
  return (from || !first) && (to || !second) ? model.linksBetween(from, to)[0] : undefined;
}

/** A link of the model itself is found without its id, which would have every link's worked out. */
function match(item: DataItem, model: FlowModel): FlowItem | undefined {
  const link = item as FlowLink;
  const isOwn =
    !(item instanceof FlowNode) && model.linksBetween(link.from, link.to).includes(link);
  return isOwn ? link : model.match(item as FlowItem);
}

function read<K extends FlowKinds>(
  shape: FlowShape<K>,
  data: unknown,
  options: TimeOptions,
  run: Run<K>,
): Reading<K["model"]> {
  const { model, fields, timing } = readFlow(data, options, (rough) => {
    rough.ordersByMention = !!run.options.ordersByMention;
    return shape.shaped?.(rough, run) ?? rough;
  });
  fields.checkRoles(FLOW_ROLES);
  shape.readRoles?.(model, fields, options);
  // A theme's colours by name are for names that recur, and never for nodes that have colours.
  const isPlain =
    model.categories?.names.length === model.nodes.length ||
    model.nodes.some((node) => node.rowColor);
  if (run.options.isColorByAutomatic && isPlain) {
    model.categories = undefined;
    for (const node of model.nodes) node.category = undefined;
  }
  return {
    model: Object.assign(model, {
      colors: numberNodes(model, run.options.colorOrder, run.model.colors),
      isOutOfLegend: flagReader(fields, "hiddenInLegend"),
    }),
    // Heat rules are for the nodes alone.
    items: model.nodes.filter((node) => node.size),
    timing,
  };
}

/** A node's tooltip, which gives both of its sides where they differ. */
export function withSides(text: string, node: FlowNode, words: Pick<Words, "translate">): string {
  return node.unevenSides
    ? `${text}\n${words.translate("In %1, out %2", "{incoming}", "{outgoing}")}`
    : text;
}
