import {
  clamp,
  FlowView,
  measureAll,
  toPixels,
  type FlowKinds,
  type FlowShape,
} from "@ramify/core/internal";
import { foldSmall } from "./fold-small";
import { arcNames, measureNames } from "./names";
import type { ChordSettings } from "./options";
import { placeNames } from "./place-names";
import { PlacedChord, type ChordForms } from "./placed-chord";
import { transition } from "./transition";
import { courseOf, traceOf } from "./walk";

export interface ChordKinds extends FlowKinds<ChordForms> {
  options: ChordSettings;
  layout: PlacedChord;
}

/** Arcs around a ring that is fitted to their names, and ribbons inside it. */
export const chord: FlowShape<ChordKinds> = {
  view: (run) => new FlowView(run),
  themedReading: (options) => JSON.stringify(options.groupSmall),

  /** A node counts both what it sends and what it receives, and the small ones may be folded into one. */
  shaped(model, { options: { groupSmall }, words }) {
    model.addsSides = true;
    model.finish();
    return groupSmall ? foldSmall(model, groupSmall, words.translate("Other")) : model;
  },

  layout(model, view, options, room) {
    const { startAngle, endAngle, sortBy, nodePadding: padding } = options;
    const { size: plot } = room;
    const kind = options.nonRibbon ? "line" : options.directed ? "arrow" : "ribbon";
    const angles = { startAngle, endAngle, sortBy, padding, shown: view.parts };
    const placed = new PlacedChord(model, plot, angles, kind);
    room.styles.own?.placeIn(placed);
    const requests = measureAll(room, "names", (styles) => measureNames(placed, styles));
    const given = toPixels(options.radius, Math.min(plot.width, plot.height) / 2);
    const { center, radius, places } = placeNames(requests, {
      plot,
      bends: options.labelOrientation === "arc",
      span: [startAngle, startAngle + clamp(endAngle - startAngle, -360, 360)],
      radius: given && Math.max(0, given),
    });
    const inner = toPixels(options.innerRadius, radius);
    const innerRadius = clamp(inner < 0 ? radius + inner : inner, 0, radius);
    placed.show(placed.settled, (placed.settledRing = { ...center, radius, innerRadius }));
    placed.names = new Map(
      requests.flatMap(({ index }, i) => (places[i] ? [[placed.nodes[index]!, places[i]]] : [])),
    );
    return placed;
  },

  names: arcNames,
  trace: (placed, item, { trace }) => (trace === "none" ? undefined : traceOf(placed, item)),
  course: courseOf,
  move: transition,
};
