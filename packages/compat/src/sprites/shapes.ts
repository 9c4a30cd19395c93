import { kinds, paddingSettings, part, property, type Mark } from "@ramify/core/internal";
import { Bullet, Button, Circle, Label, Sprite, type Box } from "@ramify/core";
import { conventions } from "../new-objects";

/** A triangle of `width` by `height` that points in a `direction`. */
export class Triangle extends Sprite {
  static override readonly typeName: string = "Triangle";

  @property(kinds.oneOf("top", "bottom", "left", "right"), "top") declare direction:
    "top" | "bottom" | "left" | "right";

  protected override paint({ width: w, height: h }: Box): Mark | undefined {
    const corners = {
      top: `0,${h} ${w / 2},0 ${w},${h}`,
      bottom: `0,0 ${w},0 ${w / 2},${h}`,
      left: `${w},0 ${w},${h} 0,${h / 2}`,
      right: `0,0 ${w},${h / 2} 0,${h}`,
    };
    return this.pathMark(`M${corners[this.direction]}Z`);
  }
}

export class CircleBullet extends Bullet {
  static override readonly typeName: string = "CircleBullet";

  @part(() => new Circle().preset({ radius: 5 })) declare readonly circle: Circle;

  protected override members(): readonly Sprite[] {
    return [this.circle, ...super.members()];
  }
}

/** A label that looks like a link. Its `url` makes it one. */
export class TextLink extends Label {
  static override readonly typeName: string = "TextLink";

  constructor() {
    super();
    this.preset({ fill: "#3a6ea8", textDecoration: "underline" });
  }
}

export class ZoomOutButton extends Button {
  static override readonly typeName: string = "ZoomOutButton";

  constructor() {
    super();
    this.preset({ ...paddingSettings(9), readerTitle: "Zoom Out" });
    this.icon.preset({ path: "M0,0H11" });
  }
}

// Programs restyle these states of a button's background without making them first.
conventions.push((object) => {
  if (object instanceof Button)
    for (const name of ["hover", "down", "active"]) object.background.states.create(name);
});
