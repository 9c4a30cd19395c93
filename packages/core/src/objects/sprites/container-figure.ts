import type { Color } from "../../base/color/color";
import type { Stage } from "../../base/events/broadcast";
import { Sprite } from "./sprite";
import { fillOver } from "./paint-attributes";
import { Figure } from "./figure";
import type { Container } from "./container";

/** The figure of a sprite with children and a background. */
export class ContainerFigure extends Figure {
  declare readonly sprite: Container;

  override inner(): Sprite[] {
    return [...super.inner(), ...this.childSprites];
  }

  override release(sprite: Sprite): void {
    if (this.sprite.ownParts?.has("children")) this.sprite.children.removeValue(sprite);
  }

  /** What is inside takes its ink from the background, so it changes with it. */
  override touch(stage: Stage, source: Sprite): void {
    if (this.sprite.hasPart("background") && source === this.sprite.background) this.forget();
    super.touch(stage, source);
  }

  override get backdrop(): Color {
    const { sprite } = this;
    const below = super.backdrop;
    return sprite.hasPart("background") && sprite.background.figure.isShown
      ? fillOver(sprite.background, below)
      : below;
  }

  /** `children`, without making the list where there is none. */
  get childSprites(): readonly Sprite[] {
    return this.sprite.hasPart("children") ? this.sprite.children.entries : [];
  }
}
