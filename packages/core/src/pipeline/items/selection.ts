import type { Contents } from "../../model/items/contents";
import { withPieces } from "../../model/items/makeup";
import { partsFrom } from "../../model/items/parts";
import { isFlowNode } from "../../model/flow/flow-kinds";
import type { DataItem, Part } from "../../model/rows/data-item";
import type { Row } from "../../model/rows/row";

/** What joins the selections of several charts. */
export interface SelectionLink {
  /** The rows that are selected in any of them. */
  rows(): ReadonlySet<Row> | undefined;
  /** Whether a row of some contents is among those rows. */
  matcher(rows: ReadonlySet<Row>, contents: Contents): (row: Row) => boolean;
  /** Hears that a chart's selection, or the data under it, has changed. */
  changed(source: Selection): void;
  /** Gives one chart the place of another. */
  replace(old: object, next: object): void;
}

/** What is selected in a chart. It goes by id: one that the data lacks selects nothing until it is back. */
export class Selection {
  ids: readonly string[] = [];
  link?: SelectionLink;

  private found?: ReadonlySet<DataItem>;
  private behind?: ReadonlySet<Row>;
  private shared?: { rows: ReadonlySet<Row>; parts: Map<DataItem, Part> };

  constructor(
    private readonly contents: () => readonly Contents[],
    private readonly hiddenCategories: ReadonlySet<string>,
    private readonly changed: () => void,
  ) {}

  get items(): ReadonlySet<DataItem> {
    const all = this.contents();
    return (this.found ??= new Set(
      this.ids.flatMap((id) => all.flatMap((each) => each.byId(id) ?? [])),
    ));
  }

  /** The rows behind the items, if there are any. */
  get rows(): ReadonlySet<Row> | undefined {
    const { items } = this;
    return items.size ? (this.behind ??= rowsOf(items)) : undefined;
  }

  /** How much of each item comes from the rows that are selected, here or in a linked chart. */
  get parts(): ReadonlyMap<DataItem, Part> | undefined {
    const { link } = this;
    const all = this.contents();
    const rows = link ? link.rows() : this.rows;
    if (!rows) return undefined;
    if (this.shared?.rows !== rows) {
      const [parts = new Map<DataItem, Part>(), ...more] = all.map((each) =>
        partsFrom(
          each,
          link?.matcher(rows, each) ?? ((row) => rows.has(row)),
          this.hiddenCategories,
        ),
      );
      for (const others of more) for (const [item, part] of others) parts.set(item, part);
      this.shared = { rows, parts };
    }
    return this.shared.parts;
  }

  assign(given: readonly string[]): void {
    const ids = [...new Set(given)];
    if (ids.length === this.ids.length && ids.every((id, i) => id === this.ids[i])) return;
    this.ids = ids;
    this.dataChanged();
    this.changed();
  }

  /** Selects an item, or lets go of one that is selected. */
  toggle({ id }: DataItem, keepsOthers: boolean): void {
    const others = this.ids.filter((each) => each !== id);
    const wasSelected = others.length < this.ids.length;
    if (keepsOthers) this.assign(wasSelected ? others : [...others, id]);
    else this.assign(wasSelected && !others.length ? [] : [id]);
  }

  /** Notes that something may have been toggled. */
  viewChanged(): void {
    this.shared = undefined;
  }

  dataChanged(): void {
    this.found = this.behind = this.shared = undefined;
    this.link?.changed(this);
  }
}

/** A parent's own row is among them, since it stands for what its children leave over. */
function rowsOf(items: Iterable<DataItem>): Set<Row> {
  const rows = new Set<Row>();
  for (const item of items) {
    for (const each of withPieces(item)) {
      if (isFlowNode(each)) continue;
      for (const row of each.merged?.rows ?? [each.dataContext]) if (row) rows.add(row);
    }
  }
  return rows;
}
