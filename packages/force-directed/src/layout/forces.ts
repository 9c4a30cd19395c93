import { forceLink, forceManyBody, forceX, forceY, type Force } from "d3-force";
import { coverage, type Body, type GraphLink, type Size } from "./graph";

/** The strengths that act on every node, in the units that users set them in. */
export interface Strengths {
  centerStrength: number;
  manyBodyStrength: number;
}

/** The settings, in users' units, that the scaling below turns into the intended picture. */
export const DEFAULTS = {
  centerStrength: 1.2,
  manyBodyStrength: -12,
  velocityDecay: 0.4,
  distance: 1.5,
  strength: 2,
} as const;

/** The share of its ellipse that a graph covers at rest, with room to spare, with none, and at most. */
export const DENSITY = { sparse: 0.08, crowded: 0.26, packed: 0.65 } as const;

/** A body's charge at the default strength, for each unit of its radius squared. */
const CHARGE = 0.6;
/** Links resist a change of shape, so the pull leans further than the plot does. */
const ASPECT_EMPHASIS = 1.3;
/** How coarsely far bodies are grouped. d3's 0.9 takes longer and gives the same picture. */
const THETA = 1.3;

export type BodyForce = Force<Body, undefined>;

/** A vanishing force makes steps whose squares round to zero, and d3 divides by those. */
const rounded = (strength: number) => Math.round(strength * 1e9) / 1e9;

/** Keeps a spring below the stiffness at which one tick would carry it past its rest length. */
const saturate = (stiffness: number) => rounded(Math.tanh(stiffness));

/**
 * Repulsion and the pull to the middle. A body's charge follows its area, so that a picture looks
 * the same at any size. Such charges in a linear pull come to rest as an even ellipse, whose
 * density is the ratio of pull to charge and whose shape is the ratio of the pull down to the pull
 * across. The pull is chosen so that this ellipse fills the plot.
 */
export function fieldForces(
  bodies: readonly Body[],
  plot: Size,
  { centerStrength, manyBodyStrength }: Strengths,
): BodyForce[] {
  const meanArea = bodies.reduce((sum, { radius }) => sum + radius * radius, 0) / bodies.length;
  const density = Math.max(DENSITY.sparse, Math.min(DENSITY.crowded, coverage(bodies, plot) * 1.1));
  const pull = (CHARGE * density * centerStrength) / DEFAULTS.centerStrength;
  const aspect = (plot.width / plot.height) ** ASPECT_EMPHASIS;
  const across = saturate((pull * 2) / (1 + aspect));
  const down = saturate((pull * 2 * aspect) / (1 + aspect));

  // Collisions can hold a few bodies against the pull, but a crowd would be crushed and mixed. So
  // a crowd keeps at least the charge that holds it at the density of bubbles that touch.
  const crowd = bodies.length / (bodies.length + 40);
  const support = (crowd * (across + down)) / 2 / DENSITY.packed;
  const asked = (CHARGE * manyBodyStrength) / DEFAULTS.manyBodyStrength;
  const charge = rounded(Math.max(asked, support + Math.min(0, asked)));

  return [
    forceManyBody<Body>()
      .strength(({ radius }) => (-charge * (radius * radius + meanArea)) / 2)
      .distanceMin(Math.sqrt(meanArea))
      .theta(THETA),
    forceX<Body>().strength(across),
    forceY<Body>().strength(down),
  ];
}

/** The links as springs. One between two hubs gives way, which is what lets clusters part. */
export function linkForce(
  bodies: readonly Body[],
  links: readonly GraphLink[],
  neighbours: readonly number[][],
): BodyForce {
  const springs = links.map(({ source, target, distance, strength }) => {
    const degree = Math.min(neighbours[source]!.length, neighbours[target]!.length);
    return {
      source,
      target,
      length: distance * (bodies[source]!.radius + bodies[target]!.radius),
      stiffness: saturate(strength / DEFAULTS.strength / degree),
    };
  });
  return forceLink<Body, (typeof springs)[number]>(springs)
    .distance(({ length }) => length)
    .strength(({ stiffness }) => stiffness);
}

/** Ties the chosen bodies to where they are now. */
export function anchorForces(isAnchored: (node: number) => boolean): BodyForce[] {
  const strength = ({ index }: Body) => (isAnchored(index) ? 1 : 0);
  return [
    forceX<Body>(({ x }) => x).strength(strength),
    forceY<Body>(({ y }) => y).strength(strength),
  ];
}

/** Keeps a layout as it is: each body is drawn back to its place, and a dragged one pulls on its links. */
export function holdingForces(
  bodies: readonly Body[],
  links: readonly GraphLink[],
  neighbours: readonly number[][],
): BodyForce[] {
  const atLength = links.map((link) => {
    const [a, b] = [bodies[link.source]!, bodies[link.target]!];
    return { ...link, distance: Math.hypot(a.x - b.x, a.y - b.y) / (a.radius + b.radius) };
  });
  return [...anchorForces(() => true), linkForce(bodies, atLength, neighbours)];
}
