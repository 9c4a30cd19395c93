import type { Color } from "../../base/color/color";
import type { Fields } from "../rows/fields";
import { checkLimit } from "../../base/faults/limits";
import type { Row } from "../rows/row";
import {
  colorReader,
  valueReader,
  type CellReader,
  type ReadOptions,
  type ValueReader,
} from "../rows/values";
import { CategoryReader } from "../items/categorize";
import { MIXED } from "../rows/data-item";
import { numbered, TreeItem } from "./tree-item";

/** What the readers of every input shape share: making nodes, and giving them their rows. */
export class TreeBuilder {
  readonly root = new TreeItem();
  /** Whether any row has a negative value. */
  hasNegatives = false;
  /** Reads a row's value. There is none where rows are counted instead. */
  readonly readValue: ValueReader | undefined;
  readonly categories: CategoryReader | undefined;
  readonly readColor: CellReader<Color> | undefined;
  private readonly ids = new Map<string, number>();
  private count = 0;

  constructor(
    readonly fields: Fields,
    readonly options: ReadOptions,
    /** What every value is multiplied by, so that sums stay finite. */
    private readonly scale: number,
  ) {
    this.readValue = valueReader(fields, options);
    this.readColor = colorReader(fields, options.diagnostics);
    this.categories = CategoryReader.for(fields, options);
  }

  create(name: string, id?: string): TreeItem {
    checkLimit(this.options.limits, "nodes", ++this.count, "nodes");
    const item = new TreeItem();
    item.name = name;
    if (id !== undefined) item.givenId = numbered(id, this.ids);
    return item;
  }

  /** Gives a node the one row that declares it. */
  declare(item: TreeItem, row: Row, index: number, isValued: boolean): void {
    this.addRow(item, row, index, isValued ? this.readValue?.(row, index, item.name) : undefined);
  }

  /**
   * Adds a row to a node. Its `value` is for now the sum of its own rows, and its `size` the sum of
   * their magnitudes.
   */
  addRow(item: TreeItem, row: Row, index: number, value: number | undefined): void {
    if (item.dataContext) {
      item.merged ??= { rows: [item.dataContext], values: [(item.value ?? 0) / this.scale] };
      item.merged.rows.push(row);
      item.merged.values.push(value ?? 0);
    } else item.dataContext = row;
    const color = this.readColor?.(row, index, item.name);
    if (color && item.colorBeneath !== MIXED) {
      if (!item.rowColor || `${item.rowColor}` === `${color}`) item.rowColor = color;
      else Object.assign(item, { rowColor: undefined, colorBeneath: MIXED });
    }
    if (value === undefined) return;
    this.hasNegatives ||= value < 0;
    item.value = (item.value ?? 0) + value * this.scale;
    item.size += Math.abs(value) * this.scale;
  }
}
