import { Diagnostics } from "../../model/rows/diagnostics";
import { Fields, rowsOf, type FieldMap } from "../../model/rows/fields";
import type { Row } from "../../model/rows/row";
import { treeRowsIn } from "../../model/rows/rows-in";
import { flagReader, type ReadOptions } from "../../model/rows/values";
import { quote } from "../../base/faults/wording";
import type { TreeItem } from "../../model/tree/tree-item";
import type { TreeShape } from "../../model/tree/tree-shape";

/** Fetches the rows inside a node. The signal aborts once they are no longer wanted. */
export type LoadChildren = (
  item: TreeItem,
  signal: AbortSignal,
) => PromiseLike<readonly Row[]> | readonly Row[];

/** Fetches children on demand, and keeps them beside the user's rows, which it never writes to. */
export class ChildLoader {
  /** The loads under way, by the row that asked. Rows outlast items, which each reading replaces. */
  private readonly jobs = new Map<Row | undefined, { name: string; controller: AbortController }>();
  /** The children, by the row that asked for them. */
  private readonly loaded = new Map<Row | undefined, readonly Row[]>();
  private source?: { data: unknown; load?: LoadChildren };
  private hasChildren = (_row: Row | undefined): boolean => false;
  /** Set where fetched rows join the table, and are not nested. */
  private shape?: TreeShape;

  /** The names of the items whose children are on their way. */
  get loading(): string[] {
    return [...this.jobs.values()].map(({ name }) => name);
  }

  /** Whether an item has children that are yet to be fetched. */
  awaits({ dataContext: row, children }: TreeItem): boolean {
    return (
      !children.length && !!this.source?.load && this.hasChildren(row) && !this.loaded.has(row)
    );
  }

  /** Whether an item's children were fetched. */
  fetched({ dataContext: row }: TreeItem): boolean {
    return this.loaded.has(row);
  }

  /** Whether what has been fetched belongs to this data and this loader. */
  serves(data: unknown, load?: LoadChildren): boolean {
    return this.source?.data === data && this.source?.load === load;
  }

  /** The user's data with the fetched rows in it. Other data, or another loader, starts afresh. */
  graft(data: unknown, options: ReadOptions, load?: LoadChildren): [unknown, FieldMap] {
    const { dataFields } = options;
    const { loaded, shape } = this;
    if (!this.serves(data, load)) {
      loaded.clear();
      this.abortAllBut([]);
    }
    this.source = { data, load };
    if (!load || !(loaded.size || dataFields.children)) return [data, dataFields];

    const unheard = new Diagnostics();
    const given = rowsOf(treeRowsIn(data, { ...options, diagnostics: unheard }), unheard);
    const rows = rowsOf([given, ...loaded.values()].flat(), unheard);
    // A row that gives its whole path would count twice beside the rows that break it down.
    if (shape)
      return [rows.filter((row) => shape === "parent" || !loaded.get(row)?.length), dataFields];
    const nested = new Fields(dataFields, rows, unheard).reader("children");
    return [data, { ...dataFields, children: (row) => loaded.get(row) ?? nested?.(row) }];
  }

  /** Takes note of how the grafted data was read. */
  noteFields(fields: Fields, shape: TreeShape): void {
    this.hasChildren = flagReader(fields, "hasChildren");
    if (!this.source?.load) return;
    this.shape = ["levels", "path", "parent"].includes(shape) ? shape : undefined;
  }

  isLoading({ dataContext: row }: TreeItem): boolean {
    return this.jobs.has(row);
  }

  /**
   * Fetches an item's children, and resolves once they are in or the load is aborted. `accept` reads
   * them, and throws if it cannot. `fail` hears of any failure.
   */
  async load(item: TreeItem, accept: () => void, fail: (cause: unknown) => void): Promise<void> {
    const { name, dataContext: row } = item;
    const controller = new AbortController();
    const { signal } = controller;
    this.jobs.set(row, { name, controller });
    try {
      // A loader may ignore the signal, and must not keep the chart waiting then.
      const aborted = new Promise((resolve) => signal.addEventListener("abort", resolve));
      // It is called later, since the chart may be in the midst of reading its data.
      const fetched = Promise.resolve().then(
        () => signal.aborted || this.source!.load!(item, signal),
      );
      const rows = await Promise.race([aborted, fetched]);
      if (signal.aborted) return;
      if (!Array.isArray(rows))
        throw new Error(`loadChildren gave ${quote(rows)}. Expected an array of rows.`);
      this.loaded.set(row, rows);
      this.jobs.delete(row);
      accept();
    } catch (cause) {
      if (signal.aborted) return;
      this.loaded.delete(row);
      this.jobs.delete(row);
      fail(cause);
    }
  }

  /** Aborts the loads under way, but for those of some items. */
  abortAllBut(wanted: readonly TreeItem[]): void {
    const rows = new Set(wanted.map((item) => item.dataContext));
    for (const [row, { controller }] of this.jobs) {
      if (rows.has(row)) continue;
      this.jobs.delete(row);
      controller.abort();
    }
  }
}
