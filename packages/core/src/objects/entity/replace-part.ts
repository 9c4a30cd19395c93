import { configure, refuse, suits } from "./config";
import { isConfigurable, type Configurable } from "./configurable";
import { typeNamesOf } from "./type-names";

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
