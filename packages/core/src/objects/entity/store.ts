import { Color } from "../../base/color/color";
import { isObject } from "../../base/faults/wording";
import { configure, refuse, suits } from "./config";
import { isConfigurable, type Configurable } from "./configurable";
import { isSameValue } from "./lookup";
import { safeEntries } from "./observed";
import { typeNamesOf } from "./type-names";

/** Assigns to a plain setting, which ends any animation of it. Says whether that may be a change. */
export function replaceValue(entity: Configurable, key: string, value: unknown): boolean {
  const next = entity.coerceValue(key, value);
  // Any other object may have been edited in place.
  const isPlain = !isObject(next) || next instanceof Color;
  const own = (entity.ownSettings ??= new Map());
  const isSame = isPlain && own.has(key) && isSameValue(own.get(key), next);
  if (isSame && entity.ownTweens?.valueOf(key) === undefined) return false;
  entity.ownTweens?.release(key);
  own.set(key, next);
  return true;
}

/** Assigns to a setting that holds a plain object. It starts again from its defaults. */
export function replaceRecord(entity: Configurable, key: string, value: unknown): void {
  entity.ownSettings?.delete(key);
  if (isObject(value)) Object.assign(entity.ownRecord(key), Object.fromEntries(safeEntries(value)));
}

/** Assigns to a setting that holds a part. A built-in part that is cleared starts afresh. */
export function replacePart(entity: Configurable, key: string, value: unknown): void {
  const old = entity.ownParts?.get(key);
  if (value === old) return;
  if (value != null && !isConfigurable(value)) {
    // Plain settings stand for their config, and an array replaces a list's entries.
    if (old && "clear" in old && Array.isArray(value)) (old.clear as () => void)();
    return configure(entity, { [key]: value }, []);
  }
  const part = entity.properties[key]?.part;
  if (value && part && !suits(value, part)) {
    const [typeName] = typeNamesOf(value.constructor);
    return refuse(entity, typeName, [key], "a class that belongs there");
  }
  entity.ownParts?.delete(key);
  if (old && !old.isSharedPart) old.dispose();
  const make = old && part?.make;
  const next = value ?? make?.();
  if (!next) return;
  (entity.ownParts ??= new Map()).set(key, next);
  // A built-in part may hang elsewhere in the tree, and its successor belongs in the same place.
  next.joinAsPart((make && !old.isSharedPart && old.owner) || entity);
}
