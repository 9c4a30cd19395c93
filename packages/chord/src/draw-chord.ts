import type { DrawTarget, FlowChartView, FlowDrawOptions, Row, Settings } from "@ramify/core";
import { drawFlow, flowDrawing, themed } from "@ramify/core/internal";
import { chord } from "./chart-type";
import type { ChordDiagram, ChordViewState } from "./chord-diagram";
import { CHORD_OPTIONS, NAME, RIBBON_OPACITY } from "./options";

/** The options of `drawChord`. Those of the layout are the settings of `ChordDiagram`. */
export type ChordOptions<R extends Row = Row> = FlowDrawOptions<R> &
  Settings<Pick<ChordDiagram, keyof typeof CHORD_OPTIONS>>;

const ARC = { cornerRadius: 0 };

/** Draws a chord diagram: flows among the members of one set, as ribbons inside a ring. */
export function drawChord<R extends Row>(
  target: DrawTarget,
  options: ChordOptions<R>,
): FlowChartView<ChordOptions<R>, R, ChordViewState> {
  const drawing = flowDrawing(chord, {
    name: "Chord",
    options: CHORD_OPTIONS,
    linkOpacity: RIBBON_OPACITY,
    looks: () => ({
      node: () => ARC,
      link: {},
      name: { isRadial: false },
      label: { ...NAME, ...themed("ChordName") },
    }),
  });
  return drawFlow(drawing, target, options);
}
