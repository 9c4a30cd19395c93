// Classes are told by their names here, so that a wrapper that is only given functions imports none.

import { isObject } from "../../base/faults/wording";
import { adaptersIn, typeIn } from "../entity/config";
import { isConfigurable, type ConfigPath } from "../entity/configurable";
import type { Entity } from "../entity/entity";
import { safeEntries } from "../entity/observed";
import { typeNamesOf } from "../entity/type-names";
import type { DictionaryTemplate } from "../lists/dictionary-template";
import type { List } from "../lists/list";
import type { ListTemplate } from "../lists/list-template";
import type { DataSource } from "../loading/data-source";
import type { States } from "../sprites/states";
import { sameConfig } from "./same-config";

interface Classes {
  Entity: Entity;
  List: List<unknown>;
  ListTemplate: ListTemplate<Entity>;
  DictionaryTemplate: DictionaryTemplate<Entity>;
  States: States;
  DataSource: DataSource;
}

function isA<Name extends keyof Classes>(value: unknown, name: Name): value is Classes[Name] {
  return isConfigurable(value) && typeNamesOf(value.constructor).includes(name);
}

const holdsChildren = (list: Entity): boolean => list.owner?.ownParts?.get("children") === list;

type Change = [key: string, before: unknown, after: unknown];

/** The settings of a data source that decide which rows it gives. */
const REQUEST_KEYS = ["url", "parser", "encoding", "pages", "requestOptions"];

/**
 * Takes an object that was given the config `before` to where `after` would have put it. It
 * touches only what differs, so the view and settings made in code stay.
 */
export function reconfigure(
  entity: Entity,
  before: unknown,
  after: unknown,
  path: ConfigPath,
): void {
  if (isA(entity, "List")) return updateList(entity, before, after, path);
  if (isA(entity, "States")) return updateStates(entity, before, after, path);
  if (!isA(entity, "DictionaryTemplate")) return updateSettings(entity, before, after, path);
  for (const [key, old, next] of changes(before, after)) {
    const entry: Entity = key === "template" ? entity.template : entity.create(key);
    if (isA(next, "Entity")) entity.setKey(key, next);
    else reconfigure(entry, old, next, [...path, key]);
  }
}

function updateSettings(entity: Entity, before: unknown, after: unknown, path: ConfigPath): void {
  const changed = changes(before, after).filter(([key]) => key !== "type" && key !== "callback");
  const additions: Record<string, unknown> = {};
  for (const [name, old, next] of changed) {
    const key = entity.properties[name]?.alias ?? name;
    const { part, record } = entity.properties[key] ?? {};
    const stays = !!part && (next == null ? !!part.make : old != null) && !replaces(old, next);
    const kept = part && entity.hasPart(key) ? entity.partFor(key) : undefined;
    if (kept && (stays || isA(kept, "List"))) {
      reconfigure(kept, old, next, [...path, name]);
      continue;
    }
    if (key === "events") removeHandlers(entity, old);
    else if (key === "adapter" || key === "adapters") removeAdapters(entity, old);
    else if (old != null && entity.properties[key] && (part || record || next == null))
      Reflect.set(entity, key, undefined);
    if (next != null) additions[name] = next;
  }
  if (Object.keys(additions).length) entity.applyConfig(additions, path);

  const asksAnew = changed.some(([key]) => REQUEST_KEYS.includes(key));
  if (isA(entity, "DataSource") && entity.url && asksAnew) entity.load();
}

function removeHandlers(entity: Entity, config: unknown): void {
  for (const [type, handler] of Object.entries(fieldsOf(config))) {
    if (typeof handler === "function") entity.events.off(type as never, handler as never);
  }
}

function removeAdapters(entity: Entity, config: unknown): void {
  const given = adaptersIn(config);
  const { adapter } = entity;
  for (const entry of adapter.entries) {
    if (!given.some(({ key, callback }) => key === entry.key && callback === entry.callback))
      continue;
    adapter.entries = adapter.entries.filter((other) => other !== entry);
    entity.invalidateKey(entry.key);
  }
}

function updateStates(states: Entity, before: unknown, after: unknown, path: ConfigPath): void {
  for (const [name, old, next] of changes(before, after)) {
    const settings = changes(unwrap(old, "properties"), unwrap(next, "properties"));
    const patch = Object.fromEntries(settings.map(([key, , value]) => [key, value]));
    states.applyConfig({ [name]: patch }, path);
  }
}

function updateList(list: List<unknown>, before: unknown, after: unknown, path: ConfigPath): void {
  const [old, next] = [readList(list, before), readList(list, after)];
  if (isA(list, "ListTemplate")) reconfigure(list.template, old.template, next.template, path);
  for (const [index, was, is] of changes(old.edits, next.edits)) {
    const child = list.getIndex(+index);
    if (isA(child, "Entity")) reconfigure(child, was, is, [...path, index]);
  }

  // A config's children follow the built-in ones. No other list starts with entries.
  const start = holdsChildren(list) ? Math.max(0, list.length - old.members.length) : 0;
  const entries = old.members.length ? [...list].slice(start, start + old.members.length) : [];
  let kept = 0;
  for (const entry of entries) {
    const [was, is] = [old.members[kept], next.members[kept]];
    if (!sameConfig("", was, is)) {
      if (is == null || !isA(entry, "Entity") || replaces(was, is)) break;
      reconfigure(entry, was, is, [...path, kept]);
    }
    kept++;
  }
  for (const entry of entries.slice(kept)) {
    list.removeValue(entry);
    if (isA(entry, "Entity") && !old.members.includes(entry)) entry.dispose();
  }
  if (kept < next.members.length) list.applyConfig(next.members.slice(kept), path);
}

/** What a list's config holds: settings for its template, edits by index, and entries to make. */
function readList(
  list: List<unknown>,
  config: unknown,
): { template?: object; edits?: object; members: unknown[] } {
  if (isA(list, "ListTemplate") && !Array.isArray(config) && typeIn(config) == null)
    return { template: unwrap(config, "template"), members: [] };
  const entries = [config ?? []].flat();
  const isEdit = (entry: unknown): boolean =>
    holdsChildren(list) && !isA(entry, "Entity") && typeIn(entry) == null;
  return {
    edits: Object.fromEntries([...entries.entries()].filter(([, entry]) => isEdit(entry))),
    members: entries.filter((entry) => !isEdit(entry)),
  };
}

/** Whether the second config stands for another object than the first. */
function replaces(before: unknown, after: unknown): boolean {
  return isA(before, "Entity") || isA(after, "Entity") || typeIn(before) !== typeIn(after);
}

function changes(before: unknown, after: unknown): Change[] {
  const [old, next] = [fieldsOf(before), fieldsOf(after)];
  return Object.keys({ ...old, ...next })
    .map((key): Change => [key, old[key], next[key]])
    .filter((change) => !sameConfig(...change));
}

function fieldsOf(config: unknown): Record<string, unknown> {
  return isObject(config) && !isA(config, "Entity") ? Object.fromEntries(safeEntries(config)) : {};
}

/** Joins the settings under a key that may be left out to those beside it. */
function unwrap(config: unknown, optional: string): object {
  const { [optional]: inner, ...direct } = fieldsOf(config);
  return { ...fieldsOf(inner), ...direct };
}
