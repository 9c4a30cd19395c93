import type { Theme } from "./theme";

const CHANGE = "\n{changeLine}\n{goneLine}";
const OF_NODE = { tooltipText: `{name}: {value}${CHANGE}` };
const OF_LINK = { tooltipText: `{fromName} → {toName}: {value}${CHANGE}` };

/** The defaults of a chart that compares amounts. What is gone has no shape, so the tooltips list it. */
export const compared: Theme = {
  NodeElement: OF_NODE,
  SankeyNode: OF_NODE,
  ChordNode: OF_NODE,
  SankeyLink: OF_LINK,
  ChordLink: OF_LINK,
};
