import type { AdapterCallback, AdapterKey } from "../entity/setting-types";
import { globalRegistrations } from "./global-adapter";
import {
  isSame,
  matches,
  runAdapters,
  withEntry,
  type AnyCallback,
  type Registration,
} from "./registration";

/** How an object that owns an adapter adds its templates' callbacks and hears of changes. */
export interface AdapterOwner {
  /** The callbacks in effect for all keys. */
  callbacks(): readonly Registration[];
  invalidateKey(key: string): void;
}

/** Callbacks, by key, that transform a value each time that it is asked for. */
export class Adapter<Target = unknown> {
  /** @internal In running order. */
  entries: readonly Registration[] = [];

  constructor(
    /** The object that this adapter serves. */
    readonly object: Target,
    private readonly owner?: AdapterOwner,
  ) {}

  /** Registers a callback. Lower priorities run first; an identical registration is ignored. */
  add<T, Key extends AdapterKey<T>>(
    this: Adapter<T>,
    key: Key,
    callback: AdapterCallback<T, T, Key>,
    priority = 0,
    scope?: unknown,
  ): void {
    this.insert({ key, callback, priority, scope });
  }

  /** Whether a registration matches all four arguments. */
  has(key: string, callback: AnyCallback, priority = 0, scope?: unknown): boolean {
    return this.entries.some((entry) => isSame(entry, { key, callback, priority, scope }));
  }

  /** Sends a value through the key's callbacks and returns the result. */
  apply<Value>(key: string, value: Value): Value {
    return runAdapters(this.inEffect, this.object, key, value) as Value;
  }

  /** Whether any callback, own, inherited or global, applies to the key. */
  isEnabled(key: string): boolean {
    return this.inEffect.some((entry) => entry.key === key);
  }

  /** The keys that have callbacks in effect. */
  keys(): string[] {
    return [...new Set(this.inEffect.map(({ key }) => key))];
  }

  /** Drops the key's callbacks or, if `priority` is given, only those with that priority. */
  remove(key: string, priority?: number): void {
    this.entries = this.entries.filter((entry) => !matches(entry, key, priority));
    this.owner?.invalidateKey(key);
  }

  /** Drops all of this adapter's own callbacks. */
  clear(): void {
    for (const { key } of this.entries) this.remove(key);
  }

  /** Adds all callbacks of another adapter. The two stay independent. */
  copyFrom(source: { readonly entries: readonly Registration[] }): void {
    for (const entry of source.entries) this.insert({ ...entry });
  }

  /** @internal */
  insert(entry: Registration): void {
    const { entries } = this;
    this.entries = withEntry(entries, entry);
    if (this.entries !== entries) this.owner?.invalidateKey(entry.key);
  }

  private get inEffect(): readonly Registration[] {
    return this.owner?.callbacks() ?? [...this.entries, ...globalRegistrations(this.object)];
  }
}
