import { override, declare, type Open, type Untyped } from "../extend";
// Ramify leaves out a label that would cover something. These programs get each one that they ask for.
import { ChordDiagram, ChordNode } from "@ramify/chord";
import { Label, percent } from "@ramify/core";
import { FlowLinkElement, kinds, property, type Mark } from "@ramify/core/internal";
import { SankeyNode } from "@ramify/sankey";
import { warnOfLack } from "../no-effect";

/** Pixels of room for a label that nothing confines. */
export const ROOM = { width: 400, height: 200 };

override(
  FlowLinkElement,
  (Base) =>
    class extends Base {
      override drawChildren(): Mark | undefined {
        return super.drawChildren({ claim: (wanted: number) => wanted } as Untyped);
      }
    },
);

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

override(
  ChordDiagram,
  (Base) =>
    class extends Base {
      /** The ring leaves such names a fifth of the room. */
      protected override derived(key: string): unknown {
        const hasRadial =
          key === "radius" && (this.nodes.template.label as Open<Label>).relativeRotation === 90;
        return hasRadial ? percent(80) : super.derived(key);
      }
    },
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
