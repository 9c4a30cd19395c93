import type { PowerCell } from "./cell-cutter";
import type { Corner } from "./polygon";

/** The step is solved for until this share of the error is left, or this many times. */
const [PRECISION, MOST_ROUNDS] = [1e-2, 400];

/**
 * The change of weights that gives each cell its missing area, if areas were linear in weights. A weight moves
 * each side of its cell by 1 / (2 × the distance to the site across), so the equations are a graph's Laplacian.
 * They are solved by conjugate gradients, scaled by the diagonal.
 */
export function newtonStep(
  sites: readonly Corner[],
  cells: readonly PowerCell[],
  missing: number[],
): number[] {
  const count = sites.length;
  const sides: { i: number; j: number; rate: number }[] = [];
  const zeros = (): number[] => sites.map(() => 0);
  const diagonal = zeros();
  cells.forEach(({ polygon, across }, i) =>
    across.forEach((j, k) => {
      if (j < i) return;
      const rate = distance(polygon.at(k - 1)!, polygon[k]!) / (2 * distance(sites[i]!, sites[j]!));
      sides.push({ i, j, rate });
      diagonal[i]! += rate;
      diagonal[j]! += rate;
    }),
  );

  const step = zeros();
  const direction = zeros();
  const image = zeros();
  const rest = missing.slice();
  for (let round = 0, first = 0, last = Infinity; round < MOST_ROUNDS; round++) {
    let size = 0;
    for (let i = 0; i < count; i++) size += rest[i]! ** 2 / (diagonal[i] || 1);
    if (size <= (first ||= size) * PRECISION ** 2) break;
    for (let i = 0; i < count; i++)
      direction[i] = rest[i]! / (diagonal[i] || 1) + (size / last) * direction[i]!;
    last = size;

    image.fill(0);
    let curvature = 0;
    for (let k = 0; k < sides.length; k++) {
      const { i, j, rate } = sides[k]!;
      const difference = direction[i]! - direction[j]!;
      image[i]! += rate * difference;
      image[j]! -= rate * difference;
      curvature += rate * difference ** 2;
    }
    if (!(curvature > 0)) break;
    for (let i = 0; i < count; i++) {
      step[i]! += (size / curvature) * direction[i]!;
      rest[i]! -= (size / curvature) * image[i]!;
    }
  }
  return step;
}

export function distance(a: Corner, b: Corner): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}
