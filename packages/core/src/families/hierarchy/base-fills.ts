import type { Color } from "../../base/color/color";
import { MIXED } from "../../data/rows/data-item";
import { neutralOn } from "../../base/color/contrast";
import type { TreeItem } from "../../data/tree/tree-item";
import type { Paint } from "../../scene/sprites/paint";
import type { ColorSet } from "../../settings/color-set";

/** The fills of a tree's nodes at rest. It is good until a setting changes. */
export class BaseFills {
  private readonly known = new Map<TreeItem, Paint | undefined>();

  constructor(
    private readonly colors: ColorSet,
    private readonly surface: Color,
    /** What templates and data give a node, if anything. */
    private readonly assigned: (item: TreeItem) => Paint | undefined,
  ) {}

  of(item: TreeItem): Paint | undefined {
    return this.assigned(item) ?? this.unassigned(item);
  }

  /** What a node has when nothing is assigned to it: an automatic colour, or its parent's. */
  unassigned(item: TreeItem): Paint | undefined {
    let fill = this.automatic(item) ?? this.known.get(item.up!);
    if (fill) return fill;
    const chain: TreeItem[] = [];
    for (let each = item.realParent; !fill && each?.up; each = each.realParent) {
      fill = this.known.get(each);
      if (fill) break;
      chain.push(each);
      fill = this.assigned(each) ?? this.automatic(each);
    }
    for (const each of chain) this.known.set(each, fill);
    return fill;
  }

  private automatic(item: TreeItem): Paint | undefined {
    const { colorBeneath } = item;
    if (colorBeneath) return colorBeneath === MIXED ? neutralOn(this.surface) : colorBeneath;
    if (item.colorIndex !== undefined) return this.colors.getIndex(item.colorIndex);
    const isNeutral = item.isGroup && item.children[0]!.colorIndex !== undefined;
    return isNeutral ? neutralOn(this.surface) : undefined;
  }
}
