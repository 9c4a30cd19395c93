import { boundsOf, type Corner, type Polygon } from "./polygon";

/** The part of a polygon where one site's power, its squared distance less its weight, is the lowest. */
export interface PowerCell {
  polygon: Polygon;
  /** For each corner, the site across the side that ends there, or -1 at the outline. */
  across: number[];
}

/** A box of sites in a k-d tree. A leaf lists its sites. */
interface Branch {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
  heaviest: number;
  members: number[];
  halves?: [Branch, Branch];
}

const LEAF_SIZE = 12;

/** The power diagrams of some sites inside a polygon, for any weights. */
export class PowerDiagram {
  private readonly root: Branch;

  constructor(
    private readonly outline: Polygon,
    readonly sites: readonly Corner[],
  ) {
    this.root = this.branch(sites.map((_, i) => i));
  }

  /** `before` is a similar diagram, whose neighbours are tried first. A cell may be empty. */
  cells(weights: ArrayLike<number>, before?: readonly PowerCell[]): PowerCell[] {
    weigh(this.root, weights);
    const { sites, outline, root } = this;
    const whole: PowerCell = { polygon: outline, across: outline.map(() => -1) };
    const tried = new Int32Array(sites.length).fill(-1);
    const meet = (cell: PowerCell, i: number, others: readonly number[]): PowerCell => {
      for (const j of others) {
        if (j < 0 || j === i || tried[j] === i) continue;
        tried[j] = i;
        cell = cede(cell, sites[i]!, sites[j]!, weights[i]! - weights[j]!, j);
      }
      return cell;
    };
    const search = (cell: PowerCell, i: number, branch: Branch): PowerCell => {
      const { halves } = branch;
      if (branch !== root && !mayClaim(branch, cell.polygon, sites[i]!, weights[i]!)) return cell;
      if (!halves) return meet(cell, i, branch.members);
      const near = nearerOf(halves, sites[i]!);
      return search(search(cell, i, halves[near]), i, halves[1 - near]!);
    };
    return sites.map((_, i) => search(before ? meet(whole, i, before[i]!.across) : whole, i, root));
  }

  /** The squared distance from a site to the nearest other. */
  clearanceOf(i: number): number {
    const { sites } = this;
    const site = sites[i]!;
    const search = (least: number, branch: Branch): number => {
      if (gapTo(branch, site) >= least) return least;
      const { halves, members } = branch;
      if (halves) {
        const near = nearerOf(halves, site);
        return search(search(least, halves[near]), halves[1 - near]!);
      }
      for (const j of members)
        if (j !== i)
          least = Math.min(least, (sites[j]![0] - site[0]) ** 2 + (sites[j]![1] - site[1]) ** 2);
      return least;
    };
    return search(Infinity, this.root);
  }

  private branch(members: number[]): Branch {
    const { sites } = this;
    const { x, y, width, height } = boundsOf(members.map((i) => sites[i]!));
    const branch: Branch = { x0: x, y0: y, x1: x + width, y1: y + height, heaviest: 0, members };
    if (members.length <= LEAF_SIZE) return branch;
    const axis = width > height ? 0 : 1;
    members.sort((a, b) => sites[a]![axis] - sites[b]![axis]);
    const half = members.length >> 1;
    branch.halves = [this.branch(members.slice(0, half)), this.branch(members.slice(half))];
    return branch;
  }
}

function weigh(branch: Branch, weights: ArrayLike<number>): number {
  const { halves, members } = branch;
  return (branch.heaviest = halves
    ? Math.max(weigh(halves[0], weights), weigh(halves[1], weights))
    : members.reduce((most, i) => Math.max(most, weights[i]!), -Infinity));
}

/** The squared distance from a point to a branch's box. */
function gapTo({ x0, y0, x1, y1 }: Branch, point: Corner): number {
  const dx = Math.max(x0 - point[0], 0, point[0] - x1);
  const dy = Math.max(y0 - point[1], 0, point[1] - y1);
  return dx * dx + dy * dy;
}

function nearerOf(halves: [Branch, Branch], point: Corner): 0 | 1 {
  return gapTo(halves[0], point) < gapTo(halves[1], point) ? 0 : 1;
}

/** A site that takes any of a convex cell takes one of its corners. */
function mayClaim(branch: Branch, polygon: Polygon, site: Corner, weight: number): boolean {
  for (const corner of polygon) {
    const own = (corner[0] - site[0]) ** 2 + (corner[1] - site[1]) ** 2 - weight;
    if (gapTo(branch, corner) - branch.heaviest < own) return true;
  }
  return false;
}

/** What a site's cell keeps against another site, whose weight is less by `lead`. */
function cede(
  cell: PowerCell,
  site: Corner,
  other: Corner,
  lead: number,
  index: number,
): PowerCell {
  const { polygon, across } = cell;
  const nx = other[0] - site[0];
  const ny = other[1] - site[1];
  const limit = (nx * nx + ny * ny + lead) / 2 + site[0] * nx + site[1] * ny;
  let loses = false;
  for (let k = 0; k < polygon.length && !loses; k++)
    loses = polygon[k]![0] * nx + polygon[k]![1] * ny > limit;
  if (!loses) return cell;

  const kept: PowerCell = { polygon: [], across: [] };
  let a = polygon[polygon.length - 1]!;
  let from = a[0] * nx + a[1] * ny - limit;
  for (let k = 0; k < polygon.length; k++) {
    const b = polygon[k]!;
    const to = b[0] * nx + b[1] * ny - limit;
    if (from > 0 !== to > 0) {
      const t = from / (from - to);
      kept.polygon.push([a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t]);
      kept.across.push(from > 0 ? index : across[k]!);
    }
    if (to <= 0) {
      kept.polygon.push(b);
      kept.across.push(across[k]!);
    }
    a = b;
    from = to;
  }
  return kept;
}
