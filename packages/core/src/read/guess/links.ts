import { labelsOf, named, share, type Column, type Table } from "./columns";
import { SIZE_NAME } from "./vocabulary";

/** Columns of "yes" and "no" share their few names, and link nothing. */
const FEWEST_NODES_BESIDE_OTHER_LABELS = 5;

/** A link's two ends, if their names say so. A sales target or a range of dates is not one. */
export function namedEnds({ columns }: Table): [from: string, to: string] | undefined {
  const nodes = columns.filter(({ kind }) => kind !== "date");
  const from = named(nodes, /^(from|source|src|origin|sender)\b/);
  const to = named(nodes, /^(to|target|dst|dest|destination|receiver|recipient)\b/);
  return from && to && (isNumeric(from) === isNumeric(to) || areAlike(from, to))
    ? [from.key, to.key]
    : undefined;
}

/** A link's two ends: by their names, or else the first two labels, if they name the same things. */
export function findEnds(table: Table): [from?: string, to?: string] {
  const labels = labelsOf(table.columns);
  const [first, second] = labels.length ? labels : table.columns.filter(couldNumberNodes);
  const fit =
    first &&
    second &&
    areAlike(first, second) &&
    (labels.length < 3 || second.distinct.size >= FEWEST_NODES_BESIDE_OTHER_LABELS);
  return namedEnds(table) ?? (fit ? [first.key, second.key] : []);
}

function isNumeric({ kind }: Column): boolean {
  return kind === "number" || kind === "year";
}

function couldNumberNodes({ words, cells }: Column): boolean {
  return !SIZE_NAME.test(words) && cells.every((cell) => /^\d+$/.test(cell));
}

function areAlike(first: Column, second: Column): boolean {
  return share([...second.distinct], (name) => first.distinct.has(name)) >= 0.25;
}
