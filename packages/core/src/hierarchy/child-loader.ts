import { Diagnostics } from "../data/diagnostics";
import { Fields, rowsOf, type FieldMap } from "../data/fields";
import type { Row } from "../data/row";
import { flagReader } from "../data/values";
import { quote } from "../faults/wording";
import type { TreeItem } from "../tree/tree-item";

/** Fetches the rows inside a node. The signal aborts once they are no longer wanted. */
export type LoadChildren = (
  item: TreeItem,
  signal: AbortSignal,
) => PromiseLike<readonly Row[]> | readonly Row[];

/** Fetches children on demand, and keeps them beside the user's rows, which it never writes to. */
export class ChildLoader {
  /** The load that is under way or, with an `error`, the last one if it failed. */
  job?: { item: TreeItem; error?: string; controller: AbortController };
  /** The children, by the row that asked for them. */
  private readonly loaded = new Map<Row | undefined, readonly Row[]>();
  private source?: { data: unknown; load?: LoadChildren };
  private hasChildren = (_row: Row | undefined): boolean => false;
  private shape?: string;

  /** Whether an item has children that are yet to be fetched. */
  awaits({ dataContext: row, children }: TreeItem): boolean {
    return (
      !children.length && !!this.source?.load && this.hasChildren(row) && !this.loaded.has(row)
    );
  }

  /** The user's data with the fetched rows in it. Other data, or another loader, starts afresh. */
  graft(data: unknown, dataFields: FieldMap, load?: LoadChildren): [unknown, FieldMap] {
    const { loaded, source, shape } = this;
    if (source?.data !== data || source?.load !== load) loaded.clear();
    this.source = { data, load };
    if (!load || !(loaded.size || dataFields.children)) return [data, dataFields];

    const unheard = new Diagnostics();
    const rows = rowsOf([rowsOf(data, unheard), ...loaded.values()].flat(), unheard);
    // A row that gives its whole path would count twice beside the rows that break it down.
    if (shape)
      return [rows.filter((row) => shape === "parent" || !loaded.get(row)?.length), dataFields];
    const nested = new Fields(dataFields, rows, unheard).reader("children");
    return [data, { ...dataFields, children: (row) => loaded.get(row) ?? nested?.(row) }];
  }

  /** Takes note of how the grafted data was read. */
  noteFields(fields: Fields): void {
    this.hasChildren = flagReader(fields, "hasChildren");
    if (!this.source?.load) return;
    this.shape =
      ["levels", "path", "parent"].find((role) => fields.isMapped(role)) ??
      ["parent", "path"].find((role) => !fields.reader("children") && fields.reader(role));
  }

  /**
   * Fetches an item's children, and resolves once they are in or the load is aborted. `accept` reads
   * them, and throws if it cannot. `fail` hears of any failure.
   */
  async load(item: TreeItem, accept: () => void, fail: (cause: unknown) => void): Promise<void> {
    const job: ChildLoader["job"] = (this.job = { item, controller: new AbortController() });
    const { signal } = job.controller;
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
      this.loaded.set(item.dataContext, rows);
      this.job = undefined;
      accept();
    } catch (cause) {
      if (signal.aborted) return;
      this.loaded.delete(item.dataContext);
      this.job = { ...job, error: cause instanceof Error ? cause.message : String(cause) };
      fail(cause);
    }
  }

  /** Aborts the load that is under way, and forgets a failure. */
  cancel(): void {
    const { job } = this;
    this.job = undefined;
    job?.controller.abort();
  }
}
