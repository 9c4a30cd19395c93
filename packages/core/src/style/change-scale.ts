import { color, type Color } from "../base/color/color";
import { neutralOn, readableOn } from "../base/color/contrast";
import { clamp } from "../base/geometry/box";

/** Orange and blue stay apart for every common kind of colour blindness, and say neither good nor bad. */
const ENDS = { light: [0xb8501a, 0x1f63a8], dark: [0xf29a52, 0x6cb4f0] };
/** The steps on each side of no change. Few paints keep a picture of many tiles quick. */
const STEPS = 10;
/** The scale reaches far enough for this share of the picture. The rest take the colours of its ends. */
const COVERED = 0.9;
/** An item counts by a little less than its area, so that one very large one does not speak for all. */
const WEIGHT = 0.8;
const ROUND_NUMBERS = [1, 2, 3, 5, 10];

/** The round percent at both ends of the scale. No one item decides it, however much it has grown. */
export function changeLimit(changes: readonly { percent: number; size: number }[]): number {
  const moved = changes.filter(({ percent, size }) => percent && size);
  const whole = moved.reduce((sum, { size }) => sum + size ** WEIGHT, 0);
  const sorted = moved.toSorted((a, b) => Math.abs(b.percent) - Math.abs(a.percent));
  let beyond = 0;
  const isWithin = ({ size }: { size: number }): boolean =>
    (beyond += size ** WEIGHT) > whole * (1 - COVERED);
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

/** The colours of `colorByChange`, from the greatest fall to the greatest rise. No change is a quiet grey. */
export function changeColors(surface: Color): Color[] {
  const [fall, rise] = ENDS[readableOn(surface).r > 127 ? "dark" : "light"].map((bits) =>
    color(bits),
  );
  const middle = neutralOn(surface, 0.11);
  return Array.from({ length: 2 * STEPS + 1 }, (_, i) =>
    middle.mix(i < STEPS ? fall! : rise!, Math.abs(i - STEPS) / STEPS),
  );
}

/** Which of those colours a change has. A new item is at an end, and one with nothing to compare in the middle. */
export function changeStep(
  change: { changePercent?: number; change: number } | undefined,
  limit: number,
): number {
  const share = change ? (change.changePercent ?? Math.sign(change.change) * limit) / limit : 0;
  return STEPS + Math.sign(share) * Math.round(clamp(Math.abs(share), 0, 1) * STEPS);
}
