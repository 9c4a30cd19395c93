import {
  TreeItem,
  type ChartView,
  type DrawOptions,
  type DrawTarget,
  type Field,
  type Length,
  type Row,
  type TreeReference,
  type ZoomingView,
} from "@ramify/core";
import {
  drawChart,
  themed,
  ZOOM_OPTIONS,
  zoomMethods,
  zoomParts,
  type Channel,
  type Drawing,
  type Setting,
  type ZoomOptions,
} from "@ramify/core/internal";
import { tooltipOf } from "../draw/bubble";
import type { Arrow } from "../draw/link-course";
import type { RadiusScale } from "../layout/radii";
import type { ForceDirectedLinkItem } from "../model/link-item";
import type { ForceDirectedDataFields } from "../model/read-graph";
import { GRAPH_OPTIONS, ITEM_OPTIONS, SAVES_LAYOUT } from "../pipeline/options";
import type { ForceDirectedViewState } from "../pipeline/view-state";
import { forceType, type ForceKinds } from "./force-type";
import { plainStyles } from "./styles";

/** The options of `drawForce`. Those of the layout are the settings of a series, of its nodes and of its links. */
export interface ForceOptions<R extends Row = Row>
  extends
    Omit<DrawOptions<R, TreeItem<R>, ForceDirectedDataFields<R>>, "data">,
    Partial<ZoomOptions> {
  /** The rows of a tree or of links, one root object, or nodes and links. They are never modified. */
  data: readonly R[] | { nodes: readonly R[]; links: readonly Row[] } | R;
  pathSeparator?: string;
  maxLevels?: number;
  minRadius?: Length | `${number}%`;
  maxRadius?: Length | `${number}%`;
  radiusScale?: RadiusScale;
  centerStrength?: number;
  manyBodyStrength?: number;
  linkWithStrength?: number;
  outsideLabels?: boolean;
  colorGroups?: boolean;
  clusterBy?: Field<NoInfer<R>>;
  clusterOutlines?: boolean;
  clusterNames?: boolean;
  velocityDecay?: number;
  settleFirst?: boolean;
  dimmedOpacity?: number;
  maxElements?: number;
  savesLayout?: boolean;
  x?: Channel<TreeItem<NoInfer<R>>, Length | `${number}%`>;
  y?: Channel<TreeItem<NoInfer<R>>, Length | `${number}%`>;
  distance?: Channel<ForceDirectedLinkItem<NoInfer<R>>, number>;
  strength?: Channel<ForceDirectedLinkItem<NoInfer<R>>, number>;
  arrow?: Channel<ForceDirectedLinkItem<NoInfer<R>>, Arrow>;
}

/** A chart that `drawForce` made. */
export interface ForceChartView<R extends Row = Row>
  extends ChartView<ForceOptions<R>, ForceDirectedViewState>, ZoomingView<TreeReference> {
  /** The node with this `id`, or at this path of names. */
  find(idOrPath: TreeReference): TreeItem<R> | undefined;
}

/** Draws a tree or a network as bubbles joined by lines, which simulated forces arrange. */
export function drawForce<R extends Row>(
  target: DrawTarget,
  options: ForceOptions<R>,
): ForceChartView<R> {
  const perItem = Object.entries(ITEM_OPTIONS).map(([key, each]) => [key, orFunction(each)]);
  const drawing: Drawing<ForceKinds> = {
    type: forceType,
    options: {
      ...GRAPH_OPTIONS,
      ...Object.fromEntries(perItem),
      ...ZOOM_OPTIONS,
      savesLayout: SAVES_LAYOUT,
    },
    themed: themed("ForceDirectedSeries", "Component"),
    styles: plainStyles,
    tooltipOf: (item) => tooltipOf(item as TreeItem),
    ...zoomParts(),
    dragOf: (item, { pipeline }) =>
      item instanceof TreeItem ? (shift) => pipeline.view.drag(item, shift) : undefined,
    dropped: (_item, { pipeline }) => pipeline.view.drop(),
  };
  return drawChart(drawing, target, options, ({ view }) => ({
    questions: {
      find: (idOrPath: TreeReference) => view.find(idOrPath) as TreeItem<R> | undefined,
    },
    commands: zoomMethods<TreeReference>(view.zoom),
  }));
}

/** An option that also takes a function of the item. What that gives counts as unset unless it is of the option's kind. */
function orFunction([kind, ...rest]: Setting): Setting {
  const parse = (value: unknown): unknown =>
    typeof value === "function" ? (item: unknown) => kind.parse(value(item)) : kind.parse(value);
  return [{ expects: `${kind.expects}, or a function`, parse }, ...rest];
}
