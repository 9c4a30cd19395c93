import * as kinds from "../../base/kinds";
import { part, property } from "../entity/property";
import { Container } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { Label } from "./label";

/** A container that a chart pins to a point of a node or a link. */
export class Bullet extends Container {
  static override readonly typeName: string = "Bullet";

  /** How far across its node the bullet sits, from 0 to 1. Default 0.5. */
  @property(kinds.number, 0.5) declare locationX: number;
  /** How far down its node the bullet sits, from 0 to 1. Default 0.5. */
  @property(kinds.number, 0.5) declare locationY: number;
  /** How children are placed. Default `"none"`: around the bullet's point. */
  @property(kinds.oneOf("none", "absolute", "horizontal", "vertical", "grid"), "none")
  declare layout: Container["layout"];
}

/** A bullet with a label, centred on its point. */
export class LabelBullet extends Bullet {
  static override readonly typeName: string = "LabelBullet";

  /** The text. It shows the node's name unless it is given a `text`. */
  @part(() =>
    new Label().preset({
      text: "{name}",
      horizontalCenter: "middle",
      verticalCenter: "middle",
      interactionsEnabled: false,
    }),
  )
  declare readonly label: Label;

  protected override members(): readonly Sprite[] {
    return [...super.members(), this.label];
  }
}
