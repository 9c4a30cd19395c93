import { nameList, quote } from "../../base/faults/wording";
import type { Contents } from "../items/contents";
import { Diagnostics } from "../rows/diagnostics";
import { textOf } from "../rows/row";
import { Comparison } from "./comparison";
import type { Kind, TimeOptions, Timing } from "./over-time";
import { Periods, type Place, type Slice } from "./periods";

/**
 * Reads the period that is asked for, and compares it with the earlier amounts. Each is read as if it were all
 * the data, so totals, filters and signs mean just what they do in a chart of those rows alone.
 */
export function readPeriods<Model extends Contents, Reading extends { model: Model }>(
  given: unknown,
  options: TimeOptions,
  kind: Kind<Model, Reading>,
): Reading & { timing?: Timing } {
  const { diagnostics, history: known, panel = 0 } = options;
  const periods = known?.periods ?? new Periods(kind.list(given, options), options);
  const { names, panels, previousOf } = periods;
  const read = ({ data, options, places, valueOf }: Slice, later?: Model) => {
    const heard = new Diagnostics();
    const reading = kind.read(data, { ...options, diagnostics: heard }, later);
    if (periods.sharesRows)
      for (const row of heard.rowsOf("total-row"))
        if (valueOf && options.amounts?.column.read(valueOf(row))) periods.totalRows.add(row);
    return { reading, tell: (prefix?: string) => diagnostics.include(heard, places, prefix) };
  };
  // The latest period comes first, since that is the one that most readers see.
  const parts = (names.length ? [...names.keys()].reverse() : [-1]).flatMap((period) =>
    (panels.length ? [...panels.keys()] : [0]).map((each): Place => [period, each]),
  );
  const readAt = (at: Place, later?: Model) => read(periods.slice(at, options), later);

  const survey = known?.survey ?? (names.length || panels.length ? kind.survey() : undefined);
  for (const at of known ? [] : parts) survey?.add(readAt(at).reading.model, parts.length);

  const placeOf = (setting: "period" | "comparePeriod", remedy: string): number | undefined => {
    const period = options[setting];
    const place = period == null ? undefined : periods.indexOf(period);
    if (place !== -1 || !names.length) return place;
    const message = `${setting} is ${quote(textOf(period))}, but the data has no such period, so ${remedy}. It has: ${nameList(names.map(textOf))}.`;
    diagnostics.add("unknown-period", undefined, () => message);
    return place;
  };
  const asked = placeOf("period", "the last is shown") ?? -1;
  const base = names.length ? placeOf("comparePeriod", "nothing is compared") : undefined;
  const byColumn = base === undefined && previousOf;

  const compare = (model: Model, [index, panel]: Place) => {
    if (!names.length && !previousOf) return {};
    const at = byColumn ? -1 : (base ?? index - 1);
    const earlier = byColumn
      ? read(periods.slice([index, panel], options, previousOf), model)
      : at < 0
        ? undefined
        : readAt([at, panel], model);
    const comparison = new Comparison(earlier?.reading.model, periods.key);
    for (const item of model.everything) item.comparison = comparison;
    if (earlier) kind.compare(model, earlier.reading.model, comparison);
    return { comparison, comparePeriod: names[at], tell: earlier?.tell };
  };

  const index = asked < 0 ? names.length - 1 : asked;
  const { reading, tell } = readAt([index, panel]);
  const { comparison, comparePeriod, tell: tellEarlier } = compare(reading.model, [index, panel]);
  survey?.inform(reading.model);
  diagnostics.include(periods.faults);
  tell();
  tellEarlier?.(`In ${quote(byColumn ? (byColumn.key ?? "previous") : textOf(comparePeriod))}: `);

  function* everyPart(most = Infinity, isCompared = false): Iterable<Contents> {
    const step = Math.max(1, parts.length / most);
    for (let i = 0; i < parts.length; i += step) {
      const at = parts[Math.floor(i)]!;
      const { model } = readAt(at).reading;
      if (isCompared) compare(model, at);
      yield model;
    }
  }
  const period = names[index];
  const history = known ?? { periods, survey };
  return { ...reading, timing: { history, period, comparePeriod, comparison, everyPart } };
}
