import { readableOn } from "../../base/color/contrast";
import { part } from "../entity/property";
import type { Box } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import { Container, paddingSettings } from "../sprites/container";
import { Sprite } from "../sprites/sprite";
import { Label } from "./label";
import { presetPanel } from "./panel";
import type { Animation } from "../../base/animation/animation";

class Icon extends Sprite {
  protected override derived(key: string): unknown {
    if (key === "stroke") return readableOn(this.backdropColor);
    return key === "fill" ? undefined : super.derived(key);
  }
}

/** A control with an icon, a label or both. It fires `hit` for a click, a tap, Enter or Space. */
export class Button extends Container {
  static override readonly typeName: string = "Button";

  /** The button's text. */
  @part(() => new Label().preset({ valign: "middle" })) declare readonly label: Label;
  /** A line drawing before the text. Give it a `path`. */
  @part(() => new Icon().preset({ valign: "middle", strokeWidth: 1.5 }))
  declare readonly icon: Sprite;

  constructor() {
    super();
    this.preset({
      layout: "horizontal",
      focusable: true,
      role: "button",
      cursor: "pointer",
      ...paddingSettings(5, 8),
    });
  }

  protected override members(): readonly Sprite[] {
    this.label.preset({ marginLeft: this.icon.path && this.label.text ? 6 : 0 });
    return [this.icon, this.label, ...super.members()];
  }

  protected override paint(extent: Box): Mark | undefined {
    presetPanel(this, this.isHover ? 0.08 : 0);
    const mark = super.paint(extent);
    return mark && { ...mark, transient: true };
  }

  /** @internal */
  override get passesStates(): boolean {
    return true;
  }

  /** @internal */
  override switchState(name: string, on: boolean, duration?: number): Animation | undefined {
    this.invalidate("paint");
    return super.switchState(name, on, duration);
  }
}
