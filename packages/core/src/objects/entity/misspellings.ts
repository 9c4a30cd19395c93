import { nearestName, quote } from "../../base/faults/wording";
import { settingNames } from "./property";
import { isConfigurable, type Configurable } from "./configurable";
import { typeNamesOf } from "./type-names";

/** The events of all packages. Any other name may be the user's own, for `dispatch`. */
const EVENTS = (
  "hit doublehit rightclick over out down up dragstart drag dragstop toggled shown hidden focus blur inited " +
  "datavalidated ready warning error highlighted itemtoggled periodchanged itemhit itemrightclick selectionchanged drilled " +
  "beforedisposed branchtoggled settled progress started loadstarted loadended parsestarted parseended done parseerror ended"
).split(" ");

/** The names that other libraries and the DOM have for some of them. */
const SYNONYMS = new Map(
  Object.entries({
    click: "hit",
    dblclick: "doublehit",
    mouseover: "over",
    hover: "over",
    mouseout: "out",
    dragend: "dragstop",
  }),
);

/** Warns of an event's name that is nearly one that Ramify fires. */
export function checkEvent(entity: Configurable, type: PropertyKey): void {
  if (typeof type !== "string" || EVENTS.includes(type)) return;
  const meant = SYNONYMS.get(type) ?? nearMiss(type, EVENTS);
  if (meant) report(entity, "unknown-event", `fires no event ${quote(type)}`, meant);
}

/** Warns of an adapter's key that is nearly a setting. Any other may be the user's own, for `apply`. */
export function checkAdapterKey(entity: Configurable, key: string): void {
  const meant = !entity.properties[key] && nearMiss(`${key}`, settingNames(entity.properties));
  if (meant) report(entity, "unknown-setting", `has no setting ${quote(key)} to adapt`, meant);
}

/** The fields that all objects of a layer have, which need not be compared with each class's settings. */
const COMMON_FIELDS =
  /^(own[A-Z]\w+|owner|basis|isAdapting|isModel|holdingList|dispatcher|lastConfig|lastPlacement|wasDrawn|template|supply|slots|entries|key)$/;

/** A usual name for a program's own data, though it is one letter from `states`. */
const OWN_STATE = "state";

/** The keys of each class's objects that were found to be no slips, such as its own fields. */
const cleared = new WeakMap<object, Set<string>>();

/** Warns of properties that were assigned to an object or its parts, and are nearly settings. Any other is the user's own. */
export function checkProperties(root: Configurable): void {
  const entities = new Set([root]);
  for (const entity of entities) {
    const {
      constructor: type,
      properties,
      template,
    } = entity as Configurable & { template?: Configurable };
    const sound = cleared.get(type) ?? cleared.set(type, new Set()).get(type)!;
    let settings: string[] | undefined;
    for (const key of Object.keys(entity)) {
      if (COMMON_FIELDS.test(key) || key === OWN_STATE) continue;
      const ofTemplate = template?.properties[key] && !properties[key];
      if ((sound.has(key) && !ofTemplate) || Reflect.get(entity, key) === undefined) continue;
      const meant = ofTemplate
        ? `template.${key}`
        : !properties[key] && nearMiss(key, (settings ??= settingNames(properties)));
      if (meant && (ofTemplate || !isField(type, key)))
        report(entity, "unknown-setting", `has no setting ${quote(key)}`, meant);
      else sound.add(key);
    }
    checkIdle(entity);
    for (const inner of [...(entity.ownParts?.values() ?? []), ...heldBy(entity)])
      entities.add(inner);
  }
}

/** The settings that a class inherits and has no use for. */
export interface IdleSettings {
  keys: RegExp;
  remedy: string;
}

function checkIdle(entity: Configurable & { idleSettings?: IdleSettings }): void {
  const { idleSettings: idle } = entity;
  for (const [key, value] of (idle && entity.ownSettings) ?? []) {
    if (value === undefined || !idle!.keys.test(key)) continue;
    const [typeName] = typeNamesOf(entity.constructor);
    entity.warn("no-effect", `${typeName}.${key} does nothing. ${idle!.remedy}`);
  }
}

/** Asks the nearest class that has a name in configs, since making one of those has no effects of the user's. */
function isField(type: object, key: string): boolean {
  while (!Object.hasOwn(type, "typeName")) type = Object.getPrototypeOf(type);
  const made = type as new () => object;
  return !made.length && key in new made();
}

/** A list's template and its own entries. Those that a chart makes on demand are left unmade. */
function heldBy(entity: Configurable): Configurable[] {
  const { template, allEntries } = entity as { template?: Configurable; allEntries?: unknown[] };
  const entries =
    allEntries ?? (template ? [...(entity as Configurable & Iterable<unknown[]>)].flat() : []);
  return [template, ...entries].filter(isConfigurable);
}

/** A slip of the hand changes a letter or two, and not both ends. A name that is further off is meant to be another. */
function nearMiss(name: string, known: readonly string[]): string | undefined {
  const most = name.length < 4 ? 0 : name.length < 8 ? 1 : 2;
  const alike: string[] = [];
  for (const each of known) {
    const isAsLong = Math.abs(each.length - name.length) <= most;
    if (isAsLong && (each[0] === name[0] || each.at(-1) === name.at(-1))) alike.push(each);
  }
  return nearestName(name, alike, most);
}

function report(entity: Configurable, code: string, fault: string, meant: string): void {
  const [typeName] = typeNamesOf(entity.constructor);
  entity.warn(code, `${typeName} ${fault}. Did you mean ${quote(meant)}?`);
}
