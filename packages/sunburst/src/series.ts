import { HierarchySeries, LegendSettings, ListTemplate, type Length, type Row } from "@ramify/core";
import { alias, kinds, part, property } from "@ramify/core/internal";
import { SunburstSlice } from "./slice";

/** The settings of one ring of a sunburst. */
export class SunburstSeries<R extends Row = Row> extends HierarchySeries<R> {
  static override readonly typeName: string = "SunburstSeries";
  static readonly aliases: readonly string[] = ["PieSeries"];

  /** The level's slices. */
  @part(() => new ListTemplate(new SunburstSlice().preset({ tooltipText: "{name}: {value}" })))
  declare readonly nodes: ListTemplate<SunburstSlice<R>>;
  /** A second name for `nodes`. */
  @alias("nodes") declare readonly slices: ListTemplate<SunburstSlice<R>>;
  /** The ring's thickness: pixels, or a percent of the radius. Default: an equal share of what is left. */
  @property(kinds.length) declare thickness: Length | undefined;
  /** How a legend shows the level's nodes. */
  @part(() => new LegendSettings().preset({ valueText: "{value}" }))
  declare legendSettings: LegendSettings;
}
