import type { Point } from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import type { Mark } from "../../output/marks/mark";
import { hatch } from "../hatching";

/** The line below a plot that says what hatching means. `indent` leaves room for its swatch. */
export const NEGATIVE_KEY = {
  prompt: "Negative values",
  indent: 22,
  label: { className: "ramify-negative-key", fontSize: 11, truncate: true },
  margins: { marginTop: 4, marginBottom: 2 },
};

const [SWATCH, GAP] = [12, 5];

/** The hatched square before a text that starts at `start`, half way down. */
export function negativeSwatch(start: Point, ink: string, rtl: boolean): Mark {
  const x = start.x + (rtl ? GAP : -SWATCH - GAP);
  const d = rectangleOutline({ x, y: start.y - SWATCH / 2, width: SWATCH, height: SWATCH });
  return { tag: "path", attrs: { d, fill: hatch(ink, 0.6), stroke: ink, "stroke-opacity": 0.6 } };
}
