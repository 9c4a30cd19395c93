import { DataItem, FlowLink, FlowNode, TreeItem } from "@ramify/core";
import { firstLinkOf, totalsOf } from "../charts/flow-items";
import { around } from "../extend";
import { uidOf } from "./views";
import { cellFor, componentOf } from "./fields";

/** The ways from a tile to its node and its row, which are all one item here. */
const DETOUR = /^((dataItem|treeMapDataItem|sunburstDataItem|dataContext|properties|values)\.)+/;

for (const type of [TreeItem, FlowNode, FlowLink]) {
  around<DataItem>(type, "placeholder", (self, inner, key: string) => {
    const short = key.replace(DETOUR, "");
    const mapped = componentOf(self)?.mergedRecord("dataFields")[key];
    return (
      inner() ??
      (key === "uid" ? uidOf(self) : undefined) ??
      (mapped ? cellFor(self, key) : undefined) ??
      (key.includes("dataContext.") ? self.dataContext?.[short] : undefined) ??
      (short === key ? undefined : inner(short))
    );
  });
}

// A flow's node speaks for the first row that names it.
around(FlowNode, "placeholder", (self, inner, key: string) => {
  if (key === "total" || key === "totalIncoming" || key === "totalOutgoing")
    return totalsOf(self)[key];
  if (key === "fromName") return firstLinkOf(self)?.fromName ?? self.name;
  if (key === "toName") return firstLinkOf(self)?.toName ?? "";
  const isOfNode = /^(name|value|id|color|category|percent.*)$/.test(key);
  return (isOfNode ? undefined : self.dataContext?.[key]) ?? inner();
});
around(FlowLink, "placeholder", (self, inner, key: string) =>
  key === "value.percent" ? self.percent : inner(),
);
