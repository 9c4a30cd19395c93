import { DataItem, FlowLink, FlowNode, TreeItem, Sprite } from "@ramify/core";
import { firstLinkOf, totalsOf } from "../charts/flow-items";
import { extend } from "../extend";
import { uidOf, unseen } from "./views";
import { cellFor, componentOf } from "./fields";

/** The ways from a tile to its node and its row, which are all one item here. */
const DETOUR = /^((dataItem|treeMapDataItem|sunburstDataItem|dataContext|properties|values)\.)+/;

function ofAnyItem(item: DataItem, key: string): unknown {
  const short = key.replace(DETOUR, "");
  const isMapped = (): unknown => componentOf(item)?.mergedRecord("dataFields")[key];
  return (
    item.placeholder(key) ??
    (key === "uid" ? uidOf(item) : undefined) ??
    (isMapped() ? cellFor(item, key) : undefined) ??
    (key.includes("dataContext.") ? item.dataContext?.[short] : undefined) ??
    (short === key ? undefined : item.placeholder(short))
  );
}

/** A flow's node speaks for the first row that names it. */
function ofFlowNode(node: FlowNode, key: string): unknown {
  if (key === "total" || key === "totalIncoming" || key === "totalOutgoing")
    return totalsOf(node)[key];
  if (key === "fromName") return firstLinkOf(node)?.fromName ?? node.name;
  if (key === "toName") return firstLinkOf(node)?.toName ?? "";
  const isOfNode = /^(name|value|id|color|category|percent.*)$/.test(key);
  return (isOfNode ? undefined : node.dataContext?.[key]) ?? ofAnyItem(node, key);
}

function placeholderOf(item: DataItem & { node?: DataItem }, key: string): unknown {
  if (item instanceof FlowNode) return ofFlowNode(item, key);
  if (item instanceof FlowLink && key === "value.percent") return item.percent;
  if (item instanceof FlowLink || item instanceof TreeItem) return ofAnyItem(item, key);
  // A legend's entry stands for a node.
  return item.placeholder(key) ?? (item.node && placeholderOf(item.node, key));
}

extend(Sprite, {
  placeholderIn(item: DataItem, key: string): unknown {
    return placeholderOf(unseen(item), key);
  },
});
