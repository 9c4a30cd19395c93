import {
  configEntries,
  construct,
  refuse,
  typeIn,
  warnUnknown,
  type ConfigPath,
} from "../entity/config";
import type * as kinds from "../../base/kinds";
import { settingNames } from "../entity/property";
import type { SpriteState, States } from "./states";
import { Assembly } from "../entity/assembly";

/** Copies states, and reads them from a config. */
export class StatesAssembly extends Assembly {
  declare readonly entity: States;

  override get isCustomized(): boolean {
    return this.entity.byName.size > 0;
  }

  override copyFrom(source: States): void {
    for (const [name, { settings, transitionDuration }] of source.byName) {
      const state = this.entity.create(name);
      Object.assign(state.settings, settings);
      state.transitionDuration = transitionDuration;
    }
  }

  override applyConfig(config: unknown, path: ConfigPath): void {
    const { entity } = this;
    const known = entity.owner!.properties;
    const read = (kind: kinds.Kind, value: unknown, at: ConfigPath): unknown => {
      if (value == null || kind.parse(value) !== undefined) return kind.parse(value) ?? undefined;
      if (typeIn(value) == null) return refuse(entity, value, at, kind.expects);
      const made = construct(entity, typeIn(value), at);
      made.assembly.applyConfig(value, at);
      return made;
    };
    const fill = (state: SpriteState, settings: unknown, at: ConfigPath): void => {
      for (const [key, value] of configEntries(entity, settings, at)) {
        const where = [...at, key];
        const kind = known[key]?.kind;
        if (key === "properties") fill(state, value, where);
        else if (!kind) warnUnknown(entity, where, settingNames(known));
        else if (key === "transitionDuration")
          state.transitionDuration = read(kind, value, where) as number | undefined;
        else Reflect.set(state.properties, key, read(kind, value, where));
      }
    };
    for (const [name, settings] of configEntries(entity, config, path)) {
      fill(entity.create(name) as SpriteState, settings, [...path, name]);
    }
  }
}
