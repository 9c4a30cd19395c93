import { Adapter } from "../adapters/adapter";
import { play, type Animation, type Player } from "../../base/animation/animation";
import type { Easing } from "../../base/animation/easing";
import { markAsOpaque } from "../../base/opaque";
import { broadcast, type Stage } from "../../base/events/broadcast";
import { EventDispatcher } from "../../base/events/event-dispatcher";
import type { Upper } from "../../base/upper-types";
import { warnUnknown } from "./config";
import { safeEntries } from "./observed";
import { hasSetter, property, type PropertyTable } from "./property";
import * as kinds from "../../base/kinds";
import type { Config, Further, Input, SettingKey, Settings } from "./setting-types";
import { checkAdapterKey, checkEvent } from "./misspellings";
import { collaboratorOf, collaborators } from "./collaborators";
import { Resolver } from "./resolver";
import { Assembly } from "./assembly";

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
@collaborators({ resolver: Resolver, assembly: Assembly })
export class Entity {
  /** The class's name in JSON configs and themes. */
  static readonly typeName: string = "Entity";

  /** The events that this class fires, for the compiler only. */
  declare readonly "~events": object;
  /** @internal */
  readonly assembly: Assembly = collaboratorOf(this, "assembly");
  /** @internal */
  readonly resolver: Resolver = collaboratorOf(this, "resolver");
  /** @internal */
  declare readonly properties: PropertyTable;
  /** @internal What this object belongs to. Changes and warnings travel this way. */
  owner?: Entity;
  /** @internal The template that answers for whatever this object has not set. */
  basis?: Entity;
  /** @internal Marks a template: a model that is never drawn itself. */
  isModel?: boolean;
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
    return (this.resolver.ownAdapter ??= new Adapter<unknown>(this, {
      callbacks: () => this.resolver.callbacks(),
      registrations: (key) => this.resolver.callbacks().filter((entry) => entry.key === key),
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
    this.assembly.applyConfig(config, []);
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
        const start = this.resolver.coerce(key, from) ?? this.resolver.unadapted(key) ?? 0;
        this.set(key as never, to as never);
        return { key, from: start, to: this.resolver.coerce(key, to) };
      },
    );
    return play(
      this,
      this.resolver.moving.start(tweens, duration, easing, (key, value) =>
        this.resolver.write(key, value),
      ),
    );
  }

  /** An independent copy with the same settings, adapters, handlers and template. */
  clone(): this {
    const copy = this.instantiate();
    copy.assembly.link(this.basis);
    copy.assembly.copyFrom(this);
    return copy;
  }

  /** Releases the object and all that it owns. It may be called twice. */
  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.assembly.holder?.removeValue(this as never);
    this.resolver.tweens?.releaseAll();
    this.assembly.parts?.forEach((part) => !part.assembly.shared && part.dispose());
    this.dispatcher = undefined;
  }

  isDisposed(): boolean {
    return !!this.disposed;
  }

  /** @internal A value that follows from the surroundings, such as an automatic colour. */
  protected derived(_key: string): unknown {
    return undefined;
  }

  /** @internal Gives defaults that themes and all user settings override. */
  preset(settings: Record<string, unknown>): this {
    this.resolver.preset(settings);
    return this;
  }

  /** @internal */
  invalidateKey(key: string): void {
    this.invalidate(this.properties[key]?.stage ?? "layout");
  }

  /** @internal Reports that a setting changed, so that everything from `stage` on is redone. */
  invalidate(stage: Stage): void {
    if (this.assembly.shared) broadcast(stage);
    else this.owner?.invalidate(stage);
  }

  /** @internal A new object of the same class that delegates to this one. */
  instantiate(): this {
    const instance = new (this.constructor as new () => this)();
    instance.assembly.link(this);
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
  get scene(): Upper<"Scene", Player> | undefined {
    return this.owner?.scene;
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
