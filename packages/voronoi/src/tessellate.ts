import type { PowerCell } from "./cell-cutter";
import { distance, newtonStep } from "./newton-step";
import { areaOf, centroidOf, type Corner, type Polygon } from "./polygon";
import { PowerDiagram } from "./power-diagram";

export interface Effort {
  /** How often at most the sites move to the middle of their cells, which makes the cells rounder. */
  rounds: number;
  /** The most steps towards the right areas at the end. */
  steps: number;
}

/** The areas are right once each is within this share of its own target. */
const TOLERANCE = 1e-3;
/** While the sites still move, it is enough to be roughly right. */
const ROUGH = { tolerance: 0.25, steps: 3 };
/** The sites are at rest once none is further from the middle of its cell than this share of the cell's side. */
const AT_REST = 0.2;
const SHORTEST_STEP = 2 ** -12;

/** A power diagram with no empty cell, and what gave it. */
interface State {
  diagram: PowerDiagram;
  weights: number[];
  cells: PowerCell[];
  areas: number[];
}

/**
 * Splits a polygon into the cells of a power diagram that have the given areas, which add up to its own.
 * The weights come from a damped Newton method (Kitagawa, Mérigot and Thibert, 2019), which converges from any
 * diagram with no empty cell. `sites` are distinct points inside the polygon.
 */
export function tessellate(
  outline: Polygon,
  sites: readonly Corner[],
  targets: readonly number[],
  effort: Effort,
): Polygon[] {
  let state = start(new PowerDiagram(outline, sites), targets);
  for (let round = 0; round < effort.rounds; round++) {
    state = balance(state, targets, ROUGH.tolerance, Math.min(ROUGH.steps, effort.steps));
    const { sites } = state.diagram;
    const middles = state.cells.map(({ polygon }, i) =>
      polygon.length ? centroidOf(polygon) : sites[i]!,
    );
    if (middles.every((at, i) => distance(at, sites[i]!) < AT_REST * Math.sqrt(targets[i]!))) break;
    state = moveSites(state.diagram.movedTo(middles), state, targets);
  }
  state = balance(state, targets, TOLERANCE, effort.steps);
  return state.cells.map((cell) => cell.polygon);
}

function stateOf(diagram: PowerDiagram, weights: number[], before?: State): State {
  const cells = diagram.cells(weights, before?.cells);
  return {
    diagram,
    weights,
    cells,
    areas: cells.map((cell) => areaOf(cell.polygon)),
  };
}

/** Each weight is that of a disc of the right area, but reaches no other site, so each site keeps a cell. */
function start(diagram: PowerDiagram, targets: readonly number[], before?: State): State {
  const weights = targets.map((area, i) => Math.min(area / Math.PI, 0.9 * diagram.clearanceOf(i)));
  return stateOf(diagram, weights, before);
}

/** Carries the weights over to a diagram of the same sites in new places. */
function moveSites(diagram: PowerDiagram, state: State, targets: readonly number[]): State {
  const { sites } = diagram;
  const weights = state.weights.slice();
  for (let attempt = 0; attempt < 3; attempt++) {
    const moved = stateOf(diagram, weights, state);
    const lost = [...moved.areas.keys()].filter(
      (i) => moved.areas[i]! < 1e-3 * Math.min(targets[i]!, state.areas[i]!),
    );
    if (!lost.length) return moved;
    // A site that lost its cell gets the weight that wins back the spot where it stands.
    for (const i of lost) {
      const rivals = state.cells[i]!.across.filter((j) => j >= 0);
      const needed = Math.max(
        weights[i]!,
        ...rivals.map((j) => weights[j]! - distance(sites[i]!, sites[j]!) ** 2),
      );
      weights[i] = needed + targets[i]! / Math.PI;
    }
  }
  return start(diagram, targets, state);
}

function balance(
  state: State,
  targets: readonly number[],
  tolerance: number,
  steps: number,
): State {
  const errorIn = ({ areas }: State): number =>
    areas.reduce((sum, area, i) => sum + (targets[i]! - area) ** 2, 0);
  for (let step = 0, length = 1; step < steps; step++) {
    const { diagram, weights, cells, areas } = state;
    const missing = areas.map((area, i) => targets[i]! - area);
    if (missing.every((part, i) => Math.abs(part) <= tolerance * targets[i]!)) break;
    const change = newtonStep(diagram.sites, cells, missing);
    const error = errorIn(state);
    // A step is shortened until it lessens the error and nearly empties no cell.
    for (length = Math.min(1, length * 4); ; length /= 2) {
      if (length < SHORTEST_STEP) return state;
      const next = stateOf(
        diagram,
        weights.map((weight, i) => weight + length * change[i]!),
        state,
      );
      const keepsAll = next.areas.every(
        (area, i) => area >= 0.1 * Math.min(targets[i]!, areas[i]!),
      );
      if (!keepsAll || errorIn(next) >= error) continue;
      state = next;
      break;
    }
  }
  return state;
}
