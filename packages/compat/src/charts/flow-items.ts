import { editCell, editedCell } from "../items/fields";
import { Viewer } from "../items/views";
import { FlowLink, FlowNode } from "@ramify/core";

/** The link whose row first names a node. A row that only gives it a colour has none. */
export function firstLinkOf({ incoming, outgoing, dataContext }: FlowNode): FlowLink | undefined {
  return [...outgoing, ...incoming].find((link) => link.dataContext === dataContext);
}

export function totalsOf({
  incoming,
  outgoing,
  value,
}: FlowNode): Record<"total" | "totalIncoming" | "totalOutgoing", number> {
  const sum = (links: FlowLink[]): number =>
    links.reduce((total, link) => total + (link.value ?? 0), 0);
  return { total: value ?? 0, totalIncoming: sum(incoming), totalOutgoing: sum(outgoing) };
}

export const flowLinks = new Viewer(
  {
    value: (link) => editedCell(link, "value") ?? link.value,
    fromNode: ({ from }) => from?.sprite,
    toNode: ({ to }) => to?.sprite,
    link: ({ sprite }) => sprite,
  },
  { value: (link, value) => editCell(link, "value", value) },
);

export const flowNodes = new Viewer({
  fromName: (node) => firstLinkOf(node)?.fromName || node.name,
  toName: (node) => firstLinkOf(node)?.toName,
  fromNode: (node) => firstLinkOf(node)?.from?.sprite ?? node.sprite,
  toNode: (node) => firstLinkOf(node)?.to?.sprite,
  link: (node) => firstLinkOf(node)?.sprite,
});
