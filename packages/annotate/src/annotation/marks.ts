import type { Point } from "@ramify/core";
import { group, round, type Mark } from "@ramify/core/internal";
import type { Place } from "./place-note";

/** Lines are drawn in ink over a wider one in the surface's colour, so that they show on any fill. */
interface Tones {
  ink: string;
  surface: string;
}

const pathThrough = (points: readonly Point[]): string =>
  `M${points.map(({ x, y }) => `${round(x)},${round(y)}`).join("L")}`;

function line(d: string, width: number, { ink, surface }: Tones): Mark[] {
  const attrs = { d, fill: "none", "stroke-linejoin": "round" };
  return [
    {
      tag: "path",
      attrs: { ...attrs, stroke: surface, "stroke-width": width + 2, "stroke-opacity": 0.7 },
    },
    { tag: "path", attrs: { ...attrs, stroke: ink, "stroke-width": width } },
  ];
}

function dot({ x, y }: Point, r: number, { ink, surface }: Tones): Mark {
  return { tag: "circle", attrs: { cx: round(x), cy: round(y), r, fill: ink, stroke: surface } };
}

export function outlineMark(outline: readonly Point[], tones: Tones): Mark {
  return group(line(`${pathThrough(outline)}Z`, 1.5, tones), { class: "ramify-annotated" });
}

export function leaderMark({ from, to }: Place, tones: Tones): Mark {
  return group([...line(pathThrough([from, to]), 1, tones), dot(to, 3, tones)], {
    class: "ramify-leader",
  });
}

export function badgeMark(number: number, point: Point, tones: Tones): Mark {
  const font = { "font-size": 10, "font-weight": 600, "text-anchor": "middle" };
  const attrs = { x: round(point.x), y: round(point.y + 3.5), ...font, fill: tones.surface };
  return group([dot(point, 8, tones), { tag: "text", attrs, text: `${number}` }], {
    "aria-hidden": "true",
  });
}
