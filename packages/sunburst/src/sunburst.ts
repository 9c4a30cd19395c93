import {
  DictionaryTemplate,
  Label,
  percent,
  ShapeChart,
  type HierarchyDataFields,
  type LayoutNode,
  type Length,
  type Row,
  type Size,
  type TreeItem,
} from "@ramify/core";
import {
  FITTED_LABEL,
  group,
  kinds,
  looseLabel,
  part,
  property,
  sortingKind,
  toPixels,
  type AskedRow,
  type Mark,
  type NamedClass,
  type Sorting,
} from "@ramify/core/internal";
import { layoutSlices, wheelOf, type Sector, type SunburstOptions } from "./layout";
import { SunburstSeries } from "./series";
import { SunburstSlice } from "./slice";
import { sliceShape } from "./slice-shape";
import { drawCuts, drawOutsideLabels } from "./surround";

/** Which key of the rows plays each role in a sunburst. */
export type ISunburstDataFields = HierarchyDataFields;

/** A ring is at least as thick as this many lines are tall. */
const LINES_ACROSS = 2;

function centerLabel(): Label {
  const label = new Label().preset({ ...FITTED_LABEL, text: "[bold]{name}[/]\n{valueShown}" });
  return Object.assign(label, { isModel: true });
}

/** Shows a hierarchy as rings, in which a slice's children share its angle. */
export class Sunburst<R extends Row = Row> extends ShapeChart<Sector, R> {
  static override readonly typeName: string = "Sunburst";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Sunburst<AskedRow<this>>;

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

  protected readonly shape = sliceShape(() => wheelOf(this.options!));
  private options?: SunburstOptions;
  private cuts: Sector[] = [];

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [SunburstSeries, SunburstSlice, ...super.knownTypes];
  }

  protected override get drawsCurrent(): boolean {
    return !!this.currentItem;
  }

  /** Every slice of the home view, each before its descendants. */
  protected override legendCandidates(): readonly TreeItem[] {
    const { maxDepth } = this;
    const items: TreeItem[] = [];
    const stack = this.home.children.toReversed();
    for (let item = stack.pop(); item; item = stack.pop()) {
      if (!item.size) continue;
      items.push(item);
      if (item.isGroup || item.level + 1 >= maxDepth) continue;
      for (const child of item.children.toReversed()) stack.push(child);
    }
    return items;
  }

  protected arrange(root: LayoutNode<Sector>, { width, height }: Size): void {
    const radius = Math.max(0, toPixels(this.radius, Math.min(width, height) / 2));
    this.options = {
      x: width / 2,
      y: height / 2,
      radius,
      innerRadius: toPixels(this.innerRadius, radius),
      startAngle: this.startAngle,
      endAngle: this.endAngle,
      hasCenter: this.drawsCurrent,
      leastThickness: this.asked("maxLevels")
        ? 0
        : LINES_ACROSS * this.labelHeight(root.item.level + 1),
      thicknessOf: (depth) => {
        const series = this.seriesTemplates.create(
          root.item.level + depth - (root.item.isGroup ? 1 : 0),
        );
        const thickness = this.watch(`thickness ${depth}`, () => series.thickness);
        return thickness === undefined ? undefined : Math.max(0, toPixels(thickness, radius));
      },
    };
    this.cuts = layoutSlices(root, this.options);
  }

  /** @internal */
  protected override trimmings(
    size: Size,
    labelsOf: (node: LayoutNode<Sector>) => readonly Mark[],
  ): Mark | undefined {
    const { nodes } = this.viewLayout;
    if (!nodes.length) return undefined;
    const cuts = drawCuts(this.cuts, this.surface);
    if (!this.outsideLabels) return cuts;
    const unnamed = nodes.filter((node) => node.depth && !node.isOpen && !labelsOf(node).length);
    const labelOf = ({ item }: LayoutNode<Sector>): Label => looseLabel(this.seriesOf(item), item);
    const rim = nodes.at(-1)!.geometry!.radius;
    return group([cuts, drawOutsideLabels(unnamed, labelOf, rim, size, this.surface)]);
  }
}
