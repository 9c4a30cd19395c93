/** The heights of a row of slots that only ever rise. Both operations take logarithmic time. */
export class Skyline {
  /** For each branch of a binary tree over the slots: its highest point, and its lowest floor. */
  private readonly peak: Float64Array;
  private readonly floor: Float64Array;

  constructor(
    private readonly size: number,
    ground = 0,
  ) {
    this.peak = new Float64Array(4 * size).fill(ground);
    this.floor = this.peak.slice();
  }

  /** The greatest height from one slot to another, both included. */
  height(first: number, last = first): number {
    return this.raise(first, last, -Infinity);
  }

  /** Lays something on top of the slots, and gives the height at which it rests. */
  stack(first: number, last: number, thickness: number): number {
    const base = this.height(first, last);
    this.raise(first, last, base + thickness);
    return base;
  }

  /** Brings the slots up to at least `height`, and gives their greatest height. */
  raise(first: number, last: number, height: number): number {
    const { peak, floor } = this;
    const visit = (branch: number, low: number, high: number): number => {
      if (last < low || high < first) return -Infinity;
      peak[branch] = Math.max(peak[branch]!, height);
      if (first <= low && high <= last) {
        floor[branch] = Math.max(floor[branch]!, height);
        return peak[branch];
      }
      const half = (low + high) >> 1;
      const within = Math.max(visit(2 * branch, low, half), visit(2 * branch + 1, half + 1, high));
      return Math.max(floor[branch]!, within);
    };
    return visit(1, 0, this.size - 1);
  }
}
