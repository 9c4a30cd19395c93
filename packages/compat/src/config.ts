import {
  alias,
  Entity,
  isObject,
  isRecord,
  safeEntries,
  itemOf,
  type Mark,
  type ConfigPath,
} from "@ramify/core/internal";
import { HierarchyChart, Sprite } from "@ramify/core";
import { attached, declare, drawAlone, override, type Untyped } from "./extend";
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

override(
  Sprite,
  (Base) =>
    class extends Base {
      override applyConfig(config: unknown, path: ConfigPath): void {
        if (!isRecord(config)) return super.applyConfig(config, path);
        const rest: Record<string, unknown> = {};
        for (const [key, given] of safeEntries(config)) {
          if (isLacking(given)) continue;
          // Rows are the program's own, and may have a `type` of any value.
          const isList = Array.isArray(given) && this.properties[key]?.part;
          const value = isList ? given.filter((entry) => !isLacking(entry)) : given;
          const state = STATE.exec(key)?.[1];
          if (state) this.states.applyConfig({ [state]: value }, path);
          else if (ADDED.includes(key) && key in this) assign(this, key, value);
          // The series that a hierarchy chart would make anyway.
          else if (!(key === "series" && this instanceof HierarchyChart && Array.isArray(value)))
            rest[key] = value;
        }
        super.applyConfig(rest, path);
      }

      /** Ramify reads a sprite's own settings from its row. What the row says of its parts is applied here. */
      protected override withEffects(mark: Mark): Mark {
        const { templateField } = this;
        const config = templateField && itemOf(this)?.row?.[templateField];
        if (isRecord(config)) {
          const last = attached(this, "row's config", (): { config?: object } => ({}));
          const parts = safeEntries(config).filter(([key]) => this.properties[key]?.part);
          if (last.config !== config && parts.length)
            this.scene?.afterDraw(() => (this.config = Object.fromEntries(parts) as Untyped));
          last.config = config;
        }
        return super.withEffects(mark);
      }
    },
);

declare(Sprite, { configField: alias("templateField") });
drawAlone(Sprite, (self) => self.templateField);
