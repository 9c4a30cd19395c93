import { Color } from "../../base/color/color";
import { quote } from "../../base/faults/wording";
import { globalEntries, globalRegistrations } from "../adapters/global-adapter";
import { byPriority, type Registration } from "../adapters/registration";
import type { Configurable } from "./configurable";
import { themeValue } from "./theme";
import { typeNamesOf } from "./type-names";

const NO_ENTRIES: readonly Registration[] = [];

export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || (a instanceof Color && b instanceof Color && `${a}` === `${b}`);
}

/** The value from a theme, or else from `preset`. */
export function defaultValue(entity: Configurable, key: string): unknown {
  const themes = entity.activeThemes;
  let value = themes.length ? themeValue(themes, entity.constructor, key) : undefined;
  if (value !== undefined) value = entity.coerceValue(key, value);
  for (let each: Configurable | undefined = entity; each && value === undefined; each = each.basis)
    value = each.ownPresets?.[key];
  return value;
}

/** The callbacks in effect: templates' and own by priority, then global ones. */
export function callbacksOf(entity: Configurable): readonly Registration[] {
  let found = NO_ENTRIES;
  for (let each: Configurable | undefined = entity; each; each = each.basis) {
    const own = each.ownAdapter?.entries;
    if (own?.length) found = found.length ? [...own, ...found].sort(byPriority) : own;
  }
  return globalEntries.length ? [...found, ...globalRegistrations(entity)] : found;
}

/** A value as its setting keeps it. One that cannot be read gets a warning, and counts as unset. */
export function parseSetting(entity: Configurable, key: string, value: unknown): unknown {
  const kind = entity.properties[key]?.kind;
  if (!kind) return value;
  const result = kind.parse(value);
  if (result === undefined) {
    const name = `${typeNamesOf(entity.constructor)[0]}.${key}`;
    const message = `${name} is ${quote(value)} and was ignored. Expected ${kind.expects}.`;
    entity.warn("bad-setting", message, name);
  }
  return result;
}
