import { Adapter } from "../adapters/adapter";
import { globalRegistrations } from "../adapters/global-adapter";
import { byPriority, runAdapters, type Registration } from "../adapters/registration";
import { Tweens } from "./tweens";
import { Color } from "../../base/color/color";
import { isObject, quote } from "../../base/faults/wording";
import { observed, safeEntries } from "./observed";

import { replacePart } from "./replace-part";
import { globalThemes, themeValue, type Theme } from "./theme";
import type { Entity } from "./entity";

const NO_ENTRIES: readonly Registration[] = [];

export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || (a instanceof Color && b instanceof Color && `${a}` === `${b}`);
}

/** Keeps an entity's own settings, and finds the value of any: its own, a template's, a theme's or a default. */
export class Resolver {
  /** Own settings. A cleared one stays, as `undefined`. */
  overrides?: Map<string, unknown>;
  tweens?: Tweens;
  private presets?: Record<string, unknown>;
  ownAdapter?: Adapter;

  constructor(readonly entity: Entity) {}

  // Reading: each method below falls back on the next.

  /** A setting's value, with adapters applied. */
  read(key: string): unknown {
    return this.adapt(key, this.unadapted(key));
  }

  unadapted(key: string): unknown {
    return this.specified(key) ?? this.entity.properties[key]?.fallback;
  }

  /** The value from any source but the class's default. */
  specified(key: string): unknown {
    return this.given(key) ?? this.entity["derived"](key);
  }

  /** The value that something gave the entity, as against one that it works out. */
  protected given(key: string): unknown {
    return this.tweens?.valueOf(key) ?? this.configured(key) ?? this.defaulted(key);
  }

  /** The value with adapters applied, or nothing where it is left to the class's default. */
  asked(key: string): unknown {
    const isAsked =
      this.specified(key) !== undefined || this.callbacks().some((entry) => entry.key === key);
    return isAsked ? this.read(key) : undefined;
  }

  /** The value that the user gave to this object or its templates. */
  configured(key: string): unknown {
    return this.overrides?.get(key) ?? this.entity.basis?.resolver.offered(key);
  }

  /** What this object, as a template, gives to those that delegate to it. */
  offered(key: string): unknown {
    return (
      this.tweens?.valueOf(key) ??
      this.overrides?.get(key) ??
      this.entity.basis?.resolver.offered(key)
    );
  }

  /** The value from a theme, or else from `preset`. */
  private defaulted(key: string): unknown {
    const { entity, activeThemes } = this;
    let value = activeThemes.length
      ? this.coerce(key, themeValue(activeThemes, entity.constructor, key))
      : undefined;
    for (let each: Entity | undefined = entity; each && value === undefined; each = each.basis)
      value = each.resolver.presets?.[key];
    return value;
  }

  /** With `orDefault`, callbacks that get no value get the class's default instead. */
  adapt(key: string, value: unknown, orDefault = false): unknown {
    const entries = this.callbacks();
    if (!entries.length || !entries.some((entry) => entry.key === key)) return value;
    return this.runCallbacks(
      entries,
      key,
      orDefault ? (value ?? this.entity.properties[key]?.fallback) : value,
    );
  }

  protected runCallbacks(entries: readonly Registration[], key: string, value: unknown): unknown {
    const { entity } = this;
    const coerce = (result: unknown, previous: unknown): unknown =>
      this.coerce(key, result) ?? (result == null ? entity.properties[key]?.fallback : previous);
    return runAdapters(entries, entity, key, value, coerce);
  }

  /** The callbacks in effect: templates' and own by priority, then global ones. */
  callbacks(): readonly Registration[] {
    const own = this.adapterEntries();
    const global = globalRegistrations(this.entity);
    return global.length ? [...own, ...global] : own;
  }

  private adapterEntries(): readonly Registration[] {
    const inherited = this.entity.basis?.resolver.adapterEntries() ?? NO_ENTRIES;
    const own = this.ownAdapter?.entries;
    if (!own?.length) return inherited;
    return inherited.length ? [...inherited, ...own].sort(byPriority) : own;
  }

  /** Tidies a value for a setting. One that cannot be read counts as unset. */
  coerce(key: string, value: unknown): unknown {
    const { entity } = this;
    const kind = entity.properties[key]?.kind;
    if (value == null || !kind) return value ?? undefined;
    const result = kind.parse(value);
    if (result === undefined) {
      const name = `${(entity.constructor as typeof Entity).typeName}.${key}`;
      entity.warn(
        "bad-setting",
        `${name} is ${quote(value)} and was ignored. Expected ${kind.expects}.`,
        name,
      );
    }
    return result;
  }

  // Writing

  write(key: string, value: unknown): void {
    const { entity } = this;
    const property = entity.properties[key];
    if (property?.part) replacePart(entity, key, value);
    else if (property?.record) {
      this.overrides?.delete(key);
      if (isObject(value)) Object.assign(this.record(key), Object.fromEntries(safeEntries(value)));
    } else {
      const next = this.coerce(key, value);
      // Any other object may have been edited in place.
      const isPlain = !isObject(next) || next instanceof Color;
      const same =
        isPlain && this.overrides?.has(key) && isSameValue(this.overrides.get(key), next);
      if (same && this.tweens?.valueOf(key) === undefined) return;
      this.tweens?.release(key);
      (this.overrides ??= new Map()).set(key, next);
    }
    entity.invalidateKey(key);
  }

  /** A plain object setting, made on first use. */
  record(key: string): Record<string, unknown> {
    if (!this.overrides?.has(key)) {
      const fields = observed({ ...(this.entity.properties[key]?.fallback as object) }, () =>
        this.entity.invalidateKey(key),
      );
      (this.overrides ??= new Map()).set(key, fields);
    }
    return this.overrides.get(key) as Record<string, unknown>;
  }

  /** A copy of a plain object setting, laid over the templates'. */
  merged(key: string): Record<string, unknown> {
    return {
      ...this.entity.basis?.resolver.merged(key),
      ...(this.overrides?.get(key) as object | undefined),
    };
  }

  /** Gives defaults that themes and all user settings override. */
  preset(settings: Record<string, unknown>): void {
    this.presets ??= {};
    for (const key in settings) this.presets[key] = this.coerce(key, settings[key]);
  }

  copyFrom({ presets, overrides }: Resolver): void {
    this.presets = presets && { ...presets };
    overrides?.forEach((value, key) => this.write(key, value));
  }

  /** Whether it has values or adapters of its own. */
  get hasOwn(): boolean {
    return !!(this.overrides?.size || this.ownAdapter?.entries.length || this.tweens?.active);
  }

  get activeThemes(): readonly Theme[] {
    return this.entity.owner?.resolver.activeThemes ?? globalThemes;
  }

  get moving(): Tweens {
    return (this.tweens ??= new Tweens((key) => this.entity.invalidateKey(key)));
  }
}
