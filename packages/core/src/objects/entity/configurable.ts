import type { Stage } from "../../base/events/broadcast";
import { isObject } from "../../base/faults/wording";
import type { Kind } from "../../base/kinds";
import type { Registration } from "../adapters/registration";
import type { Theme } from "./theme";
import type { Tweens } from "./tweens";

/** Everything that is known about one setting of a class. */
export interface Property {
  readonly kind: Kind;
  readonly stage: Stage;
  readonly fallback?: unknown;
  /** The value passes down from a sprite to those inside it. */
  readonly inherited?: boolean;
  /** The value is an object that the entity owns, and that a config merges into. */
  readonly part?: Part;
  /** The value is a plain object whose edits are noticed, and that a config merges into. */
  readonly record?: boolean;
  /** The setting that this one is a second name for. */
  readonly alias?: string;
}

export interface Part {
  /** Makes the part on first use. Without it, the part is absent until one is assigned. */
  readonly make?: () => Configurable;
  /** The class that a config with no `type` stands for. */
  readonly implied?: string;
}

/** A class's settings by name. It inherits from the table of its base class. */
export type PropertyTable = Record<string, Property | undefined>;

/** The keys that lead from the top of a config to one value in it. */
export type ConfigPath = readonly (string | number)[];

/** What the functions of this folder use of an `Entity`, which describes each member. */
export interface Configurable {
  readonly properties: PropertyTable;
  owner?: Configurable;
  basis?: Configurable;
  isSharedPart?: boolean;
  ownSettings?: Map<string, unknown>;
  ownPresets?: Record<string, unknown>;
  ownParts?: Map<string, Configurable>;
  ownTweens?: Tweens;
  ownAdapter?: { readonly entries: readonly Registration[] };
  readonly activeThemes: readonly Theme[];
  readonly adapter: { insert(entry: Registration): void };
  readonly events: { on(type: never, handler: never): unknown };
  readSetting(key: string): unknown;
  writeSetting(key: string, value: unknown): void;
  coerceValue(key: string, value: unknown): unknown;
  ownRecord(key: string): Record<string, unknown>;
  partFor(key: string): Configurable | undefined;
  joinAsPart(owner: Configurable): void;
  applyConfig(config: unknown, path: ConfigPath): void;
  classNamed(type: unknown, where: string): new () => object;
  warn(code: string, message: string, subject?: string): void;
  dispose(): void;
}

export function isConfigurable(value: unknown): value is Configurable {
  return isObject(value) && typeof value.writeSetting === "function";
}
