import type { Label, LabelSlot } from "@ramify/core";
import {
  kinds,
  NodeLabel,
  polar,
  property,
  upright,
  States,
  type Entity,
  type PlacedSector,
  type SlotRule,
} from "@ramify/core/internal";
import { Sunburst, SunburstSeries, SunburstSlice } from "@ramify/sunburst";
import { declare, drawAlone, override, type Open } from "../extend";
import { conventions } from "../new-objects";
import { addDefaults } from "../namespace/themes";
import { isUnconfined, pointSize } from "./node-labels";

const SHARE = "{percent.formatNumber('#.0')}%";
addDefaults({
  Sunburst: { drillable: false },
  SunburstSlice: {
    togglable: true,
    tooltipText: "{name}: {percent.formatNumber('#.#')}% ({value})",
  },
  NodeLabel: { text: `{name}: ${SHARE}` },
});

conventions.push((level) => {
  if (!(level instanceof SunburstSeries)) return;
  level.legendSettings.preset({ valueText: SHARE });
  level.labels.template.preset({ wrap: false, truncate: false, hideOversized: false });
  // Programs restyle these without making them first.
  for (const name of ["hover", "active"]) level.slices.template.states.create(name);
});

/** How far a click pulls a slice out, as a share of its thickness. */
const PULL = 0.1;

/** The templates from which a program has removed the active one. */
const held = new WeakSet<object>();
const isHeld = ({ basis }: Entity): boolean => !!basis && (held.has(basis) || isHeld(basis));
override(
  States,
  (Base) =>
    class extends Base {
      override removeKey(name: string): void {
        if (name === "active") held.add(this.owner!);
        super.removeKey(name);
      }
    },
);

declare(SunburstSlice, { shiftRadius: property(kinds.number, 0) });
override(
  SunburstSlice,
  (Base) =>
    class extends Base {
      protected override derived(key: string): unknown {
        if (key === "shiftRadius") return this.isActive && !isHeld(this) ? PULL : undefined;
        const share = (key === "dx" || key === "dy") && this.shiftRadius;
        if (!share) return super.derived(key);
        const shift = polar(
          { x: 0, y: 0 },
          share * (this.radius - this.innerRadius),
          middleOf(this),
        );
        return key === "dx" ? shift.x : shift.y;
      }
    },
);
drawAlone(SunburstSlice, (self) => self.shiftRadius);

const middleOf = ({ startAngle, arc }: Pick<SunburstSlice, "startAngle" | "arc">): number =>
  startAngle + arc / 2;

declare(NodeLabel, {
  inside: property(kinds.flag, true, "layout"),
  relativeRotation: property(kinds.number, 90),
});

/** The middle of a slice, however thin that is. */
function middleSlot(label: Label, slice: SunburstSlice): (sector: PlacedSector) => LabelSlot {
  const [dx, dy] = [slice.dx + label.dx, slice.dy + label.dy];
  const [asked, size] = [label.askedValue("rotation") as number | undefined, pointSize(label)];
  return (sector) => {
    const isDisc = !sector.innerRadius && sector.arc > 359.9;
    const radius = isDisc ? 0 : (sector.innerRadius + sector.radius) / 2;
    const { x, y } = polar(sector, radius, middleOf(sector));
    const rotation = asked ?? (isDisc ? 0 : upright(middleOf(sector)));
    return { x: x + dx, y: y + dy, ...size, rotation };
  };
}

override(
  NodeLabel,
  (Base) =>
    class extends Base {
      /** At 0 a label runs around the ring, and at 90 along the radius. So it does if an adapter hands back the default. */
      override askedValue(key: string): unknown {
        const value = super.askedValue(key);
        if (key !== "rotation" || this.specifiedValue(key) !== undefined) return value;
        const { owner, relativeRotation: turn } = this;
        const isTurned = owner instanceof SunburstSlice && turn !== 90;
        return value || (isTurned ? upright(middleOf(owner) + 90 + turn) : undefined);
      }

      /** A label that may not wrap, be cut or hide stands in the middle. One that is not `inside` leaves the outer ring. */
      override get slotRule(): SlotRule | undefined {
        const { owner } = this;
        if (!(owner instanceof SunburstSlice)) return super.slotRule;
        const isBeside = isOutside(this);
        const middle = !this.wrap && isUnconfined(this) && middleSlot(this, owner);
        if (!isBeside && !middle) return undefined;
        return (slots, { geometry, isOpen }) =>
          isBeside && !isOpen ? [] : middle ? [middle(geometry as PlacedSector)] : slots;
      }
    },
);
drawAlone(NodeLabel, (self) => self.relativeRotation !== 90);

// The outer labels stand beside the wheel, with a line to their slices, where `inside` is off.
const isOutside = (label: Open<Label>): boolean => !label.inside;
override(
  Sunburst,
  (Base) =>
    class extends Base {
      override specifiedValue(key: string): unknown {
        const value = super.specifiedValue(key);
        if (key !== "outsideLabels") return value;
        return (
          value ?? [...this.seriesTemplates].some(([, level]) => isOutside(level.labels.template))
        );
      }
    },
);
