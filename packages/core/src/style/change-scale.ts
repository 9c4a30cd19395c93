import { color, type Color } from "../base/color/color";
import type { HeatRule } from "./heat-scale";

/** Orange and blue stay apart for every common kind of colour blindness, and say neither good nor bad. */
const [FALL, RISE] = [color(0xb8501a), color(0x1f63a8)];
/** The scale reaches far enough for this share of the picture. The rest take the colours of its ends. */
const COVERED = 0.9;
const ROUND_NUMBERS = [1, 2, 3, 5, 10];

/** What colours an item by its change. A new one is beyond the end of any scale. */
export function changeMeasure({
  changePercent,
  change,
}: {
  changePercent?: number;
  change?: number;
}): number | undefined {
  return changePercent ?? (change && change * Infinity);
}

/**
 * The round percent at both ends of the scale. An item counts by its width, so neither a small one that has
 * grown a hundredfold nor one large one decides it.
 */
export function changeLimit(changes: readonly { percent: number; size: number }[]): number {
  const moved = changes.filter(({ percent, size }) => percent && size);
  const whole = moved.reduce((sum, { size }) => sum + Math.sqrt(size), 0);
  const sorted = moved.toSorted((a, b) => Math.abs(b.percent) - Math.abs(a.percent));
  let beyond = 0;
  const isWithin = ({ size }: { size: number }): boolean =>
    (beyond += Math.sqrt(size)) > whole * (1 - COVERED);
  const at = sorted.findIndex(isWithin);
  const [largest, next] = [at, at + 1].map((i) => Math.abs(sorted[i]?.percent ?? 0)) as [
    number,
    number,
  ];
  // Among few items, one is more than a tenth of all.
  const reach = (sorted.length > at + 2 && largest > 3 * next ? next : largest) || 10;
  const power = 10 ** Math.floor(Math.log10(reach));
  return +(power * ROUND_NUMBERS.find((each) => each * power >= reach * (1 - 1e-9))!).toPrecision(
    1,
  );
}

/** The diverging scale of `colorByChange`. No change is a quiet tint of the page's colour. */
export function changeRule(limit: number, middle: Color): HeatRule {
  return {
    dataField: "changePercent",
    min: FALL,
    mid: middle,
    max: RISE,
    minValue: -limit,
    midValue: 0,
    maxValue: limit,
  };
}
