import type { TreeItem } from "../../data/tree/tree-item";
import { NodeElement } from "./node-element";

/** The element of a node whose size follows its value, so that every drawn one has a value. */
export class SizedElement<Geometry = unknown> extends NodeElement<Geometry> {
  override get dataItem(): TreeItem & { value: number } {
    return super.dataItem as TreeItem & { value: number };
  }
}
