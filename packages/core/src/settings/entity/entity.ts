import { Adapter } from "../adapters/adapter";
import { globalRegistrations } from "../adapters/global-adapter";
import { byPriority, runAdapters, type Registration } from "../adapters/registration";
import type { Animation, Player } from "../animation/animation";
import type { Easing } from "../animation/easing";
import { Tweens } from "../animation/tweens";
import { DEFAULT_LIMITS } from "../../base/faults/limits";
import { markAsOpaque } from "../../base/opaque";
import { broadcast, type Stage } from "../../base/events/broadcast";
import { EventDispatcher } from "../../base/events/event-dispatcher";
import { isObject, quote } from "../../base/faults/wording";
import type { Upper } from "../../base/upper-types";
import { configure, warnUnknown, type ConfigPath } from "./config";
import { observed, safeEntries } from "./observed";
import { hasSetter, property, type PropertyTable } from "./property";
import * as kinds from "./kinds";
import type { NamedClass } from "./registry";
import { replacePart } from "./replace-part";
import type { Config, Further, Input, SettingKey, Settings } from "./setting-types";
import { globalThemes, themeValue, type Theme } from "./theme";
import { checkAdapterKey, checkEvent } from "./misspellings";

const NO_ENTRIES: readonly Registration[] = [];

/** One property to animate. `from` defaults to its current value. */
export interface AnimationOptions<Key = string> {
  property: Key;
  from?: unknown;
  to: unknown;
}

/**
 * An object with settings, adapters and events. It stores only its own overrides, and delegates
 * everything else to its `basis`: the template that it was made from.
 */
export class Entity {
  /** The class's name in JSON configs and themes. */
  static readonly typeName: string = "Entity";

  /** The events that this class fires, for the compiler only. */
  declare readonly "~events": object;
  /** @internal */
  declare readonly properties: PropertyTable;
  /** @internal What this object belongs to. Changes and warnings travel this way. */
  owner?: Entity;
  /** @internal The template that answers for whatever this object has not set. */
  basis?: Entity;
  /** @internal The list that this object is in, and leaves when it is disposed. */
  declare holder?: { removeValue(entry: never): void };
  /** @internal Marks a template: a model that is never drawn itself. */
  isModel?: boolean;
  /** @internal Own settings. A cleared one stays, as `undefined`. */
  overrides?: Map<string, unknown>;

  /** @internal */
  parts?: Map<string, Entity>;
  /** @internal */
  tweens?: Tweens;
  /** @internal Marks one that serves several owners, and so outlives each. */
  shared?: boolean;
  private presets?: Record<string, unknown>;
  private ownAdapter?: Adapter;
  private dispatcher?: EventDispatcher;
  private lastConfig?: unknown;
  private disposed?: boolean;

  static {
    markAsOpaque(this.prototype);
  }

  /** Free storage for the user's own data. */
  @property(kinds.anything) declare dummyData: unknown;

  /** The callbacks that transform this object's settings. */
  get adapter(): Adapter<this> {
    return (this.ownAdapter ??= new Adapter<unknown>(this, {
      callbacks: () => this.callbacks(),
      registrations: (key) => this.callbacks().filter((entry) => entry.key === key),
      invalidateKey: (key) => {
        checkAdapterKey(this, key);
        this.invalidateKey(key);
      },
    })) as Adapter<this>;
  }

  /** A second name for `adapter`. */
  get adapters(): Adapter<this> {
    return this.adapter;
  }

  /** Where to listen for this object's events. On a template, handlers reach every element. */
  get events(): EventDispatcher<this, this["~events"]> {
    const check = (type: PropertyKey): void => checkEvent(this, type);
    return (this.dispatcher ??= Object.assign(new EventDispatcher<unknown>(this), {
      check,
    })) as never;
  }

  /** Applies a partial JSON config, and leaves other settings alone. */
  get config(): unknown {
    return this.lastConfig;
  }
  set config(config: Config<this>) {
    this.lastConfig = config;
    this.applyConfig(config, []);
  }

  /** Reads a setting, or gives `fallback` if it is unset. */
  get<T, Key extends keyof T>(this: T, key: Key): T[Key];
  get<T, Key extends keyof T, Fallback>(
    this: T,
    key: Key,
    fallback: Fallback,
  ): NonNullable<T[Key]> | Fallback;
  get(key: PropertyKey, fallback?: unknown): unknown {
    return Reflect.get(this, key) ?? fallback;
  }

  /** Assigns a setting. */
  set<T extends Entity, Key extends keyof T & string>(
    this: T,
    key: Key,
    value: Input<T[Key]> | Further<T, Key> | null | undefined,
  ): T {
    if (hasSetter(this, key)) Reflect.set(this, key, value);
    else warnUnknown(this, [key]);
    return this;
  }

  /** Assigns several settings. */
  setAll<T extends Entity>(this: T, settings: Settings<T>): T {
    for (const [key, value] of safeEntries(settings)) this.set(key as never, value as never);
    return this;
  }

  /** Moves numbers, percents or colours over `duration` milliseconds. */
  animate<T extends Entity>(
    this: T,
    options: AnimationOptions<SettingKey<T>> | AnimationOptions<SettingKey<T>>[],
    duration: number,
    easing?: Easing,
  ): Animation {
    const tweens = ([options].flat() as AnimationOptions[]).map(
      ({ property: key, from, to }: AnimationOptions) => {
        const start = this.coerce(key, from) ?? this.unadapted(key) ?? 0;
        this.set(key as never, to as never);
        return { key, from: start, to: this.coerce(key, to) };
      },
    );
    return this.play(
      this.moving.start(tweens, duration, easing, (key, value) => this.write(key, value)),
    );
  }

  /** An independent copy with the same settings, adapters, handlers and template. */
  clone(): this {
    const copy = this.instantiate();
    copy.link(this.basis);
    copy.copyFrom(this);
    return copy;
  }

  /** Releases the object and all that it owns. It may be called twice. */
  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.holder?.removeValue(this as never);
    this.tweens?.releaseAll();
    this.parts?.forEach((part) => !part.shared && part.dispose());
    this.dispatcher = undefined;
  }

  isDisposed(): boolean {
    return !!this.disposed;
  }

  // Reading: each method below falls back on the next.

  /** @internal A setting's value, with adapters applied. */
  read(key: string): unknown {
    return this.adapt(key, this.unadapted(key));
  }

  /** @internal */
  unadapted(key: string): unknown {
    return this.specified(key) ?? this.properties[key]?.fallback;
  }

  /** @internal The value from any source but the class's default. */
  specified(key: string): unknown {
    return (
      this.tweens?.valueOf(key) ?? this.configured(key) ?? this.defaulted(key) ?? this.derived(key)
    );
  }

  /** @internal The value with adapters applied, or nothing where it is left to the class's default. */
  asked(key: string): unknown {
    const isAsked =
      this.specified(key) !== undefined || this.callbacks().some((entry) => entry.key === key);
    return isAsked ? this.read(key) : undefined;
  }

  /** @internal The value that the user gave to this object or its templates. */
  configured(key: string): unknown {
    return this.overrides?.get(key) ?? this.basis?.offered(key);
  }

  /** @internal What this object, as a template, gives to those that delegate to it. */
  offered(key: string): unknown {
    return this.tweens?.valueOf(key) ?? this.overrides?.get(key) ?? this.basis?.offered(key);
  }

  /** The value from a theme, or else from `preset`. */
  private defaulted(key: string): unknown {
    let value = this.coerce(key, themeValue(this.activeThemes, this.constructor, key));
    value ??= this.presets?.[key];
    for (let each = this.basis; each; each = each.basis) value ??= each.presets?.[key];
    return value;
  }

  /** @internal A value that follows from the surroundings, such as an automatic colour. */
  protected derived(_key: string): unknown {
    return undefined;
  }

  /** @internal Gives defaults that themes and all user settings override. */
  preset(settings: Record<string, unknown>): this {
    this.presets ??= {};
    for (const key in settings) this.presets[key] = this.coerce(key, settings[key]);
    return this;
  }

  /** @internal With `orDefault`, callbacks that get no value get the class's default instead. */
  adapt(key: string, value: unknown, orDefault = false): unknown {
    const entries = this.callbacks();
    if (!entries.some((entry) => entry.key === key)) return value;
    if (orDefault) value ??= this.properties[key]?.fallback;
    const coerce = (result: unknown, previous: unknown): unknown =>
      this.coerce(key, result) ?? (result == null ? this.properties[key]?.fallback : previous);
    return runAdapters(entries, this, key, value, coerce);
  }

  /** @internal The callbacks in effect: templates' and own by priority, then global ones. */
  callbacks(): readonly Registration[] {
    const [own, global] = [this.adapterEntries(), globalRegistrations(this)];
    return global.length ? [...own, ...global] : own;
  }

  private adapterEntries(): readonly Registration[] {
    const inherited = this.basis?.adapterEntries() ?? NO_ENTRIES;
    const own = this.ownAdapter?.entries;
    if (!own?.length) return inherited;
    return inherited.length ? [...inherited, ...own].sort(byPriority) : own;
  }

  /** @internal Tidies a value for a setting. One that cannot be read counts as unset. */
  coerce(key: string, value: unknown): unknown {
    const kind = this.properties[key]?.kind;
    if (value == null || !kind) return value ?? undefined;
    const result = kind.parse(value);
    if (result === undefined) {
      const name = `${(this.constructor as typeof Entity).typeName}.${key}`;
      this.warn(
        "bad-setting",
        `${name} is ${quote(value)} and was ignored. Expected ${kind.expects}.`,
        name,
      );
    }
    return result;
  }

  // Writing

  /** @internal */
  write(key: string, value: unknown): void {
    const property = this.properties[key];
    if (property?.part) replacePart(this, key, value);
    else if (property?.record) {
      this.overrides?.delete(key);
      if (isObject(value)) Object.assign(this.record(key), Object.fromEntries(safeEntries(value)));
    } else {
      const next = this.coerce(key, value);
      const same = this.overrides?.has(key) && this.overrides.get(key) === next && !isObject(next);
      if (same && this.tweens?.valueOf(key) === undefined) return;
      this.tweens?.release(key);
      (this.overrides ??= new Map()).set(key, next);
    }
    this.invalidateKey(key);
  }

  /** @internal A plain object setting, made on first use. */
  record(key: string): Record<string, unknown> {
    if (!this.overrides?.has(key)) {
      const fields = observed({ ...(this.properties[key]?.fallback as object) }, () =>
        this.invalidateKey(key),
      );
      (this.overrides ??= new Map()).set(key, fields);
    }
    return this.overrides.get(key) as Record<string, unknown>;
  }

  /** @internal A copy of a plain object setting, laid over the templates'. */
  merged(key: string): Record<string, unknown> {
    return { ...this.basis?.merged(key), ...(this.overrides?.get(key) as object | undefined) };
  }

  /** @internal Whether the object differs from a new one of the same template. */
  get isCustomized(): boolean {
    const parts = [...(this.parts?.values() ?? [])];
    return (
      !!(this.overrides?.size || this.ownAdapter?.entries.length || this.tweens?.active) ||
      parts.some((part) => part.isCustomized)
    );
  }

  /** @internal */
  invalidateKey(key: string): void {
    this.invalidate(this.properties[key]?.stage ?? "layout");
  }

  /** @internal Reports that a setting changed, so that everything from `stage` on is redone. */
  invalidate(stage: Stage): void {
    if (this.shared) broadcast(stage);
    else this.owner?.invalidate(stage);
  }

  // Parts and templates

  /** @internal An owned object. It comes into being on first use, and follows the template's. */
  part(key: string): Entity | undefined {
    const model = this.basis?.part(key);
    let part = this.parts?.get(key);
    if (!part) {
      part = model?.instantiate() ?? this.properties[key]?.part?.make?.();
      if (!part) return undefined;
      part.owner = this;
      (this.parts ??= new Map()).set(key, part);
    }
    if (model && part.basis !== model) part.link(model);
    return part;
  }

  /** @internal Whether a part has been touched here or on a template, without making it. */
  hasPart(key: string): boolean {
    return !!(this.parts?.has(key) || this.basis?.hasPart(key));
  }

  /** @internal One that already serves another owner, such as a formatter, then serves both. */
  joinAsPart(owner: Entity): void {
    this.shared ||= !!this.owner && this.owner !== owner;
    this.owner = owner;
  }

  /** @internal Makes a change to this object reach every chart, since any of them may use it. */
  share(): void {
    this.shared = true;
  }

  /** @internal A new object of the same class that delegates to this one. */
  instantiate(): this {
    const instance = new (this.constructor as new () => this)();
    instance.link(this);
    return instance;
  }

  /** @internal */
  link(basis: Entity | undefined): void {
    this.basis = basis;
  }

  /** @internal */
  copyFrom(source: Entity): void {
    this.presets = source.presets && { ...source.presets };
    source.overrides?.forEach((value, key) => this.write(key, value));
    source.parts?.forEach((part, key) => {
      // A part that the constructor made is wired into the object, and has to stay.
      const made = this.parts?.get(key);
      if (made?.constructor === part.constructor) made.copyFrom(part);
      else replacePart(this, key, part.clone());
    });
    if (source.ownAdapter) this.adapter.copyFrom(source.ownAdapter);
    if (source.dispatcher) this.events.copyFrom(source.events);
  }

  // Events

  /** @internal Fires an event on this object, for its own handlers and its templates'. */
  emit(type: string, fields?: object, event = { type, target: this as Entity, ...fields }): void {
    this.basis?.emit(type, fields, event);
    this.dispatcher?.deliver(event);
  }

  /** @internal Whether the object has handlers beside its templates'. */
  get hasHandlers(): boolean {
    return !!this.dispatcher;
  }

  /** @internal */
  listens(type: string): boolean {
    return !!(this.dispatcher?.has(type) || this.basis?.listens(type));
  }

  // What an owner supplies

  /** @internal */
  get scene(): Upper<"Scene", Player> | undefined {
    return this.owner?.scene;
  }

  /** @internal Whether this is a template, or a piece of one. */
  get isTemplate(): boolean {
    return !!(this.isModel || this.owner?.isTemplate);
  }

  /** @internal */
  get activeThemes(): readonly Theme[] {
    return this.owner?.activeThemes ?? globalThemes;
  }

  /** @internal Classes that a config may name here without `register`. */
  get knownTypes(): readonly NamedClass[] {
    return this.owner?.knownTypes ?? [];
  }

  /** @internal */
  get configDepthLimit(): number {
    return this.owner?.configDepthLimit ?? DEFAULT_LIMITS.configDepth;
  }

  /** @internal Reports a fault that costs no more than one setting. One `subject` warns once. */
  warn(code: string, message: string, subject = message): void {
    if (this.owner) this.owner.warn(code, message, subject);
    else console.warn(`Ramify: ${message}`);
  }

  /** @internal */
  applyConfig(config: unknown, path: ConfigPath): void {
    configure(this, config, path);
  }

  /** @internal */
  get moving(): Tweens {
    return (this.tweens ??= new Tweens((key) => this.invalidateKey(key)));
  }

  /** @internal Runs an animation, or ends it at once where nothing would show it. */
  play(animation: Animation): Animation {
    const { scene } = this;
    if (scene?.animates) scene.play(animation);
    else animation.finish();
    return animation;
  }
}
