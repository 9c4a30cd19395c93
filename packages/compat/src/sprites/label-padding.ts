import { Label, NodeElement, type LabelSlot } from "@ramify/core";
import { kinds, pathOf, property, RADIANS } from "@ramify/core/internal";
import { around, declare, drawAlone, type Open } from "../extend";
import { warnOfLack } from "../no-effect";

const PADDINGS = ["paddingTop", "paddingRight", "paddingBottom", "paddingLeft"];
for (const name of PADDINGS) declare(Label, { [name]: property(kinds.number, 0) });

const isPadded = (label: Open<Label>): boolean => PADDINGS.some((name) => label[name]);

// In a container, a label's padding is more margin.
around(Label, "readSetting", (self, inner, key: string) =>
  key.startsWith("margin") ? inner() + self[key.replace("margin", "padding")] : inner(),
);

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

// On a tile or a slice, it takes from the room for the text. Any other chart places its labels by their text alone.
around(Label, "drawIn", (self, inner, slots: LabelSlot[], location) => {
  if (!isPadded(self)) return inner();
  if (pathOf(self).some((each) => each instanceof NodeElement))
    return inner(
      slots.map((slot) => inset(slot, self)),
      location,
    );
  warnOfLack(self, "padding");
  return inner();
});
drawAlone(Label, isPadded);
