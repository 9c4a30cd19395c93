import type { Row } from "@ramify/charts";
import { isRecord } from "@ramify/core/internal";
import { withAnswer, type Answer, type CellFilter } from "@ramify/core/read";
import { difference, isSame, overlaid, valueAt, without, withValue } from "./json";
import type { Config, Settings } from "./work";

/** The roles that place a row in a chart. */
export const STRUCTURE = "levels path id parent children outline fromName toName name".split(" ");
/** What a column of colours turns into. */
const COLORING = ["colorBy", "heatRules"];

/** The object under a key of a config, or an empty one. */
export function partOf(config: Row, key: string): Row {
  const part = valueAt(config, key);
  return isRecord(part) ? part : {};
}

/** The settings after the config that they `shown` was edited. What was left alone is still a guess. */
export function withEdit(settings: Settings, shown: Config, typed: Config): Settings {
  // The chart draws the visitor's file, so rows in its config would only travel along.
  const edited: Config = { ...without(typed, ["data"]), filter: typed.filter ?? {} };
  const changes = difference({ filter: {}, ...shown }, edited);
  const config = overlaid(settings.config, changes) as Config;
  // The roles only make sense together, and so do a column's colours.
  if (changes.dataFields !== undefined)
    config.dataFields = { value: null, ...partOf(edited, "dataFields") };
  const isRecolored = COLORING.some((key) => key in changes);
  for (const key of isRecolored ? [...COLORING, "colors", "legend"] : [])
    if (key in edited) config[key] = edited[key];
  const outdated = [isRecolored && "color", "viewState" in changes && "view"];
  return without(
    { ...settings, config },
    outdated.flatMap((key) => key || []),
  );
}

/** Gives the rows another structure. The other roles stay. */
export function withStructure(settings: Settings, roles: Row): Settings {
  const others = without(partOf(settings.config, "dataFields"), STRUCTURE);
  return withValue(settings, "config.dataFields", { ...others, ...roles });
}

export function withColor(settings: Settings, column: string | undefined): Settings {
  const hasRamp = settings.config.heatRules != null;
  const config = without(settings.config, [...COLORING, ...(hasRamp ? ["colors", "legend"] : [])]);
  const plain = withValue({ ...settings, config }, "config.dataFields.color", undefined);
  return withValue(plain, "color", column);
}

/** Does as an answer to a question says. `drawn` is the filter that the question was about. */
export function answered(
  settings: Settings,
  answer: Omit<Answer, "label">,
  drawn: CellFilter,
): Settings {
  const touched = Object.entries(withAnswer(drawn, answer)).filter(([column]) =>
    Object.hasOwn({ ...answer.where, ...answer.except }, column),
  );
  const config = overlaid(settings.config, {
    ...(touched.length && { filter: Object.fromEntries(touched) }),
    ...(answer.value !== undefined && { dataFields: { value: answer.value } }),
    ...(answer.subtotals && { subtotals: answer.subtotals }),
    ...(answer.parentValues && { parentValues: answer.parentValues }),
  });
  return { ...settings, config: config as Config };
}

/** The settings for a table whose columns were `before`. If most are gone it is another table, which starts afresh. */
export function carriedOver(settings: Settings, before: string[], now: string[]): Settings {
  const gone = before.filter((name) => !now.includes(name));
  const { config, reading, size, color } = settings;
  if (!gone.length) return settings;
  if (gone.length > before.length / 2) return { config: { type: config.type }, reading, size };

  const isGone = (name: unknown): boolean => gone.includes(name as string);
  let kept = [color, config.colorBy].some(isGone) ? withColor(settings, undefined) : settings;
  for (const [role, field] of Object.entries(partOf(config, "dataFields"))) {
    const names = [field].flat().filter((name) => !isGone(name));
    const left = Array.isArray(field) && names.length ? names : names[0];
    kept = withValue(kept, `config.dataFields.${role}`, left);
  }
  if (Object.values(settings.events ?? {}).some(isGone)) kept = without(kept, ["events"]);
  if (!config.filter) return kept;
  return withValue(kept, "config.filter", without(partOf(config, "filter"), gone));
}

/** What was toggled off must not stay hidden in a chart that has no way to show it. A drill has its trail, and a period its timeline. */
export function withViewThatSuits(next: Settings, last: Settings): Settings {
  const makeUp = ({ config, color, events }: Settings): unknown[] => [
    color,
    events,
    ...["type", "dataFields", "colorBy", "legend"].map((key) => config[key]),
  ];
  if (!next.view || isSame(makeUp(next), makeUp(last))) return next;
  const { version, current, period } = next.view;
  return withValue(
    next,
    "view",
    (current ?? period) === undefined ? undefined : { version, current, period },
  );
}
