import {
  ShapeChart,
  type Field,
  type HierarchyDataFields,
  type HierarchyEvents,
  type Row,
  type TreeItem,
  type TreeReference,
} from "@ramify/core";
import { collaborators } from "@ramify/core/internal";
import { FoldingModeler } from "./folding-modeler";

/** The events of a tree. */
export interface TreeEvents<R extends Row = Row> extends HierarchyEvents<R> {
  /** A node was collapsed or expanded. */
  branchtoggled: { dataItem: TreeItem<R>; collapsed: boolean };
}

/** A hierarchy chart in which a click collapses or expands a node, in place of drilling. */
@collaborators({ modeler: FoldingModeler })
export abstract class FoldingChart<Geometry extends object, R extends Row = Row> extends ShapeChart<
  Geometry,
  R
> {
  declare readonly "~events": TreeEvents<R>;
  /** @internal */
  declare readonly modeler: FoldingModeler;
  declare dataFields: HierarchyDataFields<R> & {
    /** `true` on a row that starts collapsed. */
    collapsed?: Field<R>;
    /** The address of a picture for the node's card. */
    image?: Field<R>;
    /** The ids of further parents, to which dashed lines lead. */
    linkWith?: Field<R>;
  };

  /** Hides a node's descendants. */
  collapse(target: TreeReference): void {
    this.modeler.fold(target, true);
  }

  /** Shows a node's children, fetching them if they come from `loadChildren`. */
  expand(target: TreeReference): void {
    this.modeler.fold(target, false);
  }

  /** Whether a node has children and hides them. */
  isCollapsed(target: TreeReference): boolean {
    const item = this.find(target);
    return (
      !!item &&
      this.modeler.canEnter(item) &&
      !this.plotter.opens(item, item.level - this.modeler.viewRoot.level)
    );
  }
}
