import { alias, Entity, isObject, isRecord, safeEntries } from "@ramify/core/internal";
import { HierarchyChart, Sprite } from "@ramify/core";
import { around, attached, declare, drawAlone, type Untyped } from "./extend";
import { isMissing, missingError } from "./namespace/missing";

const STATE = /^(hidden|default|hover)State$/;

/** Assigns a config to a member that this package adds, such as `exporting`. */
function assign(target: Untyped, key: string, value: unknown): void {
  const held = target[key];
  if (!isRecord(value) || !isObject(held) || value instanceof Entity) target[key] = value;
  else if (held instanceof Entity) held.applyConfig(value, [key]);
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

/** Whether a config is for a class that Ramify does not have. It then logs that. */
function isLacking(config: unknown): boolean {
  const type = isRecord(config) && config.type;
  if (isMissing(type)) console.error(missingError(type));
  return isMissing(type);
}

around(Sprite, "applyConfig", (self, inner, config: unknown, path) => {
  if (!isRecord(config)) return inner();
  const rest: Record<string, unknown> = {};
  for (const [key, given] of safeEntries(config)) {
    if (isLacking(given)) continue;
    // Rows are the program's own, and may have a `type` of any value.
    const isList = Array.isArray(given) && self.properties[key]?.part;
    const value = isList ? given.filter((entry) => !isLacking(entry)) : given;
    const state = STATE.exec(key)?.[1];
    if (state) self.states.applyConfig({ [state]: value }, path);
    else if (ADDED.includes(key) && key in self) assign(self, key, value);
    // The series that a hierarchy chart would make anyway.
    else if (!(key === "series" && self instanceof HierarchyChart && Array.isArray(value)))
      rest[key] = value;
  }
  return inner(rest, path);
});

// Ramify reads a sprite's own settings from its row. What the row says of its parts is applied here.
declare(Sprite, { configField: alias("templateField") });
drawAlone(Sprite, (self) => self.templateField);
around(Sprite, "finish", (self, inner) => {
  const config = self.templateField && self.datum?.row?.[self.templateField];
  if (!isRecord(config)) return inner();
  const last = attached(self, "row's config", (): { config?: object } => ({}));
  const parts = safeEntries(config).filter(([key]) => self.properties[key]?.part);
  if (last.config !== config && parts.length)
    self.scene?.afterDraw(() => (self.config = Object.fromEntries(parts) as Untyped));
  last.config = config;
  return inner();
});
