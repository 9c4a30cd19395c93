import { Percent, type Length, type Point, type Size } from "@ramify/core";
import { sameSize, toPixels } from "@ramify/core/internal";
import type { Strengths } from "./forces";
import type { GraphLink } from "./graph";
import { Simulation } from "./simulation";
import {
  grouped,
  isComposed,
  padded,
  startClusters,
  startNetwork,
  type GroupFinder,
} from "./network";
import { loosened } from "./compose";
import { atOnce } from "./at-once";

/** A node as the arrangement sees it. */
export interface Member {
  /** What stays the same from one request to the next. */
  key: number;
  radius: number;
  fixed: boolean;
  /** Where the user put it. */
  x: Length | undefined;
  y: Length | undefined;
  /** The name of the group that it is to lie with, if any. */
  cluster?: string | undefined;
}

/** Where the nodes are at rest, as shares of the width and the height, and the scale of their radii. */
export interface Places {
  of: ReadonlyMap<number, Point>;
  scale: number;
}

export interface Request extends Strengths {
  members: readonly Member[];
  links: readonly GraphLink[];
  size: Size;
  /** Pixels along the edges that nodes keep out of. */
  margin: number;
  /** Whether the graph is links between equals, and no tree. `isRoomy` says that their length is left open. */
  isNetwork?: boolean;
  isRoomy?: boolean;
  findGroups?: GroupFinder;
}

/** Carries nodes' places from one simulation to the next, as data, size and forces change. */
export class Arrangement {
  private request?: Request;
  private simulation?: Simulation;
  /** The work that makes the simulation of a network, while it is under way. */
  private starting?: Generator<number | void, Simulation>;
  /** Whether the simulation only keeps a layout that was composed. */
  private holds = false;
  private restored?: Places;
  private indices = new Map<number, number>();
  /** Where the user has put fixed nodes, as shares of the width and the height. */
  private dropped = new Map<number, Point>();
  /** Whether places were restored since the last request. */
  private isStale = false;
  private grabbed?: Point & { key: number };
  /** Whether the nodes are on their way from their first start, and nobody has interfered. */
  private isFirstRun = true;
  private velocityDecay = 0;

  /** How far a network that is being composed has got, from 0 to 1. */
  private composed = 0;

  /** Grows whenever a node may have moved. */
  steps = 0;

  get atRest(): boolean {
    return !this.starting && (this.simulation?.atRest ?? true);
  }

  /** Whether the nodes have no places yet. */
  get isStarting(): boolean {
    return !!this.starting;
  }

  /** How far the present work has got, from 0 to 1. */
  get progress(): number {
    return this.starting ? this.composed : (this.simulation?.progress ?? 1);
  }

  get isDragging(): boolean {
    return !!this.grabbed;
  }

  /** How far the graph is scaled down to fit. */
  get scale(): number {
    return this.simulation?.view.scale ?? 1;
  }

  /** Restarts the simulation, unless the request is the same as the last. */
  update(request: Request, isNewData: boolean): void {
    const { request: last, simulation } = this;
    if (last && !this.isStale && isSame(last, request)) return;
    this.isStale = false;
    this.steps++;
    const { size, margin } = request;
    const plot = inset(request);
    const lastPlot = last && inset(last);
    const resized = !!last && !sameSize(last.size, size);
    // A size that changes as the page loads must not make the picture depend on when it did.
    const mayResume =
      simulation && last?.members.length && !(this.isFirstRun && resized && !isNewData);
    // A composed layout has no forces to find many newcomers their places.
    const isNew = ({ key }: Member): boolean => !this.indices.has(key);
    const isClustered = request.members.some(({ cluster }) => cluster);
    const isRegrouped = ({ key, cluster }: Member): boolean =>
      last!.members[this.indices.get(key) ?? -1]?.cluster !== cluster;
    const resumes =
      mayResume &&
      !request.members.some(isRegrouped) &&
      !(this.holds && request.members.filter(isNew).length > NEWCOMERS * request.members.length);
    const carry = carrier(lastPlot ?? plot, plot, this.holds);
    const { restored } = this;
    this.restored = undefined;

    const nodes = request.members.map((member) => {
      const { key, radius, fixed, x, y } = member;
      const index = resumes ? this.indices.get(key) : undefined;
      const isPlacedAnew = index !== undefined && !samePlace(last!.members[index]!, member);
      if (isPlacedAnew) this.dropped.delete(key);
      const drop = (fixed ? this.dropped.get(key) : undefined) ?? restored?.of.get(key);
      const [left, top] = drop ? [drop.x * size.width, drop.y * size.height] : [x, y];
      const given = (left ?? top) !== undefined && {
        x: toPixels(left ?? MIDDLE, size.width) - margin,
        y: toPixels(top ?? MIDDLE, size.height) - margin,
      };
      const stays =
        index !== undefined && !isPlacedAnew && !(given && fixed) && !restored?.of.has(key);
      return {
        radius,
        fixed,
        start: stays ? carry(simulation!.position(index)) : given || undefined,
      };
    });

    const isFree =
      request.isNetwork &&
      request.members.every(({ fixed, x, y }) => !fixed && (x ?? y) === undefined);
    const bare = { nodes, links: request.links };
    const graph = isFree && request.isRoomy ? padded(bare, plot) : bare;
    const options = { ...request, plot, velocityDecay: this.velocityDecay };
    const isRestored = !!restored && request.members.every(({ key }) => restored.of.has(key));
    this.starting = undefined;
    this.holds =
      isClustered || (!!isFree && (!resumes || this.holds) && isComposed(graph, request));
    if ((isFree || isClustered) && !resumes && !restored) {
      [this.simulation, this.composed] = [undefined, 0];
      this.starting = isClustered
        ? startClusters(
            graph,
            request.members.map(({ cluster }) => cluster),
            options,
          )
        : startNetwork(graph, options, request.findGroups);
      while (!this.holds && this.starting) this.tick();
    } else {
      const view = restored
        ? { x: plot.width / 2, y: plot.height / 2, scale: restored.scale }
        : resumes && { ...simulation.view, ...carry(simulation.view) };
      const links = isFree ? loosened(atOnce(grouped(graph, request.findGroups))) : graph.links;
      this.simulation = new Simulation(
        { ...graph, links },
        {
          ...options,
          resume: view || undefined,
          anchored: !!resumes && isNewData && !this.isFirstRun,
          holds: isRestored || (this.holds && !!resumes),
        },
      );
    }
    this.isFirstRun = !resumes && !restored;
    this.request = request;
    this.indices = new Map(request.members.map(({ key }, index) => [key, index]));
    if (this.grabbed) this.drag(this.grabbed.key, { x: 0, y: 0 });
  }

  /** Less friction may let nodes move that had stopped short; more never does. */
  setFriction(velocityDecay: number): void {
    const { simulation } = this;
    if (simulation?.atRest && velocityDecay < this.velocityDecay) simulation.wake();
    this.velocityDecay = velocityDecay;
    if (simulation) simulation.velocityDecay = velocityDecay;
  }

  tick(): void {
    this.steps++;
    const step = this.starting?.next();
    if (!step) this.simulation?.tick();
    else if (step.done) [this.simulation, this.starting] = [step.value, undefined];
    else this.composed = step.value ?? this.composed;
    if (this.atRest) this.isFirstRun = false;
  }

  position(key: number): Point | undefined {
    const index = this.indices.get(key);
    if (index === undefined || !this.simulation) return undefined;
    const { x, y } = this.simulation.position(index);
    return { x: x + this.request!.margin, y: y + this.request!.margin };
  }

  /** Moves a node by some pixels, and holds it there until `drop`. */
  drag(key: number, shift: Point): void {
    const index = this.indices.get(key);
    if (index === undefined || !this.simulation) return void (this.grabbed = undefined);
    const { x, y } = this.grabbed ?? this.simulation!.position(index);
    this.grabbed = { key, x: x + shift.x, y: y + shift.y };
    this.simulation!.drag(index, this.grabbed);
    this.steps++;
    this.isFirstRun = false;
    const [{ members, size }, place] = [this.request!, this.position(key)!];
    if (members[index]!.fixed)
      this.dropped.set(key, { x: place.x / size.width, y: place.y / size.height });
  }

  /** Where the user has put a fixed node, as shares of the width and the height. */
  dropOf(key: number): Point | undefined {
    return this.dropped.get(key);
  }

  /** Replaces all such places, from the next request on. */
  restoreDrops(drops: readonly [key: number, place: Point][]): void {
    this.isStale =
      drops.length > 0 || !!this.request?.members.some(({ key }) => this.dropped.has(key));
    this.dropped = new Map(drops);
  }

  /** Where a node is, as shares of the width and the height. */
  shareOf(key: number): Point | undefined {
    const [place, size] = [this.position(key), this.request?.size];
    return place && { x: place.x / size!.width, y: place.y / size!.height };
  }

  /** Starts the next request from these places, at rest. */
  restorePlaces(places: Places): void {
    [this.restored, this.isStale] = [places, true];
  }

  drop(): void {
    if (this.grabbed) this.simulation!.release(this.indices.get(this.grabbed.key)!);
    this.grabbed = undefined;
  }
}

const MIDDLE = /* @__PURE__ */ new Percent(50);

/** The share of a composed network that may be new before all of it is composed afresh. */
const NEWCOMERS = 0.05;

/** Takes points from one plot to another. A `uniform` carrier keeps their shape. */
function carrier(from: Size, to: Size, uniform: boolean): (point: Point) => Point {
  const [across, down] = [to.width / from.width, to.height / from.height];
  const both = Math.min(to.width, to.height) / Math.min(from.width, from.height);
  return ({ x, y }) => ({ x: x * (uniform ? both : across), y: y * (uniform ? both : down) });
}

function inset({ size, margin }: Request): Size {
  return {
    width: Math.max(1, size.width - 2 * margin),
    height: Math.max(1, size.height - 2 * margin),
  };
}

function samePlace(a: Member, b: Member): boolean {
  return `${a.x} ${a.y}` === `${b.x} ${b.y}`;
}

function isSame(a: Request, b: Request): boolean {
  const sameLists = <T>(one: readonly T[], other: readonly T[], same: (p: T, q: T) => boolean) =>
    one.length === other.length && one.every((entry, i) => same(entry, other[i]!));
  return (
    sameSize(a.size, b.size) &&
    a.isRoomy === b.isRoomy &&
    a.centerStrength === b.centerStrength &&
    a.manyBodyStrength === b.manyBodyStrength &&
    sameLists(
      a.members,
      b.members,
      (p, q) =>
        p.key === q.key &&
        p.radius === q.radius &&
        p.fixed === q.fixed &&
        p.cluster === q.cluster &&
        samePlace(p, q),
    ) &&
    sameLists(
      a.links,
      b.links,
      (p, q) =>
        p.source === q.source &&
        p.target === q.target &&
        p.distance === q.distance &&
        p.strength === q.strength,
    )
  );
}
