import type { Paint, Sprite, TreeItem } from "@ramify/core";
import type { Pipeline } from "@ramify/core/internal";
import type { GraphKinds } from "../pipeline/graph-type";

/** The series that owns a node or a link, as the element sees it. */
export interface GraphSite extends Sprite {
  readonly pipeline: Pipeline<GraphKinds>;
  /** The colour that a node's lines take. */
  inkOf(item: TreeItem): Paint | undefined;
}
