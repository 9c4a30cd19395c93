import { DictionaryTemplate, Label, HierarchyChart, type Length, type Row } from "@ramify/core";
import {
  FITTED_LABEL,
  knows,
  part,
  property,
  type AskedRow,
  type SettingTable,
  type ShapeType,
  type Sorting,
} from "@ramify/core/internal";
import { SLICE_OPTIONS as OPTIONS, CENTER_LABEL, slices, type Slices } from "./chart-type";
import { SunburstSeries } from "./series";
import { SunburstSlice } from "./slice";

function centerLabel(): Label {
  const label = new Label().preset({ ...FITTED_LABEL, ...CENTER_LABEL });
  return Object.assign(label, { isModel: true });
}

/** Shows a hierarchy as rings, in which a slice's children share its angle. */
@knows(SunburstSeries, SunburstSlice)
export class Sunburst<R extends Row = Row> extends HierarchyChart<R> {
  static override readonly typeName: string = "Sunburst";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Sunburst<AskedRow<this>>;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new SunburstSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<SunburstSeries<R>>;
  /** The order of siblings: by value, `"name"` or a comparator. Default `"none"`: row order. */
  @property(...OPTIONS.sorting) declare sorting: Sorting;
  /** Pixels, or a percent of half the plot's shorter side. Default 95%. */
  @property(...OPTIONS.radius) declare radius: Length;
  /** The hole, in pixels or as a percent of `radius`. Default 0. */
  @property(...OPTIONS.innerRadius) declare innerRadius: Length;
  /** Where the first slice starts, in degrees clockwise from 3 o'clock. Default -90. */
  @property(...OPTIONS.startAngle) declare startAngle: number;
  /** Where the last slice ends. Below `startAngle`, the slices run anticlockwise. Default 270. */
  @property(...OPTIONS.endAngle) declare endAngle: number;
  /** The radius of the slices' corners, in pixels. Default 0. */
  @property(...OPTIONS.cornerRadius) declare cornerRadius: number;
  /** The gap between the slices of a ring, in degrees. Default 0. */
  @property(...OPTIONS.padAngle) declare padAngle: number;
  /** `true` names beside the wheel the slices that are too thin for their labels, the largest first. Default `false`. */
  @property(...OPTIONS.outsideLabels) declare outsideLabels: boolean;
  /** The text in the middle, after a drill or with a lone root. Once it is given a setting, it shows at home too. Default: the name, and the value that shows. */
  @part(centerLabel) declare readonly centerLabel: Label;

  /** @internal */
  protected shapeType(): ShapeType<Slices> {
    return slices;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }
}
