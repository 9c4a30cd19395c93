import { CellCutter, type PowerCell } from "./cell-cutter";
import { boundsOf, type Corner, type Polygon } from "./polygon";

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
    private readonly cutter = new CellCutter(outline, sites.length),
  ) {
    this.root = this.branch(sites.map((_, i) => i));
  }

  /** The diagrams of the same sites in other places. */
  movedTo(sites: readonly Corner[]): PowerDiagram {
    return new PowerDiagram(this.outline, sites, this.cutter);
  }

  /** `before` is a similar diagram, whose neighbours are tried first. A cell may be empty. */
  cells(weights: ArrayLike<number>, before?: readonly PowerCell[]): PowerCell[] {
    weigh(this.root, weights);
    const { sites, cutter, root } = this;
    const tried = sites.map(() => -1);
    const meet = (i: number, others: readonly number[]): void => {
      for (let k = 0; k < others.length; k++) {
        const j = others[k]!;
        if (j < 0 || j === i || tried[j] === i) continue;
        tried[j] = i;
        cutter.cede(sites[i]!, sites[j]!, weights[i]! - weights[j]!, j);
      }
    };
    const search = (i: number, branch: Branch): void => {
      const { halves } = branch;
      if (branch !== root && !mayClaim(branch, cutter, sites[i]!, weights[i]!)) return;
      if (!halves) return meet(i, branch.members);
      const near = nearerOf(halves, sites[i]!);
      search(i, halves[near]);
      search(i, halves[1 - near]!);
    };
    return sites.map((_, i) => {
      cutter.reset();
      if (before) meet(i, before[i]!.across);
      search(i, root);
      return cutter.cell;
    });
  }

  /** The squared distance from a site to the nearest other. */
  clearanceOf(i: number): number {
    const { sites } = this;
    const site = sites[i]!;
    const search = (least: number, branch: Branch): number => {
      if (gapTo(branch, site[0], site[1]) >= least) return least;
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
function gapTo({ x0, y0, x1, y1 }: Branch, x: number, y: number): number {
  const dx = Math.max(x0 - x, 0, x - x1);
  const dy = Math.max(y0 - y, 0, y - y1);
  return dx * dx + dy * dy;
}

function nearerOf(halves: [Branch, Branch], site: Corner): 0 | 1 {
  return gapTo(halves[0], site[0], site[1]) < gapTo(halves[1], site[0], site[1]) ? 0 : 1;
}

/** A site that takes any of a convex cell takes one of its corners. */
function mayClaim(branch: Branch, cell: CellCutter, site: Corner, weight: number): boolean {
  return cell.someCorner(
    (x, y) =>
      gapTo(branch, x, y) - branch.heaviest < (x - site[0]) ** 2 + (y - site[1]) ** 2 - weight,
  );
}
