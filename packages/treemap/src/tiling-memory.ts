import type { Size, TreeItem } from "@ramify/core";
import { usualOrder } from "@ramify/core/internal";
import type { TreeMapOptions } from "./layout";
import { StableTiling } from "./stable";
import type { Tiling } from "./tilings";
import { UsualTiling } from "./usual";

export interface TilingSettings {
  tile: Tiling;
  size: Size;
  sorting: Parameters<typeof usualOrder>[0] | CallableFunction;
  stable: boolean;
}

/** The cuts that hold a treemap still. They are worth keeping only while all but the values stays the same. */
export class TilingMemory {
  private setting: unknown[] = [];
  private cuts?: StableTiling | UsualTiling;

  /** Starts a layout of the view that `root` fills. */
  begin(
    root: TreeItem,
    { tile, size, sorting, stable }: TilingSettings,
  ): Pick<TreeMapOptions, "tilingOf" | "keepsCuts"> {
    // A comparator may go by anything about a period's items, so no one order follows from it.
    const order = root.usual && typeof sorting === "string" ? usualOrder(sorting) : undefined;
    const setting = [tile, size.width, size.height, sorting, stable, order ? root.usual : root.id];
    if (setting.some((value, i) => value !== this.setting[i]))
      this.cuts = order
        ? new UsualTiling(tile, size, order)
        : stable
          ? new StableTiling()
          : undefined;
    this.setting = setting;

    const { cuts } = this;
    if (!cuts) return { tilingOf: () => tile };
    if (cuts instanceof UsualTiling)
      return { tilingOf: ({ item }) => cuts.for(item.usual!), keepsCuts: true };
    cuts.begin();
    return {
      // An only child has no cut to remember, and the ids down a long chain are costly.
      tilingOf: ({ item }) =>
        item.children.length > 1 || item.spare ? cuts.for(`${item.level} ${item.id}`, tile) : tile,
      keepsCuts: true,
    };
  }
}
