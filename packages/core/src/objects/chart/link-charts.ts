import { RamifyError } from "../../base/faults/ramify-error";
import { isObject, quote } from "../../base/faults/wording";
import type { Contents } from "../../model/items/contents";
import type { Row } from "../../model/rows/row";
import { Chart } from "./chart";
import type { SelectionLink } from "../../pipeline/items/selection";

/**
 * Shows a selection in any of some charts in all of them, as the share of each node and link that comes
 * from the selected rows. A new selection replaces one in another chart. Returns a function that unlinks.
 */
export function linkCharts(charts: readonly Chart[]): () => void {
  const stranger = Array.isArray(charts) ? charts.findIndex((each) => !(each instanceof Chart)) : 0;
  if (stranger >= 0) {
    const given = Array.isArray(charts)
      ? `an array with ${quote(charts[stranger])}`
      : quote(charts);
    throw new RamifyError(
      "bad-link",
      `linkCharts was given ${given}. Expected an array of charts.`,
    );
  }

  const linked = [...charts];
  const members = (): Chart[] =>
    linked.filter(
      (chart) => !chart.isDisposed() && chart.pipeline.itemView.selection.link === link,
    );
  let leader = linked.findLast((chart) => chart.selection.length)?.pipeline.itemView.selection;
  const link: SelectionLink = {
    rows: () =>
      members().some((chart) => chart.pipeline.itemView.selection === leader)
        ? leader!.rows
        : undefined,
    matcher,
    replace(old: Chart, next: Chart) {
      linked[linked.indexOf(old)] = next;
      next.pipeline.itemView.selection.link = link;
    },
    changed(source) {
      if (source.ids.length) leader = source;
      else if (source !== leader) return;
      for (const {
        pipeline: { itemView },
      } of members()) {
        if (itemView.selection !== source && source.ids.length) itemView.selection.assign([]);
        if (itemView.selection !== source) itemView.redraw();
      }
    },
  };

  for (const chart of linked) chart.pipeline.itemView.selection.link = link;
  if (leader) link.changed(leader);
  for (const chart of linked) chart.pipeline.itemView.redraw();
  return () => {
    for (const {
      pipeline: { itemView },
    } of members()) {
      itemView.selection.link = undefined;
      itemView.redraw();
    }
  };
}

/** Charts that loaded the same file hold equal rows, and not the same ones. */
function matcher(selected: ReadonlySet<Row>, { rows }: Contents): (row: Row) => boolean {
  if (rows.some((row) => selected.has(row))) return (row) => selected.has(row);
  const cells = new Set([...selected].map(cellsOf));
  return (row) => cells.has(cellsOf(row));
}

/** A row's plain cells as one text. Nested rows are compared on their own. */
function cellsOf(row: Row): string {
  const keys = Object.keys(row).sort();
  const plain = keys.filter((key) => !isObject(row[key]) || row[key] instanceof Date);
  return JSON.stringify(plain.map((key) => [key, String(row[key])]));
}
