import {
  DictionaryTemplate,
  Label,
  percent,
  ShapeChart,
  type LayoutNode,
  type Length,
  type Row,
  type Size,
} from "@ramify/core";
import {
  collaborators,
  FITTED_LABEL,
  kinds,
  knows,
  part,
  property,
  sortingKind,
  type AskedRow,
  type Sorting,
} from "@ramify/core/internal";
import { wheelOf, type Sector } from "./layout";
import { SunburstSeries } from "./series";
import { SunburstSlice } from "./slice";
import { sliceShape } from "./slice-shape";
import { SlicePlotter } from "./plotter";
import { SunburstModeler } from "./modeler";

function centerLabel(): Label {
  const label = new Label().preset({ ...FITTED_LABEL, text: "[bold]{name}[/]\n{valueShown}" });
  return Object.assign(label, { isModel: true });
}

/** Shows a hierarchy as rings, in which a slice's children share its angle. */
@collaborators({ modeler: SunburstModeler, plotter: SlicePlotter })
@knows(SunburstSeries, SunburstSlice)
export class Sunburst<R extends Row = Row> extends ShapeChart<Sector, R> {
  static override readonly typeName: string = "Sunburst";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Sunburst<AskedRow<this>>;
  /** @internal */
  declare readonly plotter: SlicePlotter;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new SunburstSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<SunburstSeries<R>>;
  /** The order of siblings: by value, `"name"` or a comparator. Default `"none"`: row order. */
  @property(sortingKind, "none", "layout")
  declare sorting: Sorting;
  /** Pixels, or a percent of half the plot's shorter side. Default 95%. */
  @property(kinds.length, percent(95), "layout") declare radius: Length;
  /** The hole, in pixels or as a percent of `radius`. Default 0. */
  @property(kinds.length, 0, "layout") declare innerRadius: Length;
  /** Where the first slice starts, in degrees clockwise from 3 o'clock. Default -90. */
  @property(kinds.number, -90, "layout") declare startAngle: number;
  /** Where the last slice ends. Below `startAngle`, the slices run anticlockwise. Default 270. */
  @property(kinds.number, 270, "layout") declare endAngle: number;
  /** The radius of the slices' corners, in pixels. Default 0. */
  @property(kinds.size, 0) declare cornerRadius: number;
  /** The gap between the slices of a ring, in degrees. Default 0. */
  @property(kinds.between(0, 360), 0) declare padAngle: number;
  /** `true` names the outer slices that are too thin for their labels beside the wheel. Default `false`. */
  @property(kinds.flag, false, "layout") declare outsideLabels: boolean;
  /** The text in the middle, after a drill or with a lone root. Default: the name, and the value that shows. */
  @part(centerLabel) declare readonly centerLabel: Label;

  protected readonly shape = sliceShape(() => wheelOf(this.plotter.options!));

  protected override get drawsCurrent(): boolean {
    return !!this.currentItem;
  }

  protected arrange(root: LayoutNode<Sector>, size: Size): void {
    this.plotter.arrange(root, size);
  }
}
