import { part } from "../../settings/entity/property";
import { clamp, type Box, type Point } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import { Container, paddingSettings } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { Label } from "./label";
import { presetPanel } from "./panel";

/** Pixels between the pointer and the tooltip. */
const GAP = 14;
/** Pixels between the tooltip and the edge of what is visible. */
const INSET = 2;

/** Shows the `tooltipText` of the sprite under the pointer or the keyboard focus. */
export class Tooltip extends Container {
  static override readonly typeName: string = "Tooltip";

  /** The tooltip's text. */
  @part(() => new Label().preset({ wrap: true })) declare readonly label: Label;

  constructor() {
    super();
    const look = { maxWidth: 320, className: "ramify-tooltip", ...paddingSettings(6, 9) };
    this.preset({ layout: "vertical", interactionsEnabled: false, role: "tooltip", ...look });
  }

  /** @internal Draws the text of `source` beside a point, and whole inside `bounds`. */
  drawFor(source: Sprite, point: Point, bounds: Box): Mark | undefined {
    const room = { width: bounds.width - 2 * INSET, height: bounds.height - 2 * INSET };
    this.item = source.dataItem;
    this.label.subject = source;
    this.label.preset({ text: source.tooltipText, truncate: false });
    presetPanel(this);
    this.forget();
    if (!this.label.currentText) return undefined;
    if (this.extent(room).height > room.height) {
      this.label.preset({ truncate: true });
      this.forget();
    }

    const size = this.extent(room);
    const beside = (at: "x" | "y", axis: "width" | "height"): number => {
      const [min, max] = [bounds[at] + INSET, bounds[at] + INSET + room[axis] - size[axis]];
      const after = point[at] + GAP;
      return Math.round(clamp(after > max ? point[at] - GAP - size[axis] : after, min, max));
    };
    const mark = this.draw({ x: beside("x", "width"), y: beside("y", "height") }, room);
    return mark && { ...mark, transient: true };
  }

  protected override members(): readonly Sprite[] {
    return [this.label, ...super.members()];
  }
}
