import { Color, type Sprite } from "@ramify/core";
import { quietColor } from "../quiet-color";

/** The built-in grey of an item that is off. It is known by its identity. */
const OFF = new Color(112, 115, 118);

/** Gives a template its `"active"` state, which is that of an item that is switched off. */
export function greyWhenOff<T extends Sprite>(template: T): T {
  (template as Sprite).states.create("active").properties.fill = OFF;
  return template;
}

/** A setting's value, with the built-in grey replaced by one that suits the backdrop. */
export function suited(value: unknown, sprite: Sprite, strength: number): unknown {
  return value === OFF ? quietColor(sprite, strength) : value;
}
