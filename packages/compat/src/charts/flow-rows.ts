import type { DataItem, FlowNode, Row } from "@ramify/core";
import { override, type Untyped } from "../extend";
// A flow's node belongs to the first row that names it, at either end and with or without a value.
import { FlowChart, parseColor, textOf } from "@ramify/core/internal";
import { cellIn } from "../items/fields";

function giveFirstRows(chart: FlowChart): void {
  const { model } = chart.pipeline;
  const fields = { fromName: "from", toName: "to", ...chart.mergedRecord("dataFields") };
  const met = new Set<FlowNode>();
  const meet = (row: Row, end: string): void => {
    const node = model.node(textOf(cellIn(row, fields, end)));
    if (!node || met.has(node) || node.listedAt !== undefined || node.isStage) return;
    met.add(node);
    node.dataContext = row;
    node.rowColor = parseColor(cellIn(row, fields, "color")) ?? node.rowColor;
  };
  for (const row of model.rows) for (const end of ["fromName", "toName"]) meet(row, end);
}

override(FlowChart, (Base) => {
  abstract class Ours extends Base {
    protected override gatherOptions(): Untyped {
      return { ...super.gatherOptions(), ordersByMention: true };
    }

    override itemsRead(items: readonly DataItem[]): void {
      super.itemsRead(items);
      giveFirstRows(this);
    }
  }
  return Ours;
});
