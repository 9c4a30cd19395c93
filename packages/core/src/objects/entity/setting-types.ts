import type { Color, ColorInput } from "../../base/color/color";
import type { RamifyEvent } from "../../base/events/event-dispatcher";
import type { Percent } from "../../base/geometry/percent";

/** Any `Entity`, by the members that tell it from other objects. */
interface AnyEntity {
  readonly "~events": object;
  isDisposed(): boolean;
}

// Methods that use these types take their object as a `this` type parameter, and not as the class's
// own `this`. That keeps a subclass assignable to its base class.

/** What may be written to a setting that reads as `T`. */
export type Input<T> =
  | T
  | (Color extends T ? ColorInput | readonly (ColorInput | null)[] : never)
  | (Color[] extends T ? ColorInput | readonly ColorInput[] : never)
  | (Percent extends T ? `${number}%` : never);

/** What a setting takes beside the type that it reads as. A class lists those in its `"~takes"`. */
export type Further<T, Key> = T extends { "~takes": infer Takes }
  ? Takes[Key & keyof Takes]
  : never;

/** What an adapter receives for a setting that is declared as `T`. */
export type Resolved<T> = unknown extends T ? T : Color extends T ? Exclude<T, string | number> : T;

/** A callback for one key: it takes the current value and returns the one to use. */
export type AdapterCallback<Target, Keys, Key> = (
  value: Key extends keyof Keys ? Resolved<Keys[Key]> : Untyped,
  target: Target,
  key: Key,
) => Key extends keyof Keys ? Input<Keys[Key]> : unknown;

/** The keys of a map, or any other string, since custom code can offer its own. */
export type AdapterKey<Keys> = (keyof Keys & string) | (string & {});

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a custom key has no known type
type Untyped = any;

type Machinery =
  | "owner"
  | "basis"
  | "scene"
  | "properties"
  | "config"
  | "events"
  | "adapter"
  | "adapters"
  | `~${string}`;

/** The names of an object's settings: its members, less methods and machinery. */
export type SettingKey<T> = {
  [K in Exclude<keyof T, Machinery>]: T[K] extends (...args: never[]) => unknown ? never : K;
}[Exclude<keyof T, Machinery>] &
  keyof T &
  string;

/** Plain values for some of an object's settings. */
export type Settings<T> = { [K in SettingKey<T>]?: Input<T[K]> | Further<T, K> | null };

/** A class, or its name, as the `type` of a config. */
export type TypeReference = string | (new () => AnyEntity);

/** The config of an object whose class only its `type` tells. */
export interface TypedConfig {
  type?: TypeReference;
  [key: string]: unknown;
}

/** Settings that name columns. They are taken whole, since a partial function would admit any value. */
type OfRows = "colorBy" | "filter";

/** The JSON form of an object: its settings, with nested objects as configs of their own. */
export type Config<T> = {
  [K in Exclude<SettingKey<T>, "states" | "template">]?:
    (K extends OfRows ? T[K] : ConfigValue<T[K]>) | Further<T, K> | null;
} & {
  /** Where an editor finds the JSON Schema. Charts ignore it. */
  $schema?: string;
  type?: TypeReference;
  template?: Config<T>;
  states?: Record<string, Settings<T> & { properties?: Settings<T>; transitionDuration?: number }>;
  events?: T extends { "~events": infer Events }
    ? { [Type in keyof Events]?: (event: RamifyEvent<T, Events, Type>) => unknown }
    : never;
  adapter?:
    | { [K in SettingKey<T>]?: AdapterCallback<T, T, K> }
    | readonly { key: string; callback: (value: never, target: T) => unknown; priority?: number }[];
  callback?: (this: T, target: T) => unknown;
};

type ConfigValue<T, Present = NonNullable<T>> = unknown extends T
  ? unknown
  : [Present] extends [AnyEntity]
    ? PartConfig<Present>
    : Input<T> | Partial<T> | Typed<T>;

type Typed<T> = [Extract<T, AnyEntity>] extends [never]
  ? never
  : TypedConfig & { type: TypeReference };

type PartConfig<T> = T extends { template: infer Element; setKey: unknown }
  ? Record<string, Config<Element>>
  : T extends { template: infer Element }
    ? Config<Element> | readonly Config<Element>[]
    : T extends Iterable<infer Entry>
      ? OneOrMany<Entry extends AnyEntity ? Entry | TypedConfig : Entry>
      : T extends { "~config": infer Form }
        ? T | Form
        : T | Config<T> | Typed<T>;

type OneOrMany<T> = T | readonly T[];
