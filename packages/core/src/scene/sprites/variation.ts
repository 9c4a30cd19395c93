import { adaptedKeys } from "../../settings/adapters/registration";
import type { Entity } from "../../settings/entity/entity";

/** Settings that leave an element's shape and paint alone, however they differ from one to the next. */
const UNSEEN = /^(tooltipText|readerTitle|cursor|dummyData|clickable|togglable)$/;

/** Whether the elements of `probe`'s template may differ in a setting that matters. Default: a visible one. */
export function varies(
  probe: Entity,
  matters = (key: string): boolean => !UNSEEN.test(key),
): boolean {
  if ([...adaptedKeys].some((key) => matters(key) && probe.registrations(key).length)) return true;
  for (let each = probe.basis; each; each = each.basis) {
    for (const [key, value] of each.values ?? []) {
      if (key === "propertyFields" && Object.keys(value as object).some(matters)) return true;
      if (key === "templateField" ? value : Array.isArray(value) && matters(key)) return true;
    }
  }
  return false;
}
