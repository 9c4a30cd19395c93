import { HeadlessHost, type Chart, type Row } from "@ramify/core";
import { createFromConfig } from "../create-from-config";
import { withHeatFields, withRanges, withSettings } from "./config-edits";
import { fieldUses } from "./field-uses";
import { holdersOf, shownItems } from "./holder";
import { heatMeasures, heatRulesOf, pairsOf, placeholderNotes, type Notes } from "./notes";
import { shownOverTime, timedPipeline } from "./over-time";
import { rewrite } from "./rewrite";

/** A chart's config with no more data than the chart can show. */
export interface Shown {
  config: Row;
  /** For the chart, or for each of its series, what has to be given to `aggregatesFrom`. */
  notes: Notes[];
}

/**
 * Rewrites the JSON config of a chart that has read its data, for handing on. Rows and columns that the chart
 * cannot show are gone, and rows that it adds up are one. The result draws the same chart.
 */
export function shownOnly(chart: Chart, given: Row): Shown {
  // The sums are plain numbers, so the unit that their cells had becomes a setting.
  const unit = chart.numberFormatter.compact && chart.pipeline.ledger.unit;
  const numberFormatter = { ...unit, ...given.numberFormatter };
  return withShownRows(chart, unit ? { ...given, numberFormatter } : given);
}

function withShownRows(chart: Chart, given: Row): Shown {
  const timed = timedPipeline(chart);
  if (timed) return { config: shownOverTime(chart, given, timed), notes: [[]] };
  const holders = holdersOf(chart);
  const uses = fieldUses(given);
  const rewritten = holders.map((holder) => rewrite(chart, holder, uses));
  const config = withSettings(
    given,
    rewritten.map(({ settings }) => settings),
  );

  const events = { warning() {}, error() {} };
  const look = { themes: chart.themes, language: { locale: chart.language.locale } };
  const copy = createFromConfig(
    { ...config, ...look, events, type: config.type as string },
    new HeadlessHost(),
  ) as Chart;
  try {
    const renamed = new Set<string>();
    const found = holdersOf(copy).map((other, i) => {
      const holder = holders[i]!;
      const { shown } = rewritten[i]!.columns;
      const pairs = pairsOf(
        shownItems(holder),
        shownItems({ ...holder, contents: other.contents }),
      );
      const texts = placeholderNotes(pairs, shown);
      const heat = heatMeasures(pairs, heatRulesOf(chart, holder), heatRulesOf(copy, other));
      // One note cannot be both the mean that a colour shows and the cell that a text shows.
      for (const [field, { areSame }] of heat) {
        const isNoted = !areSame || texts.some(([key]) => key === field);
        if (isNoted && shown.has(field) && !holder.component.pipeline.ledger.aggregateOf(field))
          renamed.add(field);
      }
      return { texts, heat };
    });
    const notes = found.map(({ texts, heat }): Notes => [
      ...texts,
      ...[...heat].flatMap(([field, { values, areSame }]): Notes =>
        renamed.has(field)
          ? [[`${field}_`, values]]
          : areSame || texts.some(([key]) => key === field)
            ? []
            : [[field, values]],
      ),
    ]);
    return {
      config: withHeatFields(withRanges(config, chart, copy, notes), renamed) as Row,
      notes,
    };
  } finally {
    copy.dispose();
  }
}
