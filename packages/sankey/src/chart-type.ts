import type { FlowNode, Length } from "@ramify/core";
import {
  measureAll,
  toPixels,
  type FlowKinds,
  type FlowShape,
  type Room,
} from "@ramify/core/internal";
import { courseOf } from "./course";
import { planNames, roomAcross } from "./layers/name-room";
import { BarNames } from "./layers/names";
import type { NameSide, SankeySettings } from "./options";
import { PlacedSankey, type SankeyForms } from "./placed-sankey";
import { readSides } from "./read-sides";
import { SankeyView } from "./sankey-view";
import { traceOf } from "./trace";
import { transition } from "./transition";

export interface SankeyKinds extends FlowKinds<SankeyForms> {
  options: SankeySettings;
  model: FlowKinds["model"] & { sides?: ReadonlyMap<FlowNode, NameSide> };
  view: SankeyView;
  layout: PlacedSankey;
}

const LEANS = { auto: undefined, start: 0, middle: 0.5, end: 1 };

/** Bars in columns, and bands between them. */
export const sankey: FlowShape<SankeyKinds> = {
  view: (run) => new SankeyView(run),
  readRoles(model, fields, { diagnostics }) {
    model.sides = readSides(model, fields, diagnostics);
  },
  layout,
  names: (placed, styles, { options }) => new BarNames(placed, styles, options),
  trace: (placed, item, options) => traceOf(placed, item, options.trace),
  course: courseOf,
  move: (from, to) =>
    to.follows || from?.frame.vertical === !to.frame.vertical ? undefined : transition(from, to),
};

function layout(
  model: SankeyKinds["model"],
  view: SankeyView,
  options: SankeySettings,
  room: Room<SankeyKinds>,
): PlacedSankey {
  const { size } = room;
  const placed = new PlacedSankey(model, size, view.graph);
  const vertical = options.orientation === "vertical";
  const pixels = (length: Length | undefined): number | undefined =>
    length && Math.max(0, toPixels(length, vertical ? size.height : size.width));
  room.styles.own?.placeIn(placed);
  const measured = measureAll(room, "forms", (styles) => {
    const forms = placed.nodes.map((node) => styles.nodeForm(node));
    const openLengths: Record<number, number | undefined> = {};
    placed.links.forEach((link, slot) => {
      if (!link.from || !link.to)
        openLengths[slot] = pixels(styles.linkForm(link)[vertical ? "maxHeight" : "maxWidth"]);
    });
    return {
      mirrored: styles.rtl,
      ...planNames(
        placed,
        styles,
        options,
        (node) => forms[node.index]!.labelSide ?? model.sides?.get(node),
      ),
      curvature: placed.links[0] && styles.linkForm(placed.links[0]),
      thicknesses: forms.map((form) => pixels(vertical ? form.height : form.width)!),
      shifts: forms.map((form) => form.shift),
      openLengths,
    };
  });
  view.show(placed, (zoom) =>
    placed.fit({
      ...measured,
      vertical,
      zoom,
      nodePadding: options.nodePadding,
      lean: LEANS[options.columnAlign],
      keepLinkOrder: options.sortBy === "none",
      nameRoom: (node) => roomAcross(measured.plans[node]!),
      positions: view.positionsOf(placed.nodes),
    }),
  );
  return placed;
}
