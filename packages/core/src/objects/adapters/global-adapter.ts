import { broadcast, type Stage } from "../../base/events/broadcast";
import type { AdapterCallback, AdapterKey } from "../entity/setting-types";
import { matches, withEntry, type Registration } from "./registration";

type Class<Instance> = abstract new (...args: never[]) => Instance;

/** Those of all classes. */
export let globalEntries: readonly Registration[] = [];

/** The global callbacks that apply to an object, in running order. */
export function globalRegistrations(target: unknown): readonly Registration[] {
  return globalEntries.filter((entry) => target instanceof entry.type!);
}

/** Has every chart redo what the setting affects. */
function announce(type: Class<unknown>, key: string): void {
  const { properties } = type.prototype as { properties?: Record<string, { stage: Stage }> };
  broadcast(properties?.[key]?.stage ?? "layout");
}

/** Adapters for every instance of a class, on all charts. They run after an object's own. */
export const globalAdapter = {
  /** Registers `callback` for all instances of `type` and its subclasses, existing or future. */
  addAll<
    Keys = unknown,
    Target = unknown,
    Key extends AdapterKey<Keys & Target> = AdapterKey<Keys & Target>,
  >(
    type: Class<Target>,
    key: Key,
    callback: AdapterCallback<Target, Keys & Target, Key>,
    priority = 0,
    scope?: unknown,
  ): void {
    globalEntries = withEntry(globalEntries, { type, key, callback, priority, scope });
    announce(type, key);
  },

  /** Undoes `addAll` for a key or, if `priority` is given, only at that priority. */
  removeAll(type: Class<unknown>, key: string, priority?: number): void {
    globalEntries = globalEntries.filter(
      (entry) => entry.type !== type || !matches(entry, key, priority),
    );
    announce(type, key);
  },
};
