import { cellOf } from "../../model/rows/row";
import type { Entity } from "../entity/entity";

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
