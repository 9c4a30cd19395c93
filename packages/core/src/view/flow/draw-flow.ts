import * as kinds from "../../base/kinds";
import type { FlowItem, Forms } from "../../draw/flow/placed-flow";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import type { FlowDataFields } from "../../model/flow/read-flow";
import type { Row } from "../../model/rows/row";
import {
  findIn,
  FLOW_OPTIONS,
  flowType,
  withSides,
  type FlowKinds,
  type FlowShape,
} from "../../pipeline/flow/flow-type";
import type { SortBy } from "../../pipeline/flow/node-order";
import type { SettingTable } from "../../pipeline/options";
import { UNDO_BUTTON } from "../../style/presets";
import { themed } from "../canvas";
import { drawChart, type ChartView, type DrawTarget } from "../draw-chart";
import type { Drawing } from "../drawing";
import type { DrawOptions } from "../options";
import { flowStyles, type FlowLooks, type LinkOptions } from "./flow-styles";

type Valued<Item> = Item & { value: number };

/** The options of the function of every flow. `fill` and `label` are for its nodes. */
export type FlowDrawOptions<R extends Row> = Omit<
  DrawOptions<R, Valued<FlowNode<R>>, FlowDataFields<R>>,
  "data" | "tooltip" | "onClick"
> &
  Pick<DrawOptions<R, Valued<FlowNode<R> | FlowLink<R>>, never>, "tooltip" | "onClick"> & {
    /** Link rows, a table of stages, or nodes and links. They are never modified. */
    data: readonly R[] | { nodes?: readonly unknown[]; links: readonly R[] };
    sortBy?: SortBy;
    /** Whose colour a link has. Default: that of its category, or else `"fromNode"`. */
    colorMode?: "fromNode" | "toNode" | "gradient";
    /** How much shows of a link, from 0 to 1. */
    linkOpacity?: number;
    linkLabels?: boolean;
    resettable?: boolean;
    maxElements?: number;
  };

/** A flow that a `draw…` function made. */
export interface FlowChartView<Options, R extends Row, State> extends ChartView<Options, State> {
  /** The node with an id or a name, or the link with an id; or the first link between two nodes. */
  find(ends: readonly [from: string, to: string]): FlowLink<R> | undefined;
  find(idOrName: string | number): FlowNode<R> | FlowLink<R> | undefined;
}

/** What sets the function of one flow apart. */
export interface FlowDrawing<F extends Forms, Own> {
  /** What the names of its classes start with, by which a theme knows them. */
  name: string;
  options: SettingTable;
  linkOpacity: number;
  looks(options: Own): FlowLooks<F>;
}

/** The parts that the functions of all flows share. */
export function flowDrawing<F extends Forms, K extends FlowKinds<F>, Own>(
  shape: FlowShape<K>,
  { name, options, linkOpacity, looks }: FlowDrawing<F, Own>,
): Drawing<K> {
  return {
    type: flowType(shape, false),
    options: {
      ...FLOW_OPTIONS,
      colorMode: [kinds.oneOf("fromNode", "toNode", "gradient"), undefined, "paint"],
      linkOpacity: [kinds.fraction, linkOpacity, "paint"],
      ...options,
    },
    themed: themed(`${name}Diagram`, "Component"),
    styles(stage) {
      // The table above gives the function these beside the options of its type.
      const further = stage.options as typeof stage.options & LinkOptions & Own;
      return flowStyles(stage, further, looks(further));
    },
    tooltipOf: (item, { canvas }) =>
      item instanceof FlowNode
        ? withSides(themed(`${name}Node`).tooltipText as string, item, canvas.words)
        : (themed(`${name}Link`).tooltipText as string),
    control: ({ options: { resettable }, pipeline: { view } }) =>
      resettable && view.isChanged
        ? {
            button: UNDO_BUTTON,
            prompt: "Reset",
            className: "ramify-reset",
            act: () => view.reset(),
          }
        : undefined,
    click(item, stage) {
      if (item instanceof FlowNode && !stage.interaction.isFirstTap(stage.actorOf(item)))
        item[item.hidden ? "show" : "hide"]();
    },
  };
}

export function drawFlow<K extends FlowKinds, Options, R extends Row, State>(
  drawing: Drawing<K>,
  target: DrawTarget,
  options: Options,
): FlowChartView<Options, R, State> {
  return drawChart(drawing, target, options, (pipeline) => ({
    questions: { find: (wanted: never): FlowItem | undefined => findIn(pipeline.model, wanted) },
  })) as FlowChartView<Options, R, State>;
}
