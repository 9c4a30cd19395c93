import { DataItem } from "../../model/rows/data-item";
import { RamifyError } from "../../base/faults/ramify-error";
import type { Contents } from "../../model/items/contents";
import { ChartItems } from "../../pipeline/items/chart-items";
import { isNegative } from "../../draw/hatching";
import { Modeler } from "./modeler";
import type { Chart } from "./chart";

/** A chart's model also has categories, a selection and a search. */
export abstract class ChartModeler extends Modeler {
  declare readonly component: Chart;

  readonly itemView: ChartItems;

  constructor(chart: Chart) {
    super(chart);
    this.itemView = new ChartItems(
      chart,
      () => this.allContents(),
      (category) => this.categoriesToggled(category),
    );
  }

  /** Whether the data has nothing to draw. */
  abstract get isEmpty(): boolean;

  /** The nodes that a legend lists, where there are no categories. */
  abstract legendItems(): readonly DataItem[];

  /** Takes on the automatic colours of a chart that this one replaces, before any data is read. */
  succeed(_previous: ChartModeler): void {}

  /** Why the chart cannot be drawn. One whose series hold the data asks them too. */
  get problem(): RamifyError | undefined {
    this.validate();
    return this.failure;
  }

  /** Whether an item is negative. Rows that cancel within their node count only once a toggle parts them. */
  get needsNegativeKey(): boolean {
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
