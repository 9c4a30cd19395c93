import { DictionaryTemplate, List, ListTemplate } from "@ramify/core";
import { Entity, States } from "@ramify/core/internal";
import { adopt, extend, type Untyped } from "../extend";

extend(Entity, {
  clone(): Entity {
    return cloneOf(this);
  },
});

/** An independent copy with the same settings, adapters, handlers and template. */
function cloneOf(source: Entity): Entity {
  const copy = source.instantiate();
  copy.setBasis(source.basis);
  copyInto(copy, source);
  return copy;
}

/** Both are of one class. */
function copyInto(copy: Untyped, source: Entity): void {
  if (source instanceof States) return copyStates(copy, source);
  if (source instanceof ListTemplate || source instanceof DictionaryTemplate)
    copyInto(copy.template, source.template);
  if (source instanceof DictionaryTemplate)
    for (const [key, entry] of source) copyInto(copy.create(key), entry);
  copySettings(copy, source);
  if (source instanceof List) copyEntries(copy, source);
}

function copySettings(copy: Entity, source: Entity): void {
  copy.ownPresets = source.ownPresets && { ...source.ownPresets };
  source.ownSettings?.forEach((value, key) => copy.writeSetting(key, value));
  source.ownParts?.forEach((part, key) => {
    // A part that the constructor made is wired into the object, and has to stay.
    const made = copy.ownParts?.get(key);
    if (made && adopt(made).constructor === adopt(part).constructor) copyInto(made, part);
    else copy.writeSetting(key, cloneOf(part));
  });
  if (source.ownAdapter) copy.adapter.copyFrom(source.ownAdapter);
  if (source.hasHandlers) copy.events.copyFrom(source.events);
}

function copyEntries(copy: List<unknown>, source: List<unknown>): void {
  copy.isModel = source.isModel;
  copy.clear();
  for (const entry of (source as Untyped).own)
    copy.push(entry instanceof Entity ? cloneOf(entry) : entry);
}

function copyStates(copy: States, source: States): void {
  for (const [name, { settings, transitionDuration }] of source.byName) {
    const state = copy.create(name);
    Object.assign(state.settings, settings);
    state.transitionDuration = transitionDuration;
  }
}
