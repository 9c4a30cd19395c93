// Where a sprite's settings come from, beside its own values and its states.

import type { DataItem } from "../../model/rows/data-item";
import { cellOf } from "../../model/rows/row";
import { colorOfPaint } from "../../style/paint";
import type { Registration } from "../adapters/registration";
import { Entity } from "../entity/entity";
import { themeValue } from "../entity/theme";
import { themesIn } from "../scene/surroundings";
import { itemOf } from "./item-of";
import type { Paint } from "./paint";

/** The settings that all elements of a template have alike, each looked up once. It is good until one changes. */
export interface Constants {
  /** The keys that are left out, since they may differ by item. */
  varying: ReadonlySet<string>;
  values: Map<string, unknown>;
  callbacks: readonly Registration[];
}

/** What a data row says of a setting, through `templateField` or else `propertyFields`. */
export function boundValue(element: Entity, row: unknown, key: string): unknown {
  let field: string | undefined;
  let settingsField: unknown;
  for (let each: Entity | undefined = element; each; each = each.basis) {
    if (!each.ownSettings) continue;
    settingsField ??= each.ownSettings.get("templateField");
    field ??= (each.ownSettings.get("propertyFields") as Record<string, string> | undefined)?.[key];
  }
  const settings = typeof settingsField === "string" ? cellOf(row, settingsField) : undefined;
  const fromSettings =
    settings === undefined ? undefined : element.coerceValue(key, cellOf(settings, key));
  if (fromSettings !== undefined || field === undefined) return fromSettings;
  const cell = cellOf(row, field);
  return cell === "" ? undefined : element.coerceValue(key, cell);
}

/** What the nearest template gives an item. One whose array has no colour for the item gives way to the next. */
export function templateValue(element: Entity, key: string, item: DataItem | undefined): unknown {
  for (let each = element.basis; each; each = each.basis) {
    const given = each.ownTweens?.valueOf(key) ?? each.ownSettings?.get(key);
    const value = given && siblingValue(element, key, given, item);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** From an array of colours, the entry for an item's place among its siblings. Any other value stays. */
export function siblingValue(
  sprite: Entity,
  key: string,
  value: unknown,
  given?: DataItem,
): unknown {
  if (!Array.isArray(value) || !sprite.properties[key]?.kind.perSibling) return value;
  const item = given ?? itemOf(sprite);
  if (!item) return value;
  const entry = sprite.coerceValue(key, value[item.index % value.length]);
  return Array.isArray(entry) ? undefined : entry;
}

/** What the themes would give a chart in this sprite's place. */
export function chartThemeValue(sprite: Entity, key: string): unknown {
  const themes = themesIn(sprite.activeThemes, sprite.scene?.environment);
  return sprite.coerceValue(key, themeValue(themes, { typeName: "Chart" }, key));
}

/** The setting that a placeholder names. `{color}` is the fill, and a gradient stands as one colour. */
export function settingAsText(sprite: Entity, key: string): unknown {
  const name = key === "color" ? "fill" : key;
  const property = sprite.properties[name];
  const value = property && !property.part ? Reflect.get(sprite, name) : undefined;
  return value instanceof Entity ? colorOfPaint(value as Paint) : value;
}
