import type { Size, TreeItem } from "@ramify/core";
import { clamp } from "@ramify/core/internal";
import { cellOf, cutBy, placeInSlots, type Cut } from "./cuts";
import type { Cell, Edges, Tiling } from "./tilings";

/** The cuts of one parent, and the slot of each child. That of the part which no child accounts for has no key. */
interface Arrangement {
  cut: Cut;
  slots: Map<TreeItem | undefined, Cell>;
}

/**
 * One arrangement for all periods: that of the usual tree, which has every node at its mean share. A period
 * moves the cuts and changes none, so siblings keep their places whichever of them it has.
 */
export class UsualTiling {
  private readonly arrangements = new Map<TreeItem, Arrangement | undefined>();
  /** Where each usual parent is in the usual picture. */
  private readonly boxes = new Map<TreeItem, Edges>();

  constructor(
    private readonly tile: Tiling,
    private readonly size: Size,
    /** Puts usual siblings in order. */
    private readonly compare: (a: TreeItem, b: TreeItem) => number,
  ) {}

  /** The tiling for a node's children. The first node that is asked for fills the view. */
  for(usual: TreeItem): Tiling {
    return (parent, x0, y0, x1, y1) => {
      if (!this.arrangements.has(usual))
        this.arrangements.set(usual, this.arrange(usual, parent.depth));
      const arrangement = this.arrangements.get(usual);
      if (arrangement)
        placeInSlots(arrangement, parent.children, ({ data }) => data?.usual, { x0, y0, x1, y1 });
      else this.tile(parent, x0, y0, x1, y1);
    };
  }

  private arrange(usual: TreeItem, depth: number): Arrangement | undefined {
    const cells = usual.children
      .toSorted(this.compare)
      .map((child) => cellOf(child.size / usual.size, child));
    const all = [...cells, cellOf(usual.spare / usual.size)];
    const { width, height } = this.size;
    const box = this.boxes.get(usual) ?? { x0: 0, y0: 0, x1: width, y1: height };
    // Only the shape matters, and a rare branch may be too small in the mean to be cut exactly.
    const y1 = 1000 * clamp((box.y1 - box.y0) / (box.x1 - box.x0) || 1, 1e-3, 1e3);
    const used = all.filter(({ value }) => value > 0);
    const cut = cutBy(this.tile, used, depth, { x0: 0, y0: 0, x1: 1000, y1 });
    for (const cell of cells)
      if (cell.data!.children.length) this.boxes.set(cell.data!, { ...cell });
    // What takes no room in any period may do so once some of the rows that cancel in it are toggled off.
    if (cut) cut[0]!.children = cut[0]!.children.concat(all.filter(({ value }) => !value));
    return cut && { cut, slots: new Map(all.map((cell) => [cell.data, cell])) };
  }
}
