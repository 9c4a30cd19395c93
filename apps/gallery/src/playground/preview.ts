import type { Row } from "@ramify/charts";
import { cellOf, textOf } from "@ramify/core/internal";
import { byId } from "../by-id";
import { element } from "../element";
import type { Table } from "./table";

/** So many rows from the top are shown, and so many more of those that were left out. */
const SHOWN = 50;
const MOST_COLUMNS = 40;

/** Shows the top of the table, and marks each row that the chart left out with the reason. */
export function showPreview({ rows, columns }: Table, leftOut = new Map<Row, string>()): void {
  const names = columns.slice(0, MOST_COLUMNS).map(({ name }) => name);
  const lines: HTMLElement[] = [];
  for (let i = 0; i < rows.length && lines.length < 2 * SHOWN; i++) {
    const reason = leftOut.get(rows[i]!);
    if (i >= SHOWN && !reason) continue;
    const cells = [i + 1, reason, ...names.map((name) => cellOf(rows[i]!, name))];
    const line = cells.map((cell) => element("td", {}, textOf(cell)));
    lines.push(element("tr", { className: reason ? "left-out" : "" }, ...line));
  }
  const head = ["Row", "Left out", ...names].map((name) => element("th", {}, name || "(blank)"));
  const count = (n: number): string => n.toLocaleString("en");
  byId("preview").replaceChildren(
    element("thead", {}, element("tr", {}, ...head)),
    element("tbody", {}, ...lines),
  );
  byId("rows").textContent =
    `Rows: ${count(rows.length)}. Left out: ${count(leftOut.size)}. Shown here: ${lines.length}.`;
}
