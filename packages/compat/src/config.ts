import { Entity, isObject, isRecord, safeEntries } from "@ramify/core/internal";
import { HierarchyChart, Sprite } from "@ramify/core";
import { around, type Untyped } from "./extend";

const STATE = /^(hidden|default|hover)State$/;

/** Assigns a config to a member that this package adds, such as `exporting`. */
function assign(target: Untyped, key: string, value: unknown): void {
  const held = target[key];
  if (!isRecord(value) || !isObject(held) || value instanceof Entity) target[key] = value;
  else if (held instanceof Entity) held.assembly.applyConfig(value, [key]);
  else for (const [inner, each] of safeEntries(value)) assign(held, inner, each);
}

const ADDED = [
  "exporting",
  "responsive",
  "logo",
  "preloader",
  "seriesContainer",
  "plotContainer",
  "bulletsContainer",
  "ticks",
  "activeLink",
];

around(Sprite, "assembly.applyConfig", (self, inner, config: unknown, path) => {
  if (!isRecord(config)) return inner();
  const rest: Record<string, unknown> = {};
  for (const [key, value] of safeEntries(config)) {
    const state = STATE.exec(key)?.[1];
    if (state) self.states.assembly.applyConfig({ [state]: value }, path);
    else if (ADDED.includes(key) && key in self) assign(self, key, value);
    // The series that a hierarchy chart would make anyway.
    else if (!(key === "series" && self instanceof HierarchyChart && Array.isArray(value)))
      rest[key] = value;
  }
  return inner(rest, path);
});
