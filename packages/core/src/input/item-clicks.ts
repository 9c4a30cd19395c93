import type { Point } from "../base/geometry/box";
import type { DataItem } from "../model/rows/data-item";
import { TreeItem } from "../model/tree/tree-item";
import type { Click, Judge } from "./interaction";
import type { Sprite } from "../objects/sprites/sprite";
import type { Chart } from "../objects/chart/chart";
import { isFlowNode } from "../model/flow/flow-kinds";

/** The fields of an event that a node or a link gives its chart. */
export interface ItemEventFields<Item = DataItem, Native = MouseEvent | KeyboardEvent> {
  dataItem: Item;
  /** Pixels from the top left corner of the chart. */
  point: Point;
  /** The browser's event. There is none without a browser. */
  event: Native | undefined;
  /** Stops the built-in answer: the drill, the toggle, the selection, the link or the browser's menu. */
  preventDefault(): void;
}

/** Decides what a click on one of a chart's items does: what the user's handlers say, or what the chart does. */
export function itemClicks(chart: Chart): Judge {
  return (click) => {
    const { kind, path, event } = click;
    if (
      path.find((sprite) => sprite.baseSprite === sprite) !== chart ||
      !path.includes(chart.plotter.plot)
    )
      return undefined;
    const at = path.findIndex((sprite) => sprite.item?.owner);
    const selects = chart.selectable !== "none";
    if (at < 0) {
      if (selects && kind === "hit" && path[0] === chart.plotter.plot) chart.selection = [];
      return undefined;
    }

    const item = path[at]!.item!;
    if (kind === "rightclick")
      return isPrevented(chart, "itemrightclick", item, click) ? "stop" : undefined;
    if (!path.slice(0, at + 1).every((sprite: Sprite) => sprite.clickable)) return undefined;
    const url = item.owner!.ledger.urlOf(item);
    const follow = (): "stop" => (chart.scene?.host.follow(url!, event), "stop");
    if (kind === "doublehit") return !selects ? undefined : url ? follow() : "act";

    const opens = click.key === "Enter" && (url || opensOnClick(item));
    if (!isPrevented(chart, "itemhit", item, click)) {
      if (!selects || opens) return url ? follow() : undefined;
      chart.modeler.itemView.selection.toggle(item, chart.selectable === "multiple");
    }
    // The browser would follow the link by itself.
    if (url) event?.preventDefault();
    return "stop";
  };
}

function opensOnClick(item: DataItem): boolean {
  const mayOpen = item instanceof TreeItem ? item.children.length > 0 : isFlowNode(item);
  return mayOpen && item.sprite?.cursor === "pointer";
}

/** Fires an event, and says whether a handler cancelled it or the browser's own. */
function isPrevented(
  chart: Chart,
  type: string,
  dataItem: DataItem,
  { point, event }: Click,
): boolean {
  let prevented = false;
  const wasPrevented = event?.defaultPrevented;
  chart.emit(type, { dataItem, point, event, preventDefault: () => void (prevented = true) });
  return prevented || event?.defaultPrevented !== wasPrevented;
}
