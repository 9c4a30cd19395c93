import { ChordNode } from "@ramify/chord";
import { Label, type Point, type LabelSlot } from "@ramify/core";
import {
  kinds,
  NodeLabel,
  polar,
  property,
  RADIANS,
  round,
  type Attributes,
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

/** The circle that the middle of a label follows, and the direction of its own middle. */
interface Bend extends Point {
  radius: number;
  angle: number;
  /** 1 where the text runs clockwise. In the lower half it runs the other way, and so stays upright. */
  sense: number;
}

function bendOf(sector: PlacedSector, radius: number): Bend {
  const angle = sector.startAngle + sector.arc / 2;
  return { ...sector, radius, angle, sense: Math.sin(angle * RADIANS) > 0.01 ? -1 : 1 };
}

/** One line of a straight text, as letters that each have a place on the circle. `drop` is how far below the middle its baseline is. */
function bendLine(label: Label, line: Mark, common: Attributes, bend: Bend, drop: number): Mark[] {
  const letters = (line.children ?? [line]).flatMap((run) => {
    const { x: _x, y: _y, ...own } = { ...line.attrs, ...run.attrs };
    const style = { ...common, ...own };
    const widthOf = label.scene!.ruler({
      size: Number(style["font-size"]),
      family: `${style["font-family"] ?? label.scene!.environment.fontFamily}`,
      weight: `${style["font-weight"] ?? "normal"}`,
      style: `${style["font-style"] ?? "normal"}`,
    });
    return [...new Intl.Segmenter().segment(run.text ?? "")].map(({ segment }) => ({
      text: segment,
      width: widthOf(segment),
      own,
    }));
  });
  const radius = Math.max(1, bend.radius - bend.sense * drop);
  const angleAt = (along: number): number => bend.angle + (bend.sense * along) / radius / RADIANS;
  let along = -letters.reduce((sum, { width }) => sum + width, 0) / 2;
  return letters.map(({ text, width, own }) => {
    const { x, y } = polar(bend, radius, angleAt(along));
    const rotate = round(angleAt(along + width / 2) + bend.sense * 90);
    along += width;
    return { tag: "tspan", attrs: { ...own, x: round(x), y: round(y), rotate }, text };
  });
}

function bent(label: Label, straight: Mark, bend: Bend): Mark {
  const { x: _x, y, transform: _transform, "text-anchor": _anchor, ...attrs } = straight.attrs;
  const { text, children, ...rest } = straight;
  // A text of one line has its place itself.
  const lines = y === undefined ? children! : [{ tag: "tspan", attrs: { y }, text, children }];
  const middle = label.lastExtent.height / 2;
  const letters = lines.flatMap((line) =>
    bendLine(label, line, attrs, bend, Number(line.attrs.y) - middle),
  );
  return { ...rest, attrs, children: letters };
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
        const rotation = bend.angle + bend.sense * 90;
        const mark = super.drawIn([
          { ...polar(bend, bend.radius, bend.angle), width, height, rotation },
        ]);
        // Letters that join, or run from the right, cannot be placed one by one.
        return mark && !mark.attrs.direction ? bent(this, mark, bend) : mark;
      }
    },
);
