import { NodeElement, type Label } from "@ramify/core";
import { kinds, NodeLabel, polar, property, upright, type Entity } from "@ramify/core/internal";
import { Sunburst, SunburstSeries, SunburstSlice } from "@ramify/sunburst";
import { around, declare, drawAlone, type Open } from "../extend";
import { conventions } from "../new-objects";
import { ROOM } from "./asked-labels";
import { addDefaults } from "../namespace/themes";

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
  level.labels.template.adapter.add("disabled", (disabled, label) => {
    const { owner } = label;
    const isOnRim = owner instanceof NodeElement && !owner.currentPlace?.node.isOpen;
    return disabled || (isOnRim && isOutside(label));
  });
});

/** How far a click pulls a slice out, as a share of its thickness. */
const PULL = 0.1;

/** The templates from which a program has removed the active one. */
const held = new WeakSet<object>();
const isHeld = ({ basis }: Entity): boolean => !!basis && (held.has(basis) || isHeld(basis));
around(new SunburstSlice().states.constructor, "removeKey", (self, inner, name: string) => {
  if (name === "active") held.add(self.owner);
  inner();
});

declare(SunburstSlice, { shiftRadius: property(kinds.number, 0) });
around(SunburstSlice, "derived", (self, inner, key: string) => {
  if (key === "shiftRadius") return self.isActive && !isHeld(self) ? PULL : undefined;
  const share = (key === "dx" || key === "dy") && self.shiftRadius;
  if (!share) return inner();
  const shift = polar({ x: 0, y: 0 }, share * (self.radius - self.innerRadius), middleOf(self));
  return key === "dx" ? shift.x : shift.y;
});
drawAlone(SunburstSlice, (self) => self.shiftRadius);

const middleOf = ({ startAngle, arc }: SunburstSlice): number => startAngle + arc / 2;

declare(NodeLabel, {
  inside: property(kinds.flag, true, "layout"),
  relativeRotation: property(kinds.number, 90),
});

// At 0 a label runs around the ring, and at 90 along the radius. So it does if an adapter hands back the default.
around(NodeLabel, "askedValue", (self, inner, key: string) => {
  if (key !== "rotation" || self.specifiedValue(key) !== undefined) return inner();
  const { owner, relativeRotation: turn } = self;
  const isTurned = owner instanceof SunburstSlice && turn !== 90;
  return inner() || (isTurned ? upright(middleOf(owner) + 90 + turn) : undefined);
});
drawAlone(NodeLabel, (self) => self.relativeRotation !== 90);

// A label that may not wrap, be cut or hide stands in the middle of its slice, however thin that is.
const isUnconfined = ({ owner, wrap, truncate, hideOversized }: Label): boolean =>
  owner instanceof SunburstSlice && !(wrap || truncate || hideOversized);
drawAlone(NodeLabel, isUnconfined);
around(NodeLabel, "drawIn", (self, inner) => {
  if (!isUnconfined(self) || self.bent) return inner();
  const slice = self.owner as SunburstSlice;
  const sector = slice.currentPlace!.geometry;
  const isDisc = !sector.innerRadius && sector.arc > 359.9;
  const { x, y } = polar(
    sector,
    isDisc ? 0 : (sector.innerRadius + sector.radius) / 2,
    middleOf(slice),
  );
  const rotation = self.askedValue("rotation") ?? (isDisc ? 0 : upright(middleOf(slice)));
  const { width, height } = self.extentIn(ROOM);
  const place = { x: x + slice.dx + self.dx, y: y + slice.dy + self.dy };
  return inner([{ ...place, width: Math.max(width, self.fontSize), height, rotation }]);
});

// The outer labels stand beside the wheel, with a line to their slices, where `inside` is off.
const isOutside = (label: Open<Label>): boolean => !label.inside;
around(Sunburst, "specifiedValue", (self, inner, key: string) =>
  key === "outsideLabels"
    ? (inner() ?? [...self.seriesTemplates].some(([, level]) => isOutside(level.labels.template)))
    : inner(),
);
