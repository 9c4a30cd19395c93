import { adaptedKeys } from "../adapters/registration";
import type { Entity } from "../entity/entity";

/** Settings that leave a node's shape and paint alone, however they differ from node to node. */
const UNSEEN = /^(tooltipText|readerTitle|cursor|dummyData|clickable|togglable)$/;

/**
 * Whether the elements made from `probe`'s template may differ in a setting that `matters`: by
 * default, in any that can be seen.
 */
export function varies(
  probe: Entity,
  matters = (key: string): boolean => !UNSEEN.test(key),
): boolean {
  if ([...adaptedKeys].some((key) => matters(key) && probe.registrations(key).length)) return true;
  for (let each = probe.basis; each; each = each.basis) {
    for (const [key, value] of each.values ?? []) {
      if (
        key === "propertyFields"
          ? Object.keys(value as object).some(matters)
          : key === "templateField"
            ? value
            : Array.isArray(value) && matters(key)
      )
        return true;
    }
  }
  return false;
}
