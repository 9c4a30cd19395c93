import { Entity } from "../entity/entity";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";

/** How a legend shows one node, or all nodes of a series or a chart. The nearest setting wins. */
export class LegendSettings extends Entity {
  static override readonly typeName: string = "LegendSettings";

  /** Markup for the name label. Default: the legend's `labels` text, `"{name}"`. */
  @property(kinds.text) declare labelText: string | undefined;
  /** Markup for the value label. Default: the legend's `valueLabels` text. */
  @property(kinds.text) declare valueText: string | undefined;
  /** Replaces the name label while the node, or one inside it, is hovered or focused. */
  @property(kinds.text) declare itemLabelText: string | undefined;
  /** Replaces the value label while the node, or one inside it, is hovered or focused. */
  @property(kinds.text) declare itemValueText: string | undefined;
  /** Default: `"circle"` where the nodes are circles, or else `"square"`. */
  @property(kinds.oneOf("square", "circle")) declare markerShape: "square" | "circle" | undefined;
}
