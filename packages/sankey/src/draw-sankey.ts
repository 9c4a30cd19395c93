import {
  FlowNode,
  type DrawTarget,
  type FlowChartView,
  type FlowDrawOptions,
  type Row,
  type Settings,
} from "@ramify/core";
import { drawFlow, flowDrawing, kinds, themed, type Drawing } from "@ramify/core/internal";
import { sankey, type SankeyKinds } from "./chart-type";
import { BAND, BAR_THICKNESS, NAME, SANKEY_OPTIONS, TITLE } from "./options";
import type { SankeyDiagram } from "./sankey-diagram";
import type { SankeyViewState } from "./sankey-view";

/** The options of `drawSankey`. Those of the layout are the settings of `SankeyDiagram`. */
export type SankeyOptions<R extends Row = Row> = FlowDrawOptions<R> &
  Settings<Pick<SankeyDiagram, keyof typeof SANKEY_OPTIONS>> & {
    /** The thickness of the bars in pixels. Default 10. */
    nodeWidth?: number;
  };

const NO_SHIFT = { x: 0, y: 0 };

/** Draws a Sankey diagram: quantities that flow through stages. */
export function drawSankey<R extends Row>(
  target: DrawTarget,
  options: SankeyOptions<R>,
): FlowChartView<SankeyOptions<R>, R, SankeyViewState> {
  const drawing: Drawing<SankeyKinds> = {
    ...flowDrawing(sankey, {
      name: "Sankey",
      options: { ...SANKEY_OPTIONS, nodeWidth: [kinds.size, BAR_THICKNESS, "layout"] },
      linkOpacity: BAND.fillOpacity,
      looks: ({ nodeWidth }: { nodeWidth: number }) => ({
        node: () => ({ width: nodeWidth, height: nodeWidth, shift: NO_SHIFT }),
        link: BAND,
        name: { locationX: 1, locationY: 1, hideOversized: false, shift: NO_SHIFT },
        label: { ...NAME, ...themed("SankeyName") },
        title: TITLE,
      }),
    }),
    dragOf: (item, { pipeline }) =>
      item instanceof FlowNode ? (shift) => pipeline.view.drag(item, shift, NO_SHIFT) : undefined,
  };
  return drawFlow(drawing, target, options);
}
