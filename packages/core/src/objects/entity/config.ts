import type { AnyCallback, Registration } from "../adapters/registration";
import { RamifyError } from "../../base/faults/ramify-error";
import { didYouMean, isObject, quote } from "../../base/faults/wording";
import { isConfigurable, type ConfigPath, type Configurable, type Part } from "./configurable";
import { safeEntries } from "./observed";
import { settingNames } from "./property";
import { typeNamesOf } from "./type-names";
import { DEFAULT_LIMITS, type Limits } from "../../base/faults/limits";

const SPECIAL_KEYS = ["$schema", "type", "adapter", "adapters", "callback", "events"];

function pathText(path: ConfigPath): string {
  return path.join(".") || "The config";
}

/** That of the nearest chart or series. */
function depthLimitOf(entity: Configurable | undefined): number {
  while (entity && !entity.properties.limits) entity = entity.owner;
  return ((entity?.ownRecord("limits") ?? DEFAULT_LIMITS) as Limits).configDepth;
}

/** The entries of a config object. Anything else gets a warning, and counts as empty. */
export function configEntries(
  entity: Configurable,
  config: unknown,
  path: ConfigPath,
): [string, unknown][] {
  const limit = depthLimitOf(entity);
  if (path.length > limit) {
    throw new RamifyError(
      "limit",
      `The config is nested more than ${limit} deep, at ${pathText(path.slice(0, 6))}…. ` +
        `Check that it does not contain itself, or raise limits.configDepth.`,
    );
  }
  if (isObject(config) && !Array.isArray(config)) return safeEntries(config);
  if (config != null) refuse(entity, config, path, "an object");
  return [];
}

/**
 * Applies the JSON form of an object. Whatever the key order, the data and how to read it come
 * first, since other settings refer to its items, and `callback` and `events` come last.
 */
export function configure(entity: Configurable, config: unknown, path: ConfigPath): void {
  const entries = new Map(configEntries(entity, config, path));
  const rank = (key: string): number => (entity.properties[key]?.stage === "data" ? 0 : 1);
  for (const [key, value] of [...entries].sort(([a], [b]) => rank(a) - rank(b))) {
    if (key === "adapter" || key === "adapters") addAdapters(entity, value, [...path, key]);
    else if (!SPECIAL_KEYS.includes(key)) configureKey(entity, key, value, [...path, key]);
  }
  const callback = entries.get("callback");
  if (isFunction(entity, callback, [...path, "callback"]))
    Reflect.apply(callback, entity, [entity]);
  for (const [type, handler] of configEntries(entity, entries.get("events"), [...path, "events"])) {
    if (isFunction(entity, handler, [...path, "events", type]))
      entity.events.on(type as never, handler as never);
  }
}

/** The `type` that a config names, if any. */
export function typeIn(config: unknown): unknown {
  if (!isObject(config) || Array.isArray(config)) return undefined;
  return safeEntries(config).find(([key]) => key === "type")?.[1];
}

/** A new, unconfigured object of the class that `type` stands for. */
export function construct(owner: Configurable, type: unknown, path: ConfigPath): Configurable {
  const where = pathText([...path, "type"]);
  const made: unknown = new (owner.classNamed(type, where))();
  if (isConfigurable(made)) return made;
  throw new RamifyError(
    "unknown-type",
    `${where} is ${quote(type)}, which a config cannot create.`,
  );
}

/** Whether an object is of the class, or for a legend of the family, that a part is meant to be. */
export function suits(value: Configurable, { make, implied }: Part): boolean {
  const names = (entity: Configurable): readonly string[] => typeNamesOf(entity.constructor);
  return names(value).some((name) => (make ? name === names(make())[0] : name.endsWith(implied!)));
}

/** Warns that a config value has the wrong form. */
export function refuse(
  entity: Configurable,
  value: unknown,
  path: ConfigPath,
  expects: string,
): void {
  entity.warn(
    "bad-setting",
    `${pathText(path)} is ${quote(value)} and was ignored. Expected ${expects}.`,
  );
}

/** Warns of a key that the object does not have. */
export function warnUnknown(
  entity: Configurable,
  path: ConfigPath,
  known = settingNames(entity.properties),
): void {
  const hint = didYouMean(`${path.at(-1)}`, [...known, ...SPECIAL_KEYS]);
  entity.warn(
    "unknown-setting",
    `${pathText(path)} is not a known setting and was ignored.${hint}`,
  );
}

function configureKey(entity: Configurable, name: string, value: unknown, path: ConfigPath): void {
  const key = entity.properties[name]?.alias ?? name;
  const property = entity.properties[key];
  if (!property) return warnUnknown(entity, path);
  if (value == null || isConfigurable(value))
    return void Reflect.set(entity, key, value ?? undefined);
  if (property.record) {
    for (const [field, each] of configEntries(entity, value, path)) {
      if (key === "propertyFields" && !entity.properties[field])
        warnUnknown(entity, [...path, field]);
      else entity.ownRecord(key)[field] = each;
    }
    return;
  }

  const type = typeIn(value);
  if (property.part) {
    let part = entity.partFor(key);
    // A list reads the `type` of its own entries.
    if (!part || (type != null && !(Symbol.iterator in part))) {
      if (!isObject(value)) return refuse(entity, value, path, "an object");
      Reflect.set(entity, key, construct(entity, type ?? property.part.implied, path));
      part = entity.partFor(key);
    }
    return part?.applyConfig(value, path);
  }
  if (type != null && property.kind.parse(value) === undefined) {
    const made = construct(entity, type, path);
    made.applyConfig(value, path);
    value = made;
  }
  if (property.kind.parse(value) === undefined) refuse(entity, value, path, property.kind.expects);
  else Reflect.set(entity, key, value);
}

/** The registrations that an `adapter` config stands for, in either of its forms. Unchecked. */
export function adaptersIn(config: unknown): Partial<Registration>[] {
  if (Array.isArray(config)) return config.map((entry) => ({ ...entry }));
  return Object.entries(config ?? {}).map(([key, callback]) => ({ key: key.trim(), callback }));
}

function addAdapters(entity: Configurable, config: unknown, path: ConfigPath): void {
  if (config != null && !isObject(config)) return refuse(entity, config, path, "an object");
  for (const [i, { key, callback, priority, scope }] of adaptersIn(config).entries()) {
    if (Array.isArray(config) && !(key && callback))
      refuse(entity, config[i], [...path, i], "{ key, callback, priority }");
    else if (isFunction(entity, callback, [...path, key!]))
      entity.adapter.insert({ key: key!, callback, priority: priority ?? 0, scope });
  }
}

/** Anything but a function gets a warning, unless it is unset. */
function isFunction(entity: Configurable, value: unknown, path: ConfigPath): value is AnyCallback {
  if (value != null && typeof value !== "function")
    refuse(entity, value, path, "a function; text is never run as code");
  return typeof value === "function";
}
