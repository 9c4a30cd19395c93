import { DataItem } from "../../model/rows/data-item";
import { RamifyError } from "../../base/faults/ramify-error";
import type { Contents } from "../../model/items/contents";
import { ChartItems } from "../../pipeline/items/chart-items";
import { isNegative } from "../../draw/hatching";
import { Modeler } from "./modeler";
import type { LegacyChart as Chart } from "./legacy";
import type { Navigator } from "../../pipeline/navigator";
import { isObject } from "../../base/faults/wording";

/** A chart's model also has categories, a selection and a search. */
export abstract class ChartModeler extends Modeler {
  declare readonly component: Chart;

  readonly itemView: ChartItems;

  constructor(chart: Chart) {
    super(chart);
    this.itemView = new ChartItems({
      source: this.source,
      owner: this,
      contents: () => this.allContents(),
      yieldsToFills: "automaticColor" in this,
      categoriesToggled: (category) => this.categoriesToggled(category),
    });
  }

  get navigator(): Navigator | undefined {
    return this.component.plotter.navigator;
  }

  get drawnItems(): readonly DataItem[] {
    return this.component.plotter.drawnItems;
  }

  get reading(): { model: Contents } {
    return { model: this.contents };
  }

  get total(): number {
    return this.allContents().reduce((sum, { total }) => sum + total, 0);
  }

  get viewState(): object {
    return { version: 1, ...this.itemView.save() };
  }
  set viewState(saved: unknown) {
    this.itemView.restore(isObject(saved) ? saved : {});
  }

  override dispose(): void {
    this.component.plotter.dispose();
  }

  /** Whether the data has nothing to draw. */
  abstract get isEmpty(): boolean;

  /** The nodes that a legend lists, where there are no categories. */
  abstract legendItems(): readonly DataItem[];

  /** Takes on the automatic colours of a chart that this one replaces, before any data is read. */
  succeed(previous: ChartModeler): void {
    this.itemView.query = previous.itemView.query;
  }

  /** Why the chart cannot be drawn. One whose series hold the data asks them too. */
  override get failure(): RamifyError | undefined {
    this.validate();
    return super.failure;
  }

  /** Whether an item is negative. Rows that cancel within their node count only once a toggle parts them. */
  get needsNegativeKey(): boolean {
    this.validate();
    if (!this.hasNegatives) return false;
    const arePartsOff = this.itemView.categories.hidden.size > 0;
    return this.allContents().some(({ everything }) =>
      everything.some((item) => item.amount! < 0 || (arePartsOff && isNegative(item))),
    );
  }

  /** The current data: of the chart, or of each of its series. */
  allContents(): readonly Contents[] {
    this.validate();
    return [this.ledger.contents];
  }

  /** Called when one category, or any number of them, has been shown or hidden. */
  protected categoriesToggled(category: DataItem | undefined): void {
    if (category) super.toggled(category);
    else this.component.invalidate("layout");
  }
}
