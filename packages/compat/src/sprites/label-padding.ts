import { kinds, pathOf, property, RADIANS, type Mark } from "@ramify/core/internal";
import { Label, NodeElement, type LabelSlot, type Point } from "@ramify/core";
import { declare, drawAlone, override, type Open } from "../extend";
import { warnOfLack } from "../no-effect";

const PADDINGS = ["paddingTop", "paddingRight", "paddingBottom", "paddingLeft"];
for (const name of PADDINGS) declare(Label, { [name]: property(kinds.number, 0) });

const isPadded = (label: Open<Label>): boolean => PADDINGS.some((name) => label[name]);

function inset(slot: LabelSlot, label: Open<Label>): LabelSlot {
  const { paddingTop: top, paddingRight: right, paddingBottom: bottom, paddingLeft: left } = label;
  const [across, down] = [(left - right) / 2, (top - bottom) / 2];
  const turn = (slot.rotation ?? 0) * RADIANS;
  return {
    ...slot,
    x: slot.x + across * Math.cos(turn) - down * Math.sin(turn),
    y: slot.y + across * Math.sin(turn) + down * Math.cos(turn),
    width: slot.width - left - right,
    // A slice offers slots of a whole number of lines.
    height: slot.rotation === undefined ? slot.height - top - bottom : slot.height,
  };
}

override(
  Label,
  (Base) =>
    class extends Base {
      /** In a container, a label's padding is more margin. */
      override readSetting(key: string): unknown {
        const value = super.readSetting(key);
        return key.startsWith("margin") ? value + this[key.replace("margin", "padding")] : value;
      }

      /** On a tile or a slice, it takes from the room for the text. Any other chart places its labels by their text alone. */
      override drawIn(slots: readonly LabelSlot[], location?: Point): Mark | undefined {
        if (!isPadded(this)) return super.drawIn(slots, location);
        const isOnShape = pathOf(this).some((each) => each instanceof NodeElement);
        if (!isOnShape) warnOfLack(this, "padding");
        return super.drawIn(isOnShape ? slots.map((slot) => inset(slot, this)) : slots, location);
      }
    },
);
drawAlone(Label, isPadded);
