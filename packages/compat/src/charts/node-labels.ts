import { NodeElement, Label, LabelBullet, type Sprite, type Size } from "@ramify/core";
// Ramify leaves out a label that has no room on its tile or slice. These programs get each one that they ask for.
import { centerOf, type SlotRule } from "@ramify/core/internal";
import { override } from "../extend";

export const isUnconfined = (label: Label): boolean => !label.truncate && !label.hideOversized;

const isOnNode = (holder: Sprite): boolean =>
  (holder instanceof LabelBullet ? holder.outer : holder) instanceof NodeElement;

/** The size of a slot that is too small for any text, which therefore stands around its middle. */
export const pointSize = ({ fontSize }: Label): Size => ({ width: 5, height: fontSize });

override(
  Label,
  (Base) =>
    class extends Base {
      override get slotRule(): SlotRule | undefined {
        if (!isUnconfined(this)) return undefined;
        const size = pointSize(this);
        return (slots, { bounds }) => (slots.length ? slots : [{ ...centerOf(bounds), ...size }]);
      }

      /** Such a label wraps only on request. */
      override specifiedValue(key: string): unknown {
        const isKeptWhole =
          key === "wrap" && this.outer && isOnNode(this.outer) && isUnconfined(this);
        return isKeptWhole ? this.configuredValue(key) : super.specifiedValue(key);
      }

      /** A bullet's label is hidden by its own `hideOversized`, and by no other label. */
      override get givesWay(): boolean {
        return !(this.outer instanceof LabelBullet);
      }
    },
);
