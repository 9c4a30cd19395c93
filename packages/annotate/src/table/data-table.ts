import { Sprite, TreeItem, type Chart, type DataItem } from "@ramify/core";
import { clamp, findElement, isObject, kinds, numberText, property } from "@ramify/core/internal";
import { chartAround, drilledItem, topItems } from "../chart-parts";
import { columnsOf, type Column } from "./columns";
import { linesOf, type Line } from "./lines";
import { TableElement, type Actions, type Sheet, type SheetRow } from "./table-element";

const element: kinds.Kind<string | Element> = {
  expects: "an element or its id",
  parse: (value) =>
    isObject(value) && "nodeType" in value
      ? (value as unknown as Element)
      : kinds.text.parse(value),
};

type Drillable = Chart & { drillTo?(item?: TreeItem): void; drillUp?(): void };

/** A chart's items as an HTML table, in an element of the page: `chart.createChild(DataTable)`. */
export class DataTable extends Sprite {
  static override readonly typeName: string = "DataTable";

  /** The element that gets the table, or its id. */
  @property(element) declare container: string | Element | undefined;
  /** Further columns: fields of the rows, or keys of `aggregates`. Default: none. */
  @property(kinds.arrayOf(kinds.text), Object.freeze([])) declare fields: readonly string[];
  /** How many levels of a tree it lists, from the current view down. Default: all. */
  @property(kinds.between(1, Infinity), Infinity) declare maxLevels: number;
  /** The rows of one page. Default 50. */
  @property(kinds.between(1, 10_000), 50) declare pageSize: number;
  /** `"name"`, `"fromName"`, `"toName"`, `"value"`, `"share"`, or one of `fields`. A click on a heading sets it. Default `"value"`. */
  @property(kinds.text, "value") declare sortBy: string;
  /** The direction of `sortBy`. Default: numbers descend, and names ascend. */
  @property(kinds.oneOf("ascending", "descending")) declare sorting:
    "ascending" | "descending" | undefined;

  private tableElement?: TableElement;
  private listed?: { basis: readonly unknown[]; lines: Line[]; columns: Column[] };
  private firstLine = 0;
  private knownSelection: readonly string[] = [];
  private shownSheet = "";

  constructor() {
    super();
    this.preset({ isMeasured: false });
  }

  override dispose(): void {
    this.tableElement?.remove();
    super.dispose();
  }

  /** @internal It is asked whenever its chart is drawn. With no page, as in an export, there is no table. */
  override drawAt(): undefined {
    const chart = chartAround(this, "A DataTable");
    if (chart?.scene?.host.page)
      chart.scene.afterDraw(() => this.isDisposed() || this.follow(chart));
  }

  private follow(chart: Chart): void {
    const table = this.elementFor(chart);
    if (!table) return;
    const { lines } = this.listIn(chart);
    const pageSize = Math.round(this.pageSize);
    // What was just selected comes into view.
    const added = chart.selection.findLast((id) => !this.knownSelection.includes(id));
    const item = added !== undefined && chart.find(added);
    const index = item ? lines.findIndex((line) => line.item === item) : -1;
    this.knownSelection = chart.selection;
    const wanted = clamp(index < 0 ? this.firstLine : index, 0, lines.length - 1);
    this.firstLine = wanted - (wanted % pageSize);

    const sheet = this.sheetOf(chart, lines.slice(this.firstLine, this.firstLine + pageSize));
    const text = JSON.stringify(sheet);
    if (text !== this.shownSheet) table.show(sheet);
    this.shownSheet = text;
  }

  private elementFor(chart: Chart): TableElement | undefined {
    let container: Element | undefined;
    try {
      container = this.isDrawable ? findElement(this.container!) : undefined;
    } catch (error) {
      this.warn("no-container", `A DataTable has no place. ${(error as Error).message}`);
    }
    if (container !== this.tableElement?.container) {
      this.tableElement?.remove();
      this.tableElement = container && new TableElement(container, this.actionsOn(chart));
      this.shownSheet = "";
    }
    return this.tableElement;
  }

  /** A hover redraws the chart and changes none of this, so a long list is not sorted again. */
  private listIn(chart: Chart): NonNullable<DataTable["listed"]> {
    const [{ sortBy, sorting, maxLevels }, drilled] = [this, drilledItem(chart)];
    const { selection: _, ...view } = chart.viewState;
    const contents = chart.pipeline.allContents();
    const basis = [
      drilled?.id,
      sortBy,
      sorting,
      maxLevels,
      JSON.stringify([view, this.fields]),
      chart.styledAt,
      ...contents,
    ];
    const was = this.listed?.basis;
    if (was && basis.every((each, i) => each === was[i])) return this.listed!;
    if (basis.slice(0, 3).some((each, i) => each !== was?.[i])) this.firstLine = 0;

    const tops = topItems(chart);
    const columns = columnsOf(chart, tops[0], this.fields);
    const column = columns.find(({ key }) => key === sortBy);
    if (!column && tops.length)
      this.warn(
        "bad-setting",
        `DataTable.sortBy is "${sortBy}". Expected one of: ${columns.map(({ key }) => key).join(", ")}.`,
      );
    const order = column && {
      cellOf: column.cellOf,
      isDescending: this.directionOf(column, tops) === "descending",
      collator: new Intl.Collator(chart.language.entry("_tag") as string | undefined, {
        numeric: true,
      }),
    };
    return (this.listed = { basis, columns, lines: linesOf(tops, maxLevels, order) });
  }

  private directionOf(column: Column, items: readonly DataItem[]): "ascending" | "descending" {
    return this.sorting ?? (isNumeric(column, items) ? "descending" : "ascending");
  }

  private sheetOf(chart: Drillable, page: readonly Line[]): Sheet {
    const { columns, lines } = this.listed!;
    const drilled = drilledItem(chart);
    const selected = new Set(chart.selection);
    const items = page.map(({ item }) => item);
    const rows = page.map(({ item, depth }): SheetRow => ({
      cells: columns.map(({ textOf }) => textOf(item)),
      depth,
      context: item instanceof TreeItem ? item.path.slice(0, -1).join(" › ") : "",
      isParent: item instanceof TreeItem && item.children.length > 0 && depth + 1 < this.maxLevels,
      isSelected: selected.has(item.id),
      action: actionFor(chart, item),
    }));
    const [from, to, count] = [this.firstLine + 1, this.firstLine + page.length, lines.length].map(
      (each) => numberText(chart, each, false),
    );
    const pager = {
      status: this.translate("%1 to %2 of %3", from!, to!, count!),
      previous: this.translate("Previous"),
      next: this.translate("Next"),
    };
    const sample = lines.slice(0, page.length).map(({ item }) => item);
    return {
      caption: drilled ? drilled.path.join(" › ") : chart.readerName,
      columns: columns.map((column) => ({
        heading: column.heading,
        isNumeric: isNumeric(column, [...items, ...sample]),
        sort: column.key === this.sortBy ? this.directionOf(column, sample) : undefined,
      })),
      rows,
      start: this.firstLine,
      count: lines.length,
      pager: page.length < lines.length ? pager : undefined,
      back: drilled && this.translate("Zoom Out"),
    };
  }

  private actionsOn(chart: Drillable): Actions {
    const itemAt = (row: number): DataItem | undefined =>
      this.listed!.lines[this.firstLine + row]?.item;
    return {
      sort: (index) => {
        const { columns, lines } = this.listed!;
        const column = columns[index]!;
        const now = this.directionOf(
          column,
          lines.slice(0, this.pageSize).map(({ item }) => item),
        );
        const turned = now === "ascending" ? "descending" : "ascending";
        this.sorting = column.key === this.sortBy ? turned : undefined;
        this.sortBy = column.key;
      },
      press(row) {
        const item = itemAt(row)!;
        if (actionFor(chart, item) === "drill") return chart.drillTo!(item as TreeItem);
        const others = chart.selection.filter((id) => id !== item.id);
        const isLetGo = others.length < chart.selection.length;
        chart.selection = isLetGo
          ? others
          : chart.selectable === "multiple"
            ? [...others, item.id]
            : [item.id];
      },
      point: (row) => chart.highlight(row === undefined ? undefined : itemAt(row)),
      turn: (pages) => {
        this.firstLine += pages * Math.round(this.pageSize);
        this.follow(chart);
      },
      back: () => chart.drillUp!(),
    };
  }
}

/** A name does what a click on its shape would. */
function actionFor(chart: Drillable, item: DataItem): SheetRow["action"] {
  if (chart.selectable !== "none") return "select";
  return chart.drillTo && item instanceof TreeItem && item.children.length ? "drill" : undefined;
}

function isNumeric({ cellOf }: Column, items: readonly DataItem[]): boolean {
  return items.some((item) => typeof cellOf(item) === "number");
}
