import { expect, test } from "vitest";
import { TreeItem } from "../tree/tree-item";
import { FlowLink, FlowNode } from "./flow-items";
import { isFlowLink, isFlowNode } from "./flow-kinds";

test("tells the nodes and the links of a flow from each other, and from a tree's items", () => {
  const node = new FlowNode("a", "A");
  const items = [node, new FlowLink(node, undefined, 1), new TreeItem()];
  expect(items.map(isFlowNode)).toEqual([true, false, false]);
  expect(items.map(isFlowLink)).toEqual([false, true, false]);
});
