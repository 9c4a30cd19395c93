import type { Input, Resolved } from "../entity/setting-types";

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
