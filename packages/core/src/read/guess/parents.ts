import { cellOf, idKey, isEmpty, type Row } from "../../model/rows/row";
import { NO_PARENT } from "../../model/tree/read-parents";
import {
  combinations,
  labelsOf,
  sampleOf,
  share,
  TELLING_CELLS,
  type Column,
  type Table,
} from "./columns";
import { SIZE_NAME } from "./vocabulary";

const PARENT_NAME = /^(parents?|manager|mgr|boss|supervisor|reports ?to)( ?(id|name|key|code))?$/;
/** A column with one of these in a longer name has to prove itself by its cells. */
const PARENT_WORD =
  /\b(parent|manager|mgr|boss|supervisor|superior|report(s|ing)? ?to|(belongs|rolls up) to|part of|broader|pid|vorgesetzter?|übergeordnet\S*|padre|responsable)\b/;
/** "Years with manager" measures something, and names nobody. */
const MEASURE_WORD = /\b(years|months|days|tenure|age|rating|score|salary)\b/;
const ID_NAME = /\b(ids?|key|code|name|ref|reference|number|no)$/;
/** Ids stand near the front or are named so. Trying every pair of columns would be quadratic. */
const MOST_ID_COLUMNS = 8;

/** Finds the columns of a table that has a row for each node. */
export class Lineage {
  private readonly candidates: Column[];
  private readonly ids = new Map<string, Set<string>>();

  constructor(private readonly table: Table) {
    // A node may have a row for each year.
    const years = table.columns.find(({ kind }) => kind === "year");
    const isUnique = ({ key, distinct, kind }: Column): boolean =>
      (years && kind === "name" && distinct.size > years.distinct.size
        ? combinations(table.sample, [key, years.key])
        : distinct.size) >=
      table.sample.length * 0.9;
    const unique = table.columns.filter(isUnique);
    const likely = unique.filter(({ words }) => ID_NAME.test(words));
    this.candidates = [...new Set([...likely, ...unique])].slice(0, MOST_ID_COLUMNS);
  }

  /** The column that names each row's parent, by its own name or by being empty for the roots. */
  findParent(): string | undefined {
    const { columns } = this.table;
    const hasRoots = ({ filled, distinct }: Column): boolean =>
      filled < 1 || [...distinct].some((cell) => NO_PARENT.test(cell));
    const parent =
      columns.find(
        ({ key, words }) =>
          PARENT_NAME.test(words) && (/^parents?$/.test(words) || this.findId(key)),
      ) ??
      columns.find(
        ({ key, words }) =>
          PARENT_WORD.test(words) &&
          !SIZE_NAME.test(words) &&
          !MEASURE_WORD.test(words) &&
          this.findId(key),
      ) ??
      labelsOf(columns).find((column) => hasRoots(column) && this.leadsElsewhere(column));
    return parent?.key;
  }

  /** Whether a column refers to other rows. One that has its own row's id is a copy of that. */
  private leadsElsewhere({ key, byRow, cells }: Column): boolean {
    const found = cells.length > 1 && this.findId(key);
    const id = this.candidates.find((each) => each.key === found);
    // Winners and runners-up are the same teams year after year, and no tree.
    if (!id || id.distinct.size < byRow.length * 0.9) return false;
    const ids = this.idsIn(id.key);
    const leads = (cell: string, i: number): boolean =>
      !!cell && cell !== id.byRow[i] && (NO_PARENT.test(cell) || ids.has(idKey(cell)));
    return byRow.filter(leads).length > cells.length / 2;
  }

  /** The column that a parent column refers to. */
  findId(parent: string): string | undefined {
    const cells = sampleOf(this.table.sample, TELLING_CELLS).map((row) => cellOf(row, parent));
    const given = [...new Set(cells.map(idKey))];
    let best: { key: string; found: number } | undefined;
    for (const { key } of this.candidates) {
      if (key === parent) continue;
      const ids = this.idsIn(key);
      const parents = given.filter((id) => !NO_PARENT.test(id) || (/\d/.test(id) && ids.has(id)));
      const found = share(parents, (id) => ids.has(id));
      if (found >= 0.5 && found > (best?.found ?? 0)) best = { key, found };
    }
    return best?.key;
  }

  private idsIn(key: string): Set<string> {
    if (!this.ids.has(key))
      this.ids.set(key, new Set(this.table.rows.map((row) => idKey(cellOf(row, key)))));
    return this.ids.get(key)!;
  }
}

/** Whether any row that has children has a value too. */
export function parentsHaveValues(
  { rows }: Table,
  { id, parent, children }: Partial<Record<"id" | "parent" | "children", string>>,
  value: string,
): boolean {
  const parents = new Set(id && parent ? rows.map((row) => idKey(cellOf(row, parent))) : []);
  const isParent = (row: Row): boolean =>
    children
      ? [cellOf(row, children) ?? []].flat().length > 0
      : parents.has(idKey(cellOf(row, id!)));
  const hasValue = (row: Row): boolean =>
    !isEmpty(cellOf(row, value)) && Number(cellOf(row, value)) !== 0;
  return !!(children || parents.size) && rows.some((row) => isParent(row) && hasValue(row));
}
