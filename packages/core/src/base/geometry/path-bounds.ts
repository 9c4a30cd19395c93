import { boxAround, type Box, type Point } from "./box";

const SAMPLES = 24;
const ARITY: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7 };

/** The box around SVG path data, found by sampling its curves, since drawing never asks the DOM. */
export function pathBounds(path: string): Box {
  return boxAround(pathPoints(path));
}

/** Points along SVG path data, in their order. */
export function pathPoints(path: string): Point[] {
  const points: Point[] = [];
  let pen: Point = { x: 0, y: 0 };
  let start = pen;
  let handle = pen;
  /** How many handles the last segment had. A smooth curve mirrors only one of its own kind. */
  let order = 0;
  for (const [, letter = "", rest = ""] of path.matchAll(/([mlhvcsqtaz])([^mlhvcsqtaz]*)/gi)) {
    const command = letter.toLowerCase();
    const arity = ARITY[command];
    if (!arity) points.push((pen = handle = start));
    const numbers = readNumbers(rest, command === "a");
    for (let i = 0; arity && i + arity <= numbers.length; i += arity) {
      const args = numbers.slice(i, i + arity);
      const origin = letter === command ? pen : { x: 0, y: 0 };
      const at = (j: number): Point => ({ x: origin.x + args[j]!, y: origin.y + args[j + 1]! });
      let end = at(arity - 2);
      if (command === "h") end = { x: origin.x + args[0]!, y: pen.y };
      if (command === "v") end = { x: pen.x, y: origin.y + args[0]! };
      if (command === "m" && !i) start = end;
      const mirrored =
        order === (command === "s" ? 2 : 1)
          ? { x: 2 * pen.x - handle.x, y: 2 * pen.y - handle.y }
          : pen;
      const handles = { c: [at(0), at(2)], s: [mirrored, at(0)], q: [at(0)], t: [mirrored] }[
        command
      ];
      if (handles) points.push(...sample((t) => bezierAt([pen, ...handles, end], t)));
      if (command === "a") points.push(...arcPoints(pen, end, args));
      points.push(end);
      handle = handles?.at(-1) ?? end;
      order = handles?.length ?? 0;
      pen = end;
    }
  }
  return points;
}

/** An arc's two flags are single digits that may touch the next number. */
function readNumbers(text: string, arc: boolean): number[] {
  const numbers: number[] = [];
  for (let [token] of text.matchAll(/[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi)) {
    while (arc && token.length > 1 && [3, 4].includes(numbers.length % 7)) {
      numbers.push(+token[0]!);
      token = token.slice(1);
    }
    numbers.push(+token);
  }
  return numbers;
}

function sample(pointAt: (t: number) => Point): Point[] {
  return Array.from({ length: SAMPLES }, (_, i) => pointAt(i / SAMPLES));
}

function bezierAt(points: Point[], t: number): Point {
  if (points.length === 1) return points[0]!;
  const between = (to: Point, i: number): Point => ({
    x: points[i]!.x * (1 - t) + to.x * t,
    y: points[i]!.y * (1 - t) + to.y * t,
  });
  return bezierAt(points.slice(1).map(between), t);
}

/** Solves the arc in the space where its ellipse is the unit circle. */
function arcPoints(
  from: Point,
  to: Point,
  [rx = 0, ry = 0, tilt = 0, large, sweep]: number[],
): Point[] {
  const [cos, sin] = [Math.cos((tilt * Math.PI) / 180), Math.sin((tilt * Math.PI) / 180)];
  const [dx, dy] = [(to.x - from.x) / 2, (to.y - from.y) / 2];
  const [u, v] = [(cos * dx + sin * dy) / rx, (cos * dy - sin * dx) / ry];
  const halfChord = Math.hypot(u, v);
  if (!halfChord || !Number.isFinite(halfChord)) return [];
  const radius = Math.max(1, halfChord);
  const shortHalf = Math.asin(halfChord / radius);
  const halfTurn = (large ? Math.PI - shortHalf : shortHalf) * (sweep ? 1 : -1);
  const first = Math.atan2(v, u) - halfTurn - Math.sign(halfTurn) * (Math.PI / 2);
  return sample((t) => {
    const angle = first + 2 * halfTurn * t;
    const x = (Math.cos(angle) - Math.cos(first)) * radius * rx;
    const y = (Math.sin(angle) - Math.sin(first)) * radius * ry;
    return { x: from.x + cos * x - sin * y, y: from.y + sin * x + cos * y };
  });
}
