// Ramify leaves out a label that would cover something. These programs get each one that they ask for.
import { ChordDiagram, ChordNode } from "@ramify/chord";
import { Label, LabelBullet, percent, type FlowNode, type NodeElement } from "@ramify/core";
import {
  centerOf,
  FlowLinkElement,
  FlowPicture,
  kinds,
  LabelLayer,
  property,
  sizeIn,
  type Mark,
} from "@ramify/core/internal";
import { around, attached, declare, type Open, type Untyped } from "../extend";
import { warnOfLack } from "../no-effect";

/** Pixels of room for a label that nothing confines. */
export const ROOM = { width: 400, height: 200 };

around(FlowLinkElement, "drawChildren", (_, inner) => inner({ claim: (wanted: number) => wanted }));

/** Each name of a Sankey diagram that found no free place stands beside the middle of its node. */
function placeBarNames({ entries }: Untyped): void {
  for (const entry of entries.values()) {
    const { x, length, bar } = entry.request;
    entry.place ??= { x, y: (bar.y0 + bar.y1) / 2, length, displaced: false };
  }
}

const ChordName = new ChordNode().label.constructor;
declare(ChordName, { relativeRotation: property(kinds.number) });

/** Whether a chord's name is asked to point away from the ring. At any other angle, it stays level. */
function isRadial(label: Open<Label>): boolean {
  const { relativeRotation: turn } = label;
  if (turn !== undefined && turn !== 90) warnOfLack(label, `relativeRotation = ${turn}`);
  return turn === 90;
}

// The ring leaves such names a fifth of the room.
around(ChordDiagram, "derived", (self, inner, key: string) =>
  key === "radius" && (self.nodes.template.label as Open<Label>).relativeRotation === 90
    ? percent(80)
    : inner(),
);

/** A chord's name that found no free place points away from the ring too. */
function placeArcNames({ named, placing: { places }, view }: Untyped): void {
  named.forEach((item: FlowNode, index: number) => {
    const { label } = item.sprite as ChordNode;
    const isAsked = isRadial(label);
    if (places[index] ? places[index].isRadial || !isAsked : label.hideOversized) return;
    const [start, end] = view.settled.arcs[item.index];
    const { size } = sizeIn(label, ROOM.width, 1);
    places[index] = { angle: (start + end) / 2, size, isRadial: true };
  });
}

around(FlowPicture, "catchUp", (self: Untyped, inner) => {
  inner();
  const names = (self.labels ??= self.parts.names());
  (self.plotter.chart instanceof ChordDiagram ? placeArcNames : placeBarNames)(names);
});

const fittedOf = (label: Label): { mark?: Mark } => attached(label, "fitted", () => ({}));
around(Label, "drawIn", (self, inner) => {
  const mark = inner();
  if (self.outer instanceof LabelBullet) fittedOf(self).mark = mark;
  return mark;
});

// A bullet's label is hidden by its own `hideOversized`, and by no other label.
around(LabelLayer, "fit", (self: Untyped, inner, node) => {
  const labels = inner();
  const element: NodeElement | undefined = self.style.own.has(node.item)
    ? node.item.sprite
    : undefined;
  for (const bullet of element?.isDrawable ? element.nodeBullets : []) {
    if (!(bullet instanceof LabelBullet) || !bullet.isDrawable) continue;
    const { label } = bullet;
    let { mark } = fittedOf(label);
    if (!mark && !label.hideOversized && !label.truncate)
      mark = label.drawIn([{ ...ROOM, ...centerOf(element!.lastExtent) }]);
    if (mark && !labels.marks.includes(mark)) labels.marks.push(mark);
  }
  return labels;
});
