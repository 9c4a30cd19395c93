import { Color } from "../color/color";
import { cellOf } from "../data/row";
import { isObject } from "../faults/wording";
import type { Sprite } from "../sprites/sprite";
import { parseMarkup, type Inserted, type Run } from "./markup";

/** A template's runs, with its placeholders read from a sprite's data and settings. */
export function fillTemplate(template: string, sprite: Sprite): Run[] {
  return parseMarkup(template, (placeholder) => insert(placeholder, sprite));
}

function insert(path: string, sprite: Sprite): Inserted {
  const value = lookUp(path, sprite);
  return typeof value === "number"
    ? { text: sprite.nearest("numberFormatter").format(value), markup: true }
    : { text: textOf(value) };
}

/** Reads the data item, then its row, then the sprite. A whole key goes before a dotted path. */
function lookUp(path: string, sprite: Sprite): unknown {
  const first = (key: string): unknown =>
    sprite.dataItem?.placeholder(key) ??
    cellOf(sprite.dataItem?.dataContext, key) ??
    sprite.placeholder(key);
  const [head = "", ...rest] = path.split(".");
  return first(path) ?? rest.reduce(cellOf, rest.length ? first(head) : undefined);
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter((entry) => !isObject(entry)).join(", ");
  if (value instanceof Date) return Number.isNaN(+value) ? "" : value.toISOString().slice(0, 10);
  const printable =
    value instanceof Color || (value != null && !isObject(value) && typeof value !== "function");
  return printable ? String(value) : "";
}
