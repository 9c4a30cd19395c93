import { TreeItem, HierarchyChart } from "@ramify/core";
import { Sunburst } from "@ramify/sunburst";
import { componentOf, editCell, editedCell } from "../items/fields";
import { Viewer, type Members, type Setters } from "../items/views";

const setters = { value: (item: TreeItem, value: number) => editCell(item, "value", value) };
const valueOf = (item: TreeItem): unknown => editedCell(item, "value") ?? item.value;

function levelOf(item: TreeItem): unknown {
  const chart = componentOf(item);
  return chart instanceof HierarchyChart ? chart.seriesTemplates.create(item.level) : undefined;
}

/** A node of a tree. A leaf has no list of children. */
export const NODE: Members = {
  value: valueOf,
  children: ({ children }) => (children.length ? children : undefined),
  // A sunburst counts its middle as a level.
  level: (item) => item.level + (componentOf(item) instanceof Sunburst ? 1 : 0),
  seriesDataItem: (item) => tiles.of(item),
  series: ({ children }) => children[0] && levelOf(children[0]),
};
export const nodes = new Viewer(NODE, setters);

/** What a tile or a slice has as its `dataItem`. Its `dataContext` is the node, and that node's is the row. */
export const tiles: Viewer = new Viewer(
  {
    value: valueOf,
    dataContext: (item) => item,
    treeMapDataItem: (item) => item,
    sunburstDataItem: (item) => item,
    category: ({ name }) => name,
    component: levelOf,
    column: ({ sprite }) => sprite,
    slice: ({ sprite }) => sprite,
    label: ({ sprite }) => sprite.nodeLabel,
  },
  setters,
);

export function treeViewer(members: Members, more: Setters): Viewer {
  return new Viewer({ ...NODE, ...members }, { ...setters, ...more });
}
