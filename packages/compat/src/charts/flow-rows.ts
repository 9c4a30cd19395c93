// A flow's node belongs to the first row that names it, at either end and with or without a value.
import type { FlowNode, Row } from "@ramify/core";
import { FlowChart, parseColor, textOf } from "@ramify/core/internal";
import { around } from "../extend";
import { cellIn } from "../items/fields";

around(FlowChart, "gatherOptions", (_, inner) => ({ ...inner(), ordersByMention: true }));

around(FlowChart, "itemsRead", (self) => {
  const { model } = self.pipeline;
  const fields = { fromName: "from", toName: "to", ...self.mergedRecord("dataFields") };
  const met = new Set<FlowNode>();
  const meet = (row: Row, end: string): void => {
    const node = model.node(textOf(cellIn(row, fields, end)));
    if (!node || met.has(node) || node.listedAt !== undefined || node.isStage) return;
    met.add(node);
    node.dataContext = row;
    node.rowColor = parseColor(cellIn(row, fields, "color")) ?? node.rowColor;
  };
  for (const row of model.rows) for (const end of ["fromName", "toName"]) meet(row, end);
});
