import type { DataItem } from "../../model/rows/data-item";
import * as kinds from "../../base/kinds";
import { part, property } from "../entity/property";
import { Container, paddingSettings } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { Label } from "./label";
import { collaborators } from "../entity/collaborators";
import { TooltipFigure } from "./tooltip-figure";

/** Shows the `tooltipText` of the sprite under the pointer or the keyboard focus. */
@collaborators({ figure: TooltipFigure })
export class Tooltip<Item extends DataItem = DataItem> extends Container {
  static override readonly typeName: string = "Tooltip";
  /** @internal */
  declare readonly figure: TooltipFigure;

  /** The tooltip's text. */
  @part(() => new Label().preset({ wrap: true })) declare readonly label: Label;

  /**
   * Gives a node's or a link's tooltip content of the user's own. A string is shown as text, `""` shows
   * none, and `undefined` leaves the item its `tooltipText`. Default: none.
   */
  @property(kinds.callback) declare render:
    { of(dataItem: Item): Node | string | null | undefined }["of"] | undefined;

  constructor() {
    super();
    const look = { maxWidth: 320, className: "ramify-tooltip", ...paddingSettings(6, 9) };
    this.preset({ layout: "vertical", interactionsEnabled: false, role: "tooltip", ...look });
  }

  protected override members(): readonly Sprite[] {
    return [this.label, ...super.members()];
  }
}
