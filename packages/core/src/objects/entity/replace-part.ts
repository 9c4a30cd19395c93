import { configure, isEntity, refuse, suits } from "./config";
import type { Entity } from "./entity";

/** Assigns to a setting that holds a part. A built-in part that is cleared starts afresh. */
export function replacePart(entity: Entity, key: string, value: unknown): void {
  const old = entity.assembly.parts?.get(key);
  if (value === old) return;
  if (value != null && !isEntity(value)) {
    // Plain settings stand for their config, and an array replaces a list's entries.
    if (old && "clear" in old && Array.isArray(value)) (old.clear as () => void)();
    return configure(entity, { [key]: value }, []);
  }
  const part = entity.properties[key]?.part;
  if (value && part && !suits(value, part)) {
    const { typeName } = value.constructor as typeof Entity;
    return refuse(entity, typeName, [key], "a class that belongs there");
  }
  entity.assembly.parts?.delete(key);
  if (old && !old.assembly.shared) old.dispose();
  const make = old && part?.make;
  const next = value ?? make?.();
  if (!next) return;
  (entity.assembly.parts ??= new Map()).set(key, next);
  // A built-in part may hang elsewhere in the tree, and its successor belongs in the same place.
  next.assembly.joinAsPart((make && !old.assembly.shared && old.owner) || entity);
}
