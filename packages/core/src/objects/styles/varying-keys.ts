import type { Entity } from "../entity/entity";
import type { Sprite } from "../sprites/sprite";
import type { Constants } from "../sprites/sprite-values";
import { itemOf } from "../sprites/item-of";

/** Settings that leave an element's mark alone, however they differ from one element to the next. */
const UNSEEN = /^(tooltipText|dummyData|clickable|togglable)$/;
/** Stands for any setting, as a row's `templateField` may hold. */
export const ANY = "*";

export function isSeen(key: string): boolean {
  return !UNSEEN.test(key);
}

/** The settings that adapters change in a sprite's mark. */
export function adaptedKeys(sprite: Sprite): string[] {
  return [...new Set(sprite.adapterCallbacks().map(({ key }) => key))].filter(isSeen);
}

/** The settings that a sprite takes from its row, or by its place among its siblings. */
export function boundKeys(sprite: Sprite): string[] {
  const keys = Object.keys(sprite.mergedRecord("propertyFields"));
  // A row with no fill among its settings still has a colour of its own.
  if (sprite.templateField) keys.push(ANY, "fill");
  for (const key of ["fill", "stroke"]) {
    // Inside an item's element, a list has given way to its entry, and asking would only run adapters.
    let isListed = !itemOf(sprite.outer) && Array.isArray(sprite.outer?.specifiedValue(key));
    for (let each: Entity | undefined = sprite.basis; each; each = each.basis)
      isListed ||= Array.isArray(each.ownSettings?.get(key));
    if (isListed) keys.push(key);
  }
  return keys;
}

/** For each part, a store of the settings that no data can change. There is none if a row may give any. */
export function constantsOf(
  parts: readonly Sprite[],
  heated: readonly string[],
): Constants[] | undefined {
  // The data's own colours need no binding.
  const varying = new Set(["fill", ...heated, ...parts.flatMap(boundKeys)]);
  if (varying.has(ANY)) return undefined;
  return parts.map((part) => ({
    varying,
    values: new Map(),
    callbacks: part.adapterCallbacks(),
  }));
}
