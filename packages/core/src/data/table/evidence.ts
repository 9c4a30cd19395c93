import type { Line } from "./line";

/**
 * What marks a row as a possible total, and the evidence that this gives, in bits. Arithmetic adds to
 * it, and a row so marked that is no sum takes `miss` away from all of its form.
 */
const MARKS = {
  /** A bare word for "total", or that word with the name of the group. */
  labelled: { prior: 9, miss: 1 },
  /** A name that holds such a word among others. */
  worded: { prior: 7, miss: 3 },
  /** The row of a group itself, with the levels below it blank. */
  own: { prior: 5, miss: 6 },
  /** Fewer cells filled in than its neighbours have. */
  sparse: { prior: 3, miss: 6 },
  plain: { prior: 1, miss: 6 },
};
export type Mark = keyof typeof MARKS;

/** The evidence from a total that covers a whole group and stands at its edge. */
export const AT_EDGE = 3;
/** With this much evidence rows are left out, and with the lesser amount they are pointed out. */
export const CERTAIN = 12;
export const DOUBTFUL = 8;

/**
 * One way in which a table may write its totals, such as labelled and below their rows. A table keeps
 * to its ways, so the evidence of all such rows is pooled: ten small sums prove what one cannot.
 */
export class Form {
  /** The rows that are sums. */
  readonly totals: Line[] = [];
  /** The rows that are not. */
  readonly misses: Line[] = [];
  private bits = 0;
  private isAtEdge = false;

  constructor(readonly mark: Mark) {}

  get evidence(): number {
    if (!this.totals.length) return 0;
    return MARKS[this.mark].prior + this.bits + (this.isAtEdge ? AT_EDGE : 0);
  }

  hit(lines: readonly Line[], bits: number, isAtEdge: boolean): void {
    for (const line of lines) this.totals.push(line);
    this.bits += bits;
    this.isAtEdge ||= isAtEdge;
  }

  miss(line: Line): void {
    this.misses.push(line);
    this.bits -= MARKS[this.mark].miss;
  }
}
