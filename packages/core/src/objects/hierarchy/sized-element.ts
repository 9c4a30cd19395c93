import type { TreeItem } from "../../model/tree/tree-item";
import { NodeElement } from "./node-element";
import type { Row } from "../../model/rows/row";

/** The element of a node whose size follows its value, so that every drawn one has a value. */
export class SizedElement<Geometry = unknown, R extends Row = Row> extends NodeElement<
  Geometry,
  R
> {
  override get dataItem(): TreeItem<R> & { value: number } {
    return super.dataItem as TreeItem<R> & { value: number };
  }
}
