import { Label, LabelBullet, type Color } from "@ramify/core";
import { kinds, part, property, type FlowNodeElement } from "@ramify/core/internal";
import { NAME } from "../options";

/** Text that lies on links gets a faint halo, unless the user has coloured it. */
class NameText extends Label {
  static override readonly typeName: string = "SankeyName";

  protected override derived(key: string): unknown {
    const hasHalo =
      key === "stroke" &&
      !(this.outer as NameLabel).isOnBar &&
      !this.configuredValue("fill") &&
      !this.adapter.isEnabled("fill");
    return hasHalo ? this.backdropColor : super.derived(key);
  }
}

/** The name beside a node. */
export class NameLabel extends LabelBullet {
  /** The text. Default `"{name}"`. */
  @part(() => new NameText().preset(NAME)) declare readonly label: Label;
  /** Where across the bar the text starts: 0 is its near edge, and 1 (default) its far edge. */
  @property(kinds.number, 1) declare locationX: number;
  /** The same for a vertical diagram. Default: `locationX`. */
  @property(kinds.number, 1) declare locationY: number;
  /** Hides a label that is taller than its node, or than `height` if set. Default `false`. */
  @property(kinds.flag, false) declare hideOversized: boolean;

  /** @internal Whether the text lies wholly on the bar. */
  get isOnBar(): boolean {
    return !!(this.outer as FlowNodeElement | undefined)?.holdsName;
  }

  protected override derived(key: string): unknown {
    return key === "locationY" ? this.locationX : super.derived(key);
  }

  /** @internal */
  override get backdropColor(): Color {
    return this.isOnBar
      ? super.backdropColor
      : (this.outer?.outer?.backdropColor ?? this.solidSurface);
  }
}
