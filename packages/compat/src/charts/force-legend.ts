import { ForceDirectedNode } from "@ramify/force-directed";
import { Legend } from "@ramify/legend";
import type { DataItem } from "@ramify/core";
import { override } from "../extend";

/** Has the legend's entry for a force node with children fold that node, and count as off while it is folded. */
function tieToFolding(entry: DataItem & { node?: DataItem }): void {
  const node = entry.node?.sprite;
  if (Object.hasOwn(entry, "hide") || !(node instanceof ForceDirectedNode)) return;
  if (!node.item?.children.length) return;
  const setOpen = (isOpen: boolean) => (): void => {
    if (isOpen) entry.node!.show();
    node.isActive = isOpen;
  };
  Object.defineProperties(entry, {
    hidden: { get: () => entry.node!.hidden || !node.isActive },
    hide: { value: setOpen(false) },
    show: { value: setOpen(true) },
  });
}

const { template } = new Legend().itemContainers;
type LegendItem = typeof template;

override(
  template.constructor as { prototype: LegendItem },
  (Base) =>
    class extends Base {
      override assembleItem(...args: Parameters<LegendItem["assembleItem"]>): LegendItem {
        tieToFolding(args[2]);
        return super.assembleItem(...args);
      }

      override followEntry(...args: Parameters<LegendItem["followEntry"]>): void {
        tieToFolding(args[0]);
        super.followEntry(...args);
      }
    },
);
