import type { Point } from "../base/geometry/box";
import { isFlowNode } from "../model/flow/flow-kinds";
import type { DataItem } from "../model/rows/data-item";
import { TreeItem } from "../model/tree/tree-item";
import type { Pipeline } from "../pipeline/pipeline";
import type { Actor } from "./actor";
import type { Click, Verdict } from "./interaction";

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

/** Decides what a click in a plot does: what the user's handlers say, or what the chart does. */
export function judgeClick(click: Click, pipeline: Pipeline, plot: Actor): Verdict {
  const { kind, path, event } = click;
  const { selectable } = pipeline.options;
  const { selection } = pipeline.itemView;
  const at = path.findIndex((actor) => actor.item?.owner);
  const selects = selectable !== "none";
  if (at < 0) {
    if (selects && kind === "hit" && path[0] === plot) selection.assign([]);
    return undefined;
  }

  const actor = path[at]!;
  const item = actor.item!;
  if (kind === "rightclick")
    return isPrevented(pipeline, "itemrightclick", item, click) ? "stop" : undefined;
  if (!path.slice(0, at + 1).every((each) => each.clickable)) return undefined;
  const url = item.owner!.ledger.urlOf(item);
  const follow = (): Verdict => (pipeline.screen?.host.follow(url!, event), "stop");
  if (kind === "doublehit") return !selects ? undefined : url ? follow() : "act";

  const mayOpen = item instanceof TreeItem ? item.children.length > 0 : isFlowNode(item);
  const opens = click.key === "Enter" && (url || (mayOpen && actor.cursor === "pointer"));
  if (!isPrevented(pipeline, "itemhit", item, click)) {
    if (!selects || opens) return url ? follow() : undefined;
    selection.toggle(item, selectable === "multiple");
  }
  // The browser would follow the link by itself.
  if (url) event?.preventDefault();
  return "stop";
}

/** Fires an event, and says whether a handler cancelled it or the browser's own. */
function isPrevented(
  pipeline: Pipeline,
  type: string,
  dataItem: DataItem,
  { point, event }: Click,
): boolean {
  let prevented = false;
  const wasPrevented = event?.defaultPrevented;
  pipeline.emit(type, { dataItem, point, event, preventDefault: () => void (prevented = true) });
  return prevented || event?.defaultPrevented !== wasPrevented;
}
