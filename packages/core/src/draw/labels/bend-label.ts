import type { Point } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { polar, RADIANS } from "../../base/geometry/sector";
import { altered, type Attributes, type Mark } from "../../output/marks/mark";
import type { TextStyle } from "../../text/markup/markup";
import type { Typeface } from "../../text/markup/text-layout";

/** The circle that the middle of a label follows, and the direction of its own middle. */
export interface Bend extends Point {
  radius: number;
  angle: number;
}

/** Letters that join, or run from the right, cannot be placed one by one. */
const JOINED = /[\u0590-\u0dff\ufb1d-\ufdff\ufe70-\ufeff]/;

/** 1 where a bent text runs clockwise. In the lower half it runs the other way, and so stays upright. */
export const senseAt = (angle: number): number => (Math.sin(angle * RADIANS) > 0.01 ? -1 : 1);

/** A straight text of some height, with each letter at its place on a circle. One that cannot bend stays as it is. */
export function bendLabel(straight: Mark, height: number, face: Typeface, bend: Bend): Mark {
  const { x: _x, y, transform: _transform, "text-anchor": _anchor, ...attrs } = straight.attrs;
  const { tag, text, children } = straight;
  if (tag !== "text" || attrs.direction || JOINED.test(JSON.stringify([text, children])))
    return straight;
  // A text of one line has its place itself.
  const lines = y === undefined ? children! : [{ tag: "tspan", attrs: { y }, text, children }];
  const letters = lines.flatMap((line) =>
    bendLine(line, attrs, face, bend, Number(line.attrs.y) - height / 2),
  );
  return altered(straight, { attrs, children: letters, text: undefined });
}

/** `drop` is how far below the middle of the text the line's baseline is. */
function bendLine(
  line: Mark,
  common: Attributes,
  face: Typeface,
  bend: Bend,
  drop: number,
): Mark[] {
  const segmenter = new Intl.Segmenter();
  const letters = (line.children ?? [line]).flatMap((run) => {
    const { x: _x, y: _y, ...own } = { ...line.attrs, ...run.attrs };
    const style = { ...common, ...own } as TextStyle;
    return [...segmenter.segment(run.text ?? "")].map(({ segment: text }) => ({
      text,
      width: face.measure(text, style),
      own,
    }));
  });
  const sense = senseAt(bend.angle);
  const radius = Math.max(1, bend.radius - sense * drop);
  const angleAt = (along: number): number => bend.angle + (sense * along) / radius / RADIANS;
  let along = -letters.reduce((sum, { width }) => sum + width, 0) / 2;
  return letters.map(({ text, width, own }) => {
    const { x, y } = polar(bend, radius, angleAt(along));
    const rotate = round(angleAt(along + width / 2) + sense * 90);
    along += width;
    return { tag: "tspan", attrs: { ...own, x: round(x), y: round(y), rotate }, text };
  });
}
