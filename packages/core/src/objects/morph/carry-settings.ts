import type { Chart } from "../chart/chart";
import type { Entity } from "../entity/entity";
import { DictionaryTemplate } from "../lists/dictionary-template";
import { ListTemplate } from "../lists/list-template";

/** Each kind of chart draws with its own of these, but they have the same roles. */
const TEMPLATES = /^(seriesTemplates|nodes|links|labels)$/;
/** Beside the settings that pass down, these say how data looks whatever its shape. */
const LOOK = /^(text|tooltipText|colorMode|propertyFields|templateField)$/;

/** Gives a chart all settings of another that mean the same to it. Parts such as the legend move across. */
export function carrySettings(from: Chart, to: Chart): void {
  copyValues(
    from,
    to,
    (key) => key === "maxLevels" || from.properties[key]?.kind === to.properties[key]?.kind,
  );
  for (const [key, part] of [...(from.ownParts ?? [])]) {
    if (TEMPLATES.test(key) || key === "chartContainer") continue;
    if (from.properties[key] === to.properties[key]) move(part, key, from, to);
  }
  const extras = from.chartContainer.ownParts?.get("children");
  if (extras) move(extras, "children", from.chartContainer, to.chartContainer);
  carryTemplates(from, to);
  to.adapter.copyFrom(from.adapter);
  to.events.copyFrom(from.events);
}

function move(part: Entity, key: string, from: Entity, to: Entity): void {
  from.ownParts!.delete(key);
  if (!part.isSharedPart) part.owner = undefined;
  to.writeSetting(key, part);
}

function copyValues(from: Entity, to: Entity, carries: (key: string) => boolean): void {
  for (const [key, value] of from.ownSettings ?? [])
    if (value !== undefined && carries(key) && to.properties[key]?.kind.parse(value) !== undefined)
      to.writeSetting(key, value);
}

function carryTemplates(from: Entity, to: Entity): void {
  for (const [key, old] of from.ownParts ?? []) {
    const next = TEMPLATES.test(key) && to.properties[key] && to.partFor(key);
    if (old instanceof ListTemplate && next instanceof ListTemplate)
      carryLook(old.template, next.template);
    if (!(old instanceof DictionaryTemplate && next instanceof DictionaryTemplate)) continue;
    carryLook(old.template, next.template);
    for (const [level, series] of old) carryLook(series, next.create(level));
  }
}

function carryLook(from: Entity, to: Entity): void {
  copyValues(from, to, (key) => LOOK.test(key) || !!from.properties[key]?.inherited);
  to.adapter.copyFrom(from.adapter);
  carryTemplates(from, to);
}
