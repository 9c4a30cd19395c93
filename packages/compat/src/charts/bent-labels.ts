import { ChordNode } from "@ramify/chord";
import { Label, type Point, type LabelSlot } from "@ramify/core";
import {
  bendLabel,
  kinds,
  NodeLabel,
  polar,
  property,
  RADIANS,
  senseAt,
  textOfLabel,
  type Bend,
  type Mark,
  type PlacedSector,
} from "@ramify/core/internal";
import { SunburstSlice } from "@ramify/sunburst";
import { declare, drawAlone, override, type Open } from "../extend";
import { warnOfLack } from "../no-effect";
import { ROOM } from "./asked-labels";

/** Pixels between a label and the edge of its slice, or the ring that it stands outside. */
const GAP = 3;

for (const type of [NodeLabel, new ChordNode().label.constructor]) {
  declare(type, { bent: property(kinds.flag, false) });
  drawAlone<Label>(type, (self) => self.bent);
}

function bendOf(sector: PlacedSector, radius: number): Bend {
  return { ...sector, radius, angle: sector.startAngle + sector.arc / 2 };
}

/** Where a label bends, and the room that it has there. */
function trackOf(label: Open<Label>): { bend: Bend; width: number; height: number } | undefined {
  const { owner } = label;
  if (owner instanceof ChordNode) {
    const sector = owner.placedSector!;
    const { height } = label.extentIn(ROOM);
    return { ...ROOM, bend: bendOf(sector, sector.radius + GAP + height / 2) };
  }
  if (!(owner instanceof SunburstSlice)) return void warnOfLack(label, "bent");
  const sector = owner.currentPlace!.geometry;
  const bend = bendOf(sector, (sector.innerRadius + sector.radius) / 2);
  const width = sector.arc * RADIANS * bend.radius - 2 * GAP;
  return { bend, width, height: sector.radius - sector.innerRadius };
}

override(
  Label,
  (Base) =>
    class extends Base {
      override drawIn(slots: readonly LabelSlot[], location?: Point): Mark | undefined {
        const track = this.bent && trackOf(this);
        if (!track) return super.drawIn(slots, location);
        const { bend, width, height } = track;
        const rotation = bend.angle + senseAt(bend.angle) * 90;
        const mark = super.drawIn([
          { ...polar(bend, bend.radius, bend.angle), width, height, rotation },
        ]);
        return mark && bendLabel(mark, this.lastExtent.height, textOfLabel(this)!.look.face, bend);
      }
    },
);
