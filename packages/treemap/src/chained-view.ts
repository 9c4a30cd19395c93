import type { TreeItem } from "@ramify/core";
import { ancestorsOf, TreeView } from "@ramify/core/internal";
import { chainFrom } from "./chains";

/** A treemap's view, in which a chain of only children counts as one level. */
export class ChainedView extends TreeView {
  /** It does so unless a number of levels was asked for. */
  get joinsChains(): boolean {
    return typeof this.run.options.maxLevels !== "number";
  }

  readonly nextInChain = (item: TreeItem): TreeItem | undefined => {
    const only = !item.spare && !item.isGroup && this.model.soleOf(item.children);
    return only && !only.isGroup && this.canEnter(only) && this.joinsChains ? only : undefined;
  };

  /** Where levels go by chains or by room, the layout decides how many there are. */
  override opens(item: TreeItem, depth: number): boolean {
    return super.opens(item, this.joinsChains ? Math.min(depth, 1) : depth);
  }

  /** Goes up one level, or to the top of a chain and one level more. */
  override drillUp(): void {
    let { parent } = this.root;
    while (parent && this.nextInChain(parent)) parent = parent.parent;
    this.drillTo(parent);
  }

  /** A click leads to the end of a chain, and past one that fills the view already. */
  endFrom(item: TreeItem): TreeItem | undefined {
    const { nextInChain, root } = this;
    const first = this.stepFrom(item, true);
    if (!first || item === root) return first;
    const last = chainFrom(first, nextInChain).at(-1)!;
    const further = nextInChain(root) && ancestorsOf(item).find((each) => each.up === last);
    return further && this.canEnter(further) ? chainFrom(further, nextInChain).at(-1) : last;
  }
}
