// Ramify leaves out a label that would cover something. These programs get each one that they ask for.
import { ChordDiagram, ChordNode } from "@ramify/chord";
import { Label, LabelBullet, percent, type NodeElement } from "@ramify/core";
import {
  centerOf,
  FlowLinkElement,
  kinds,
  LabelLayer,
  property,
  type Mark,
} from "@ramify/core/internal";
import { SankeyNode } from "@ramify/sankey";
import { around, attached, declare, override, type Open, type Untyped } from "../extend";
import { warnOfLack } from "../no-effect";

/** Pixels of room for a label that nothing confines. */
export const ROOM = { width: 400, height: 200 };

around(FlowLinkElement, "drawChildren", (_, inner) => inner({ claim: (wanted: number) => wanted }));

override(
  SankeyNode,
  (Base) =>
    class extends Base {
      protected override get insistsOnName(): boolean {
        return true;
      }
    },
);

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

// A chord's name that found no free place points away from the ring too.
override(
  ChordNode,
  (Base) =>
    class extends Base {
      protected override get insistsOnName(): boolean {
        return !this.label.hideOversized || isRadial(this.label);
      }

      protected override get nameForm(): { isRadial: boolean } {
        return { isRadial: isRadial(this.label) };
      }
    },
);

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
