import { parseColor } from "../../base/color/color";
import { NO_BOX, type Point } from "../../base/geometry/box";
import { pathPoints } from "../../base/geometry/path-bounds";
import type { Chart } from "../chart/chart";
import { outlineMark, outlinesOf, type Outline } from "./outlines";
import { ringBlend } from "./ring-blend";
import { group, type Attributes, type Mark } from "../../output/marks/mark";
import { Animation, play } from "../../base/animation/animation";
import { cubicInOut } from "../../base/animation/easing";
import { coordinate, round } from "../../base/geometry/outlines";

/** The share of the way after which the chart's own picture, with its text and small shapes, fades in. */
const ARRIVAL = 0.9;

/** Moves some outlines to the shapes of the same items in a chart, as soon as that has its data. */
export function glide(chart: Chart, before: ReadonlyMap<string, Outline>): void {
  const { plotArea: plot } = chart;
  let progress = 0;
  let moves: ((progress: number) => Mark)[] | undefined;
  const step = (now: number): void => {
    progress = now;
    plot.markStale("paint", plot);
  };
  const end = (): void => void (plot.disguise = undefined);

  plot.disguise = (picture) => {
    const origin = plot.toGlobalBox(NO_BOX);
    if (chart.pipeline.isLoading)
      return group([...before.values()].map((outline) => outlineMark(outline, origin)));
    if (!moves) {
      moves = movesOf(before, outlinesOf(chart), origin);
      const animation = new Animation(chart.transitionDuration, step, end, cubicInOut);
      chart.scene?.afterDraw(() => play(chart, animation));
    }
    const opacity = round((progress - ARRIVAL) / (1 - ARRIVAL));
    const shapes = group(
      moves.map((move) => move(progress)),
      { class: "ramify-morph", "pointer-events": "none" },
    );
    return group([{ ...shapes, transient: true }, opacity > 0 && group([picture], { opacity })]);
  };
}

/** An item that only one of the pictures has fades where it is. */
function movesOf(
  before: ReadonlyMap<string, Outline>,
  after: ReadonlyMap<string, Outline>,
  origin: Point,
): ((progress: number) => Mark)[] {
  const fade = (outline: Outline, opacity: number): Mark =>
    group([outlineMark(outline, origin)], { opacity: round(opacity) });
  const pointsOf = ({ d, origin: own }: Outline): Point[] =>
    pathPoints(d).map(({ x, y }) => ({ x: x + own.x - origin.x, y: y + own.y - origin.y }));
  const leaving = [...before].filter(([id]) => !after.has(id));
  return [
    ...leaving.map(
      ([, outline]) =>
        (progress: number) =>
          fade(outline, 1 - progress),
    ),
    ...[...after].map(([id, to]) => {
      const from = before.get(id);
      if (!from) return (progress: number) => fade(to, progress);
      const shapeAt = ringBlend(pointsOf(from), pointsOf(to));
      return (progress: number): Mark => {
        const d = `M${shapeAt(progress)
          .map(({ x, y }) => `${coordinate(x)},${coordinate(y)}`)
          .join("L")}Z`;
        return { tag: "path", attrs: { ...paintAt(from.paint, to.paint, progress), d } };
      };
    }),
  ];
}

function paintAt(from: Attributes, to: Attributes, progress: number): Attributes {
  const [start, end] = [from, to].map(({ fill }) => parseColor(fill));
  const [was, will] = [from, to].map((paint) => Number(paint["fill-opacity"] ?? 1));
  const paint: Attributes = {
    ...(progress < 0.5 ? from : to),
    "fill-opacity": round(was! + (will! - was!) * progress),
  };
  if (start && end && !start.variable && !end.variable) paint.fill = `${start.mix(end, progress)}`;
  return paint;
}
