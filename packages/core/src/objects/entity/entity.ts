import { Adapter } from "../adapters/adapter";
import { play, type Animation } from "../../base/animation/animation";
import type { Easing } from "../../base/animation/easing";
import { markAsOpaque } from "../../base/opaque";
import { broadcast, type Stage } from "../../base/events/broadcast";
import { EventDispatcher } from "../../base/events/event-dispatcher";
import { runAdapters, type Registration } from "../adapters/registration";
import { configure, warnUnknown } from "./config";
import type { ConfigPath, PropertyTable } from "./configurable";
import { callbacksOf, defaultValue, parseSetting } from "./lookup";
import { observed, safeEntries } from "./observed";
import { hasSetter, property } from "./property";
import * as kinds from "../../base/kinds";
import type { Config, Further, Input, SettingKey, Settings } from "./setting-types";
import { checkAdapterKey, checkEvent } from "./misspellings";
import { replacePart, replaceRecord, replaceValue } from "./store";
import { globalThemes, type Theme } from "./theme";
import { Tweens, type Tween } from "./tweens";
import { findType, typesKnownTo } from "./registry";
import type { Screen } from "../../pipeline/screen";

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
  /** @internal Marks a template: a model that is never drawn itself. */
  isModel?: boolean;
  /** @internal Marks a part that serves several owners, and so outlives each. */
  isSharedPart?: boolean;
  /** @internal The list that this object is in, and leaves when it is disposed. */
  holdingList?: { removeValue(entry: never): void };
  /** @internal A setting that was cleared stays, as `undefined`. */
  ownSettings?: Map<string, unknown>;
  /** @internal */
  ownPresets?: Record<string, unknown>;
  /** @internal */
  ownParts?: Map<string, Entity>;
  /** @internal */
  ownTweens?: Tweens;
  /** @internal */
  ownAdapter?: Adapter;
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
      callbacks: () => this.adapterCallbacks(),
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
        const start = this.coerceValue(key, from) ?? this.unadaptedValue(key) ?? 0;
        this.set(key as never, to as never);
        return { key, from: start, to: this.coerceValue(key, to) };
      },
    );
    return this.playTweens(tweens, duration, easing, (key, value) => this.writeSetting(key, value));
  }

  /** Releases the object and all that it owns. It may be called twice. */
  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.holdingList?.removeValue(this as never);
    this.ownTweens?.releaseAll();
    this.ownParts?.forEach((part) => !part.isSharedPart && part.dispose());
    this.dispatcher = undefined;
  }

  isDisposed(): boolean {
    return !!this.disposed;
  }

  // Reading a setting. Each of the first five falls back on the next.

  /** @internal A setting's value, with adapters applied. */
  readSetting(key: string): unknown {
    return this.adaptValue(key, this.unadaptedValue(key));
  }

  /** @internal */
  unadaptedValue(key: string): unknown {
    return this.specifiedValue(key) ?? this.properties[key]?.fallback;
  }

  /** @internal The value from any source but the class's default. */
  specifiedValue(key: string): unknown {
    return this.givenValue(key) ?? this.derived(key);
  }

  /** @internal The value that something gave the object, as against one that it works out. */
  protected givenValue(key: string): unknown {
    return this.ownTweens?.valueOf(key) ?? this.configuredValue(key) ?? defaultValue(this, key);
  }

  /** @internal The value that the user gave to this object or its templates. */
  configuredValue(key: string): unknown {
    return this.ownSettings?.get(key) ?? this.basis?.offeredValue(key);
  }

  /** @internal A value that follows from the surroundings, such as an automatic colour. */
  protected derived(_key: string): unknown {
    return undefined;
  }

  /** @internal What this object, as a template, gives to those that delegate to it. */
  offeredValue(key: string): unknown {
    return (
      this.ownTweens?.valueOf(key) ?? this.ownSettings?.get(key) ?? this.basis?.offeredValue(key)
    );
  }

  /** @internal The value with adapters applied, or nothing where it is left to the class's default. */
  askedValue(key: string): unknown {
    const isAsked =
      this.specifiedValue(key) !== undefined ||
      this.adapterCallbacks().some((entry) => entry.key === key);
    return isAsked ? this.readSetting(key) : undefined;
  }

  /** @internal With `orDefault`, callbacks that get no value get the class's default instead. */
  adaptValue(key: string, value: unknown, orDefault = false): unknown {
    const entries = this.adapterCallbacks();
    if (!entries.length || !entries.some((entry) => entry.key === key)) return value;
    const input = orDefault ? (value ?? this.properties[key]?.fallback) : value;
    return this.runCallbacks(entries, key, input);
  }

  /** @internal */
  adapterCallbacks(): readonly Registration[] {
    return callbacksOf(this);
  }

  /** @internal */
  protected runCallbacks(entries: readonly Registration[], key: string, value: unknown): unknown {
    const coerce = (result: unknown, previous: unknown): unknown =>
      result == null ? this.properties[key]?.fallback : (this.coerceValue(key, result) ?? previous);
    return runAdapters(entries, this, key, value, coerce);
  }

  /** @internal Tidies a value for a setting. One that cannot be read counts as unset. */
  coerceValue(key: string, value: unknown): unknown {
    return value == null ? undefined : parseSetting(this, key, value);
  }

  /** @internal A copy of a plain object setting, laid over the templates'. */
  mergedRecord(key: string): Record<string, unknown> {
    return { ...this.basis?.mergedRecord(key), ...(this.ownSettings?.get(key) as object) };
  }

  // Writing a setting

  /** @internal */
  writeSetting(key: string, value: unknown): void {
    const property = this.properties[key];
    if (property?.part) replacePart(this, key, value);
    else if (property?.record) replaceRecord(this, key, value);
    else if (!replaceValue(this, key, value)) return;
    this.invalidateKey(key);
  }

  /** @internal A plain object setting, made on first use. */
  ownRecord(key: string): Record<string, unknown> {
    const own = (this.ownSettings ??= new Map());
    if (!own.has(key)) {
      const fields = { ...(this.properties[key]?.fallback as object) };
      own.set(
        key,
        observed(fields, () => this.invalidateKey(key)),
      );
    }
    return own.get(key);
  }

  /** @internal Gives defaults that themes and all user settings override. */
  preset(settings: Record<string, unknown>): this {
    this.ownPresets ??= {};
    for (const key in settings) this.ownPresets[key] = this.coerceValue(key, settings[key]);
    return this;
  }

  /** @internal Shows passing values in place of some settings' own. */
  playTweens(
    tweens: readonly Tween[],
    duration: number,
    easing?: Easing,
    stoppedAt?: (key: string, value: unknown) => void,
  ): Animation {
    this.ownTweens ??= new Tweens((key) => this.invalidateKey(key));
    return play(this, this.ownTweens.start(tweens, duration, easing, stoppedAt));
  }

  /** @internal */
  applyConfig(config: unknown, path: ConfigPath): void {
    configure(this, config, path);
  }

  /** @internal */
  invalidateKey(key: string): void {
    this.invalidate(this.properties[key]?.stage ?? "layout");
  }

  /** @internal Reports that a setting changed, so that everything from `stage` on is redone. */
  invalidate(stage: Stage): void {
    if (this.isSharedPart) broadcast(stage);
    else this.owner?.invalidate(stage);
  }

  // Parts and templates

  /** @internal An owned object. It comes into being on first use, and follows the template's. */
  partFor(key: string): Entity | undefined {
    const model = this.basis?.partFor(key);
    let part = this.ownParts?.get(key);
    if (!part) {
      part = model?.instantiate() ?? (this.properties[key]?.part?.make?.() as Entity | undefined);
      if (!part) return undefined;
      part.owner = this;
      (this.ownParts ??= new Map()).set(key, part);
    }
    if (model && part.basis !== model) part.setBasis(model);
    return part;
  }

  /** @internal Whether a part has been touched here or on a template, without making it. */
  hasPart(key: string): boolean {
    let found = this.ownParts?.has(key);
    for (let each = this.basis; each && !found; each = each.basis) found = each.ownParts?.has(key);
    return !!found;
  }

  /** @internal One that already serves another owner, such as a formatter, then serves both. */
  joinAsPart(owner: Entity): void {
    this.isSharedPart ||= !!this.owner && this.owner !== owner;
    this.owner = owner;
  }

  /** @internal Makes an entity the template of this one. */
  setBasis(basis: Entity | undefined): void {
    this.basis = basis;
  }

  /** @internal Whether the object differs from a new one of the same template. */
  get isCustomized(): boolean {
    if (this.ownSettings?.size || this.ownAdapter?.entries.length || this.ownTweens?.active)
      return true;
    return !!this.ownParts && [...this.ownParts.values()].some((part) => part.isCustomized);
  }

  /** @internal A new object of the same class that delegates to this one. */
  instantiate(): this {
    const instance = new (this.constructor as new () => this)();
    instance.setBasis(this);
    return instance;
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
  get scene(): Screen | undefined {
    return this.owner?.scene;
  }

  /** @internal Weakest first. */
  get activeThemes(): readonly Theme[] {
    return this.owner?.activeThemes ?? this.rootThemes;
  }

  /** @internal The themes of an object that has no owner. */
  protected get rootThemes(): readonly Theme[] {
    return globalThemes;
  }

  /** @internal The class that a `type` in this object's config stands for. */
  classNamed(type: unknown, where: string): new () => object {
    return findType(type, where, typesKnownTo(this));
  }

  /** @internal Whether this is a template, or a piece of one. */
  get isTemplate(): boolean {
    return !!(this.isModel || this.owner?.isTemplate);
  }

  /** @internal Reports a fault that costs no more than one setting. One `subject` warns once. */
  warn(code: string, message: string, subject = message): void {
    if (this.owner) this.owner.warn(code, message, subject);
    else console.warn(`Ramify: ${message}`);
  }
}
