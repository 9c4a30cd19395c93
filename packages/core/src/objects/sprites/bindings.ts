import { cellOf } from "../../model/rows/row";
import type { Entity } from "../entity/entity";

/** What a data row says of a setting, through `templateField` or else `propertyFields`. */
export function boundValue(element: Entity, row: unknown, key: string): unknown {
  let field: string | undefined;
  let settingsField: unknown;
  for (let each: Entity | undefined = element; each; each = each.basis) {
    if (!each.resolver.overrides) continue;
    settingsField ??= each.resolver.overrides.get("templateField");
    field ??= (
      each.resolver.overrides.get("propertyFields") as Record<string, string> | undefined
    )?.[key];
  }
  const settings = typeof settingsField === "string" ? cellOf(row, settingsField) : undefined;
  const fromSettings =
    settings === undefined ? undefined : element.resolver.coerce(key, cellOf(settings, key));
  if (fromSettings !== undefined || field === undefined) return fromSettings;
  const cell = cellOf(row, field);
  return cell === "" ? undefined : element.resolver.coerce(key, cell);
}
