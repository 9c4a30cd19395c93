import type { Color } from "../../base/color/color";
import { MIXED } from "../../model/rows/data-item";
import { neutralOn, readableOn } from "../../base/color/contrast";
import { realParentOf, type TreeItem } from "../../model/tree/tree-item";
import { isFixedColor, type Ink } from "../../style/paint";
import type { Palette } from "../../style/palette";

const STEPS = 4;
const LEADERS = 2 ** (STEPS - 1);

/** The siblings that are large enough for a step before the last, largest first. Siblings may be too many to sort for it. */
function leadersOf(siblings: readonly TreeItem[]): TreeItem[] {
  const leaders: TreeItem[] = [];
  siblings.forEach((item) => {
    let place = leaders.length;
    while (place && leaders[place - 1]!.size < item.size) place--;
    if (place === LEADERS) return;
    leaders.splice(place, 0, item);
    if (leaders.length > LEADERS) leaders.pop();
  });
  return leaders;
}

/** A dark colour is varied towards black and a light one towards white, so that all its shades take one ink. */
function shadeOf(base: Color, range: number, share: number): Color {
  const isDark = readableOn(base).r > 127;
  return base.lighten(isDark ? -range * share : range * share);
}

/** The fills of a tree's nodes at rest. It is good until a setting changes. */
export class BaseFills {
  private readonly known = new Map<TreeItem, Ink | undefined>();
  private readonly leaders = new Map<TreeItem | undefined, TreeItem[]>();
  private readonly palette: Color[] = [];
  private pins?: Map<string, Color>;
  private readonly shades = new Map<Color, Color[]>();

  constructor(
    private readonly colors: Palette,
    private readonly surface: Color,
    /** What templates and data give a node, if anything. */
    private readonly assigned: (item: TreeItem) => Ink | undefined,
    private readonly shading = 0,
  ) {}

  /** A sliver is too thin to be told from its neighbours. These all take the last shade, or they would shimmer. */
  of(item: TreeItem, isSliver = false): Ink | undefined {
    return this.assigned(item) ?? this.unassigned(item, isSliver);
  }

  /** What a node has when nothing is assigned to it: an automatic colour, or its parent's. */
  unassigned(item: TreeItem, isSliver = false): Ink | undefined {
    return this.automatic(item) ?? this.shade(this.inherited(item), item, isSliver);
  }

  private inherited(item: TreeItem): Ink | undefined {
    let fill = this.known.get(item.up!);
    if (fill) return fill;
    const chain: TreeItem[] = [];
    for (let each = realParentOf(item); !fill && each?.up; each = realParentOf(each)) {
      fill = this.known.get(each);
      if (fill) break;
      chain.push(each);
      fill = this.assigned(each) ?? this.automatic(each);
    }
    for (const each of chain) this.known.set(each, fill);
    return fill;
  }

  /** Each doubling of an item's rank among its siblings is a step further from the colour. Steps keep the paints few. */
  private shade(fill: Ink | undefined, item: TreeItem, isLast: boolean): Ink | undefined {
    if (!this.shading || !isFixedColor(fill)) return fill;
    const rank = isLast ? -1 : this.rankOf(item.usual ?? item);
    // Every other level is half a step further, so that a largest child differs from its parent.
    const step = 2 * (rank < 0 ? STEPS : Math.ceil(Math.log2(rank + 1))) + (item.level % 2);
    let shades = this.shades.get(fill);
    if (!shades) this.shades.set(fill, (shades = []));
    return (shades[step] ??= shadeOf(fill, this.shading, step / (2 * STEPS + 1)));
  }

  /** An item's place among the leaders of its siblings, or -1. */
  private rankOf(item: TreeItem): number {
    const { up } = item;
    let leaders = this.leaders.get(up);
    if (!leaders) this.leaders.set(up, (leaders = leadersOf(up!.children)));
    return leaders.indexOf(item);
  }

  private automatic(item: TreeItem): Ink | undefined {
    const { colorBeneath } = item;
    if (colorBeneath) return colorBeneath === MIXED ? neutralOn(this.surface) : colorBeneath;
    if (item.colorIndex !== undefined)
      return (this.palette[item.colorIndex] ??=
        (this.pins ??= this.colors.pins?.())?.get(item.name.normalize()) ??
        this.colors.getIndex(item.colorIndex));
    const isNeutral = item.isGroup && item.children[0]!.colorIndex !== undefined;
    return isNeutral ? neutralOn(this.surface) : undefined;
  }
}
