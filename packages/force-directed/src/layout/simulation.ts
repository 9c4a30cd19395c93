import { Collisions, gapBetween } from "./collide";
import {
  anchorForces,
  DENSITY,
  fieldForces,
  holdingForces,
  linkForce,
  type BodyForce,
  type Strengths,
} from "./forces";
import { spanningForest } from "./forest";
import { coverage, neighboursOf, type Body, type Graph, type Point, type Size } from "./graph";
import { seededRandom } from "./random";
import { packForest, spread } from "./start";
import { blendViews, confine, fittedView, fromPlot, roomyView, toPlot, type View } from "./view";

export interface SimulationOptions extends Strengths {
  plot: Size;
  velocityDecay: number;
  /** The view of an earlier run whose places the nodes start from. The new run is gentler. */
  resume?: View | undefined;
  /** Whether the nodes that have a start only make way, instead of seeking a better place. */
  anchored?: boolean | undefined;
  /** A place for every node, in the simulation's own space. The run is then gentler too. */
  start?: readonly Point[] | undefined;
  /** Whether the nodes are at rest as they start. They only make way, and return after a drag. */
  holds?: boolean | undefined;
  /** The ticks from full heat to cold. Default: by the size of the graph. */
  ticks?: number | undefined;
}

/** Heat scales the forces. A run starts at 1, or warm if it resumes, and they stop once it is cold. */
const WARM = 0.25;
const COLD = 0.02;
/** The heat of a run from a start that knows the clusters. */
const HALF = 0.5;
/** Above this heat bodies pass through each other, so that tangles can come undone. */
const SOLID = 0.4;
/** How many ticks may follow the last forces, to clear the overlaps that they left. */
const CLEARING_TICKS = 60;
/** How much a crowd that is still squeezed grows in each of those ticks. */
const SWELL = 1.02;
/** The share of the way to the fitted view that one tick covers. */
const VIEW_EASE = 0.2;
/** Bodies of no size would have no charge, and links of no length. */
const LEAST_RADIUS = 0.25;

/**
 * Arranges a graph in a plot, one tick at a time. It reads no clock and its chance is seeded, so
 * equal input gives equal places. d3's own simulation is not used because it starts a timer.
 *
 * A graph normally takes the room that it needs and the view is fitted to it. While a node is fixed
 * or dragged the view has to hold still, so the edges of the plot act as walls instead.
 */
export class Simulation {
  /** Friction, from 0 to 1. It may change between ticks. */
  velocityDecay: number;

  readonly #graph: Graph;
  readonly #plot: Size;
  readonly #bodies: Body[];
  /** Holding forces are made when they are first needed, for the places of that moment. */
  #forces: BodyForce[] | undefined;
  readonly #holds: boolean;
  readonly #random = seededRandom();
  readonly #anchors: BodyForce[];
  readonly #collisions: Collisions;
  readonly #cooling: number;
  readonly #gap: number;
  readonly #topSpeed: number;
  readonly #alwaysWalled: boolean;
  readonly #dragged = new Set<number>();
  #view: View;
  #heat: number;
  #clearingTicks = 0;
  #atRest: boolean;

  constructor(graph: Graph, options: SimulationOptions) {
    const { nodes, links } = graph;
    const { plot, resume, start, holds = false } = options;
    const bodies = nodes.map(({ radius, fixed = false }, index): Body => {
      return {
        index,
        radius: Math.max(radius, LEAST_RADIUS),
        x: 0,
        y: 0,
        vx: 0,
        vy: 0,
        held: fixed,
      };
    });
    const neighbours = neighboursOf(graph);
    const isPlaced = (node: number) => nodes[node]!.start !== undefined;
    const placed = nodes.filter(({ start }) => start).length;

    this.velocityDecay = options.velocityDecay;
    this.#graph = graph;
    this.#plot = plot;
    this.#bodies = bodies;
    this.#atRest = nodes.length === 0;
    this.#holds = holds;
    this.#heat = holds ? 0 : resume ? 1 - ((1 - WARM) * placed) / nodes.length : start ? HALF : 1;
    // An outward push has nothing else to stop it.
    this.#alwaysWalled = options.centerStrength < 0 || nodes.some(({ fixed }) => fixed);
    this.#view = resume && !this.#alwaysWalled ? resume : roomyView(bodies, plot);

    const span = Math.sqrt(coverage(bodies, plot) / DENSITY.crowded);
    start?.forEach(({ x, y }, i) => Object.assign(bodies[i]!, { x, y }));
    nodes.forEach(
      ({ start }, i) => start && Object.assign(bodies[i]!, fromPlot(start, this.#view)),
    );
    if (!start && placed < nodes.length)
      packForest(bodies, spanningForest(graph, neighbours), isPlaced);
    if (placed === 0 && !holds)
      spread(bodies, { width: plot.width * span, height: plot.height * span });
    if (this.#alwaysWalled) confine(bodies, plot, this.#view);
    else if (placed === 0) this.#view = fittedView(bodies, plot);

    const random = this.#random;
    this.#forces = holds
      ? undefined
      : [...fieldForces(bodies, plot, options), linkForce(bodies, links, neighbours)];
    this.#anchors = options.anchored ? anchorForces(isPlaced) : [];
    for (const force of [...(this.#forces ?? []), ...this.#anchors])
      force.initialize?.(bodies, random);
    this.#collisions = new Collisions(bodies, random);
    this.#cooling = COLD ** (1 / (options.ticks ?? tickBudget(graph)));
    this.#gap = gapBetween(bodies, links);
    this.#topSpeed = (span * Math.sqrt(plot.width * plot.height)) / 4;
  }

  get atRest(): boolean {
    return this.#atRest;
  }

  /** How far the run has cooled, from 0 to 1. One that only holds its nodes has no way to go. */
  get progress(): number {
    if (this.#holds) return 0;
    return this.#atRest ? 1 : Math.min(0.99, Math.log(this.#heat) / Math.log(COLD));
  }

  /** Radii are drawn at `view.scale` times their size. */
  get view(): View {
    return this.#view;
  }

  /** Where a node is in the plot. */
  position(node: number): Point {
    return toPlot(this.#bodies[node]!, this.#view);
  }

  /** Where all nodes are, in the simulation's own space. */
  places(): Point[] {
    return this.#bodies.map(({ x, y }) => ({ x, y }));
  }

  /** Holds a node at a point of the plot until it is released. */
  drag(node: number, to: Point): void {
    this.#forces ??= this.#hold();
    const body = Object.assign(this.#bodies[node]!, fromPlot(to, this.#view), { held: true });
    confine([body], this.#plot, this.#view);
    this.#dragged.add(node);
    this.wake();
  }

  release(node: number): void {
    this.#bodies[node]!.held = this.#graph.nodes[node]!.fixed ?? false;
    this.#dragged.delete(node);
    if (this.#holds) this.#forces = undefined;
    this.wake();
  }

  /** Lets the forces act again. */
  wake(): void {
    this.#heat = Math.max(this.#heat, WARM);
    this.#anchors.length = 0;
    this.#clearingTicks = 0;
    this.#atRest = this.#bodies.length === 0;
  }

  tick(): void {
    if (this.#atRest) return;
    const mobility = Math.min(1, (1 - this.velocityDecay) / 0.3);
    const walled = this.#alwaysWalled || this.#dragged.size > 0 || mobility === 0;
    const cold = this.#heat < COLD;
    if (!cold) this.#applyForces();

    let crowding = 1;
    for (let passes = cold ? 6 : this.#heat < SOLID ? 2 : 0; passes > 0; passes--) {
      crowding = this.#collisions.separate(this.#gap, mobility);
      if (walled) confine(this.#bodies, this.#plot, this.#view);
    }
    if (cold) {
      crowding = this.#collisions.separate(0, 0);
      this.#atRest = crowding === 1 || mobility === 0 || ++this.#clearingTicks === CLEARING_TICKS;
    }

    if (walled) return confine(this.#bodies, this.#plot, this.#view);
    if (cold && mobility === 1) this.#expand(this.#atRest ? crowding : Math.min(crowding, SWELL));
    const fitted = fittedView(this.#bodies, this.#plot);
    this.#view = this.#atRest ? fitted : blendViews(this.#view, fitted, VIEW_EASE);
  }

  #applyForces(): void {
    for (const force of [...(this.#forces ??= this.#hold()), ...this.#anchors]) force(this.#heat);
    // However low the friction, motion dies down with the heat.
    const kept = Math.min(1 - this.velocityDecay, 0.5 + 5 * this.#heat);
    const limit = (speed: number) => Math.max(-this.#topSpeed, Math.min(this.#topSpeed, speed));
    for (const body of this.#bodies) {
      body.x += body.vx = body.held ? 0 : limit(body.vx * kept);
      body.y += body.vy = body.held ? 0 : limit(body.vy * kept);
    }
    this.#heat *= this.#cooling;
  }

  #hold(): BodyForce[] {
    const forces = holdingForces(this.#bodies, this.#graph.links, neighboursOf(this.#graph));
    for (const force of forces) force.initialize?.(this.#bodies, this.#random);
    return forces;
  }

  /** Growing every distance alike clears whatever overlap the collisions could not. */
  #expand(factor: number): void {
    for (const body of this.#bodies) {
      body.x *= factor;
      body.y *= factor;
    }
  }
}

/**
 * The ticks from full heat to cold. A small graph can afford many. A large one needs few, since its
 * start is close to its rest, unless it has cycles, which the start knows nothing of.
 */
function tickBudget({ nodes, links }: Graph): number {
  const least = links.length < nodes.length ? 40 : 120;
  return Math.max(least, Math.min(180, 2700 / Math.sqrt(nodes.length), 85_000 / nodes.length));
}
