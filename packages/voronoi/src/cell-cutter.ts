import type { Corner, Polygon } from "./polygon";

/** The part of a polygon where one site's power, its squared distance less its weight, is the lowest. */
export interface PowerCell {
  polygon: Polygon;
  /** For each corner, the site across the side that ends there, or -1 at the outline. */
  across: number[];
}

/** A corner is kept as its x, its y, and the site across. */
const STRIDE = 3;

/** Cuts an outline down to one cell after another. A diagram takes very many cuts, so they reuse two buffers. */
export class CellCutter {
  private corners: Float64Array;
  private spare: Float64Array;
  private end = 0;

  constructor(
    private readonly outline: Polygon,
    mostCuts: number,
  ) {
    // A cut adds one corner at most, or a few where rounding has left a sliver slightly concave.
    this.corners = new Float64Array(2 * STRIDE * (outline.length + mostCuts));
    this.spare = this.corners.slice();
  }

  /** Starts from the whole outline. */
  reset(): void {
    const { corners, outline } = this;
    for (let k = 0; k < outline.length; k++) {
      corners[STRIDE * k] = outline[k]![0];
      corners[STRIDE * k + 1] = outline[k]![1];
      corners[STRIDE * k + 2] = -1;
    }
    this.end = STRIDE * outline.length;
  }

  /** Leaves what a site keeps against the site with some index, whose weight is less by `lead`. */
  cede(site: Corner, other: Corner, lead: number, index: number): void {
    const { corners, spare, end } = this;
    const nx = other[0] - site[0];
    const ny = other[1] - site[1];
    const limit = (nx * nx + ny * ny + lead) / 2 + site[0] * nx + site[1] * ny;
    let loses = false;
    for (let k = 0; k < end && !loses; k += STRIDE)
      loses = corners[k]! * nx + corners[k + 1]! * ny > limit;
    if (!loses) return;

    let kept = 0;
    for (let a = end - STRIDE, b = 0; b < end; a = b, b += STRIDE) {
      const from = corners[a]! * nx + corners[a + 1]! * ny - limit;
      const to = corners[b]! * nx + corners[b + 1]! * ny - limit;
      if (from > 0 !== to > 0) {
        const t = from / (from - to);
        spare[kept++] = corners[a]! + (corners[b]! - corners[a]!) * t;
        spare[kept++] = corners[a + 1]! + (corners[b + 1]! - corners[a + 1]!) * t;
        spare[kept++] = from > 0 ? index : corners[b + 2]!;
      }
      if (to <= 0) for (let part = 0; part < STRIDE; part++) spare[kept++] = corners[b + part]!;
    }
    this.corners = spare;
    this.spare = corners;
    this.end = kept;
  }

  someCorner(test: (x: number, y: number) => boolean): boolean {
    const { corners, end } = this;
    for (let k = 0; k < end; k += STRIDE) if (test(corners[k]!, corners[k + 1]!)) return true;
    return false;
  }

  get cell(): PowerCell {
    const { corners } = this;
    const count = this.end / STRIDE;
    const polygon = new Array<Corner>(count);
    const across = new Array<number>(count);
    for (let k = 0; k < count; k++) {
      polygon[k] = [corners[STRIDE * k]!, corners[STRIDE * k + 1]!];
      across[k] = corners[STRIDE * k + 2]! | 0;
    }
    return { polygon, across };
  }
}
