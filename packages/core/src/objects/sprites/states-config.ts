import type { Kind } from "../../base/kinds";
import { configEntries, construct, refuse, typeIn, warnUnknown } from "../entity/config";
import type { ConfigPath, Configurable } from "../entity/configurable";
import { settingNames } from "../entity/property";

/** Reads the config of one of a sprite's `states` into it. */
export function configureState(
  states: Configurable,
  state: { properties: object; transitionDuration?: number },
  config: unknown,
  path: ConfigPath,
): void {
  const known = states.owner!.properties;
  for (const [key, value] of configEntries(states, config, path)) {
    const where = [...path, key];
    const kind = known[key]?.kind;
    if (key === "properties") configureState(states, state, value, where);
    else if (!kind) warnUnknown(states, where, settingNames(known));
    else {
      const target = key === "transitionDuration" ? state : state.properties;
      Reflect.set(target, key, read(states, kind, value, where));
    }
  }
}

function read(states: Configurable, kind: Kind, value: unknown, path: ConfigPath): unknown {
  if (value == null || kind.parse(value) !== undefined) return kind.parse(value) ?? undefined;
  if (typeIn(value) == null) return refuse(states, value, path, kind.expects);
  const made = construct(states, typeIn(value), path);
  made.applyConfig(value, path);
  return made;
}
