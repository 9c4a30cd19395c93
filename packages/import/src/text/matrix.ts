import { numberColumn, type Row } from "@ramify/core";
import {
  csvRecords,
  detectDelimiter,
  groupsTotalled,
  namesWhole,
  quote,
  unitGuard,
  warnIfAmbiguous,
  type Cell,
} from "@ramify/core/internal";
import { flow } from "../network";
import type { Found, Reading } from "../reading";
import { areDelimited, linesOf, wordsOf, type Lines } from "./lines";

const [SAMPLE_RECORDS, MOST_TITLE_LINES, MOST_PLACES] = [60, 30, 100_000];
const CORNER = /^$|from|origin|source|zone|[\\/]/i;

const isMargin = (name: string): boolean => groupsTotalled(name).length > 0 || namesWhole(name);
const labelOf = (cell: Cell | undefined): string => `${cell ?? ""}`.trim();
const reachOf = (cells: readonly Cell[]): number => cells.findLastIndex((cell) => cell !== "") + 1;

/** A matrix in text, between delimiters or spaces. */
export function readTextMatrix({ text, sample }: Lines, reading: Reading): Found | undefined {
  const isDelimited =
    reading.options.delimiter || areDelimited(sample.map((line) => line.replace(/^"[^"]*" /, "")));
  if (!isDelimited) return readMatrix(() => spacedRecords(text), reading);
  const delimiter = reading.options.delimiter || detectDelimiter(text);
  const records = (): Iterable<Cell[]> =>
    csvRecords(text, delimiter, (cells) => reading.checkCells(cells));
  return readMatrix(records, reading, delimiter);
}

function* spacedRecords(text: string): Generator<string[]> {
  for (const [line] of linesOf(text)) yield wordsOf(line, MOST_PLACES);
}

/**
 * An origin-destination matrix: the same places name its rows and its columns. Each cell that is
 * neither empty nor zero is a link from its row to its column.
 */
export function readMatrix(
  records: () => Iterable<Cell[]>,
  reading: Reading,
  delimiter?: string,
): Found | undefined {
  const { useColumnNames, skipRows } = reading.options;
  if (useColumnNames !== undefined || skipRows) return undefined;
  const sample: Cell[][] = [];
  for (const cells of records()) if (sample.push(cells) === SAMPLE_RECORDS) break;
  const header = findHeader(sample);
  if (
    !header ||
    sample[header.index]!.some(
      (cell) => reading.asksFor(labelOf(cell)) && !/^(from|to)$/i.test(`${cell}`),
    )
  )
    return undefined;

  const { index, targets } = header;
  const rows: Cell[][] = [];
  let seen = 0;
  for (const cells of records()) {
    if (seen++ <= index || reachOf(cells) < 2) continue;
    reading.countRow(cells.length);
    rows.push(cells);
  }
  const numbers = numberColumn(figuresOf(rows), { ...reading.options, delimiter });
  warnIfAmbiguous(numbers, "value", reading.diagnostics);
  const checkUnit = unitGuard(numbers, "value");

  let links: Row[] = [];
  for (const [label, ...cells] of rows) {
    const from = labelOf(label);
    cells.forEach((cell, i) => {
      checkUnit(cell);
      const [to, value] = [targets[i], numbers.read(cell)];
      // The diagonal is often struck out. Other text stays, for the chart to warn of.
      if (value === undefined || value === 0 || (from === to && Number.isNaN(value))) return;
      reading.countCells(3);
      if (from && to) links.push({ from, to, value: Number.isNaN(value) ? cell : value });
      else
        reading.warn(
          "unnamed-place",
          `Figures whose row or column has no name were left out (first: ${quote(cell)}). Name every place.`,
        );
    });
  }
  links = withoutMargin(withoutMargin(links, "from", reading), "to", reading);
  reading.notes.push(
    "Read as a matrix of flows, from each row to each column. Name its columns to read it as a table.",
  );
  return flow("matrix", links);
}

function* figuresOf(rows: readonly Cell[][]): Generator<Cell> {
  for (const cells of rows) yield* cells.slice(1);
}

/** The record that names the places which the rows below it name too, over nothing but figures. */
function findHeader(sample: readonly Cell[][]): { index: number; targets: string[] } | undefined {
  const numbers = [".", ","].map((decimalSeparator) => numberColumn([], { decimalSeparator }));
  const isText = (cell: Cell): boolean => numbers.every(({ read }) => Number.isNaN(read(cell)));

  for (const [index, cells] of sample.slice(0, MOST_TITLE_LINES).entries()) {
    const labels = cells.slice(0, reachOf(cells)).map(labelOf);
    const body = sample.slice(index + 1).filter((row) => reachOf(row) > 1);
    const sources = body.map((row) => labelOf(row[0]));
    // R leaves out the corner, so that the header is one cell short.
    const hasCorner = !labels[0] || !body.some((row) => reachOf(row) === labels.length + 1);
    const targets = labels.slice(+hasCorner);
    const places = new Set(targets);
    const shared = sources.filter((name) => name && places.has(name)).length;
    if (shared >= 2) {
      const isComplete = sample.length < SAMPLE_RECORDS;
      if (shared < 0.6 * sources.length || (isComplete && shared < 0.6 * places.size))
        return undefined;
      if (places.size < targets.length || new Set(sources).size < sources.length) return undefined;
      // Figures head the columns of many a table, such as one of cohorts by year.
      if (!targets.some(isText) && hasCorner && !CORNER.test(labels[0]!)) return undefined;
      const figures = body.flatMap((row) =>
        row.slice(1).filter((_, i) => targets[i] !== labelOf(row[0])),
      );
      return figures.filter(isText).length * 10 <= figures.length ? { index, targets } : undefined;
    }
    // Below a row of figures, a header would be that of a second table.
    if (cells.slice(1).filter((cell) => cell !== "" && !isText(cell)).length > 1) return undefined;
  }
  return undefined;
}

/** Leaves out a row or a column of totals, which would otherwise be a place. */
function withoutMargin(links: Row[], end: "from" | "to", reading: Reading): Row[] {
  const other = end === "from" ? "to" : "from";
  const places = [...new Set<string>(links.map((link) => link[end]))];
  const labelled = places.find((name) => isMargin(name));
  const margin = labelled ?? links.at(-1)?.[end];
  const [stated, sums] = [new Map<string, number>(), new Map<string, number>()];
  for (const link of links) {
    const tally = link[end] === margin ? stated : sums;
    tally.set(link[other], (tally.get(link[other]) ?? 0) + (+link.value || 0));
  }
  // With no label to support it, the arithmetic has to be exact and more than chance.
  if (!labelled && (places.length < 3 || sums.size < 3)) return links;
  const tolerance = (sum: number): number =>
    labelled ? Math.abs(sum) * 0.02 : Math.abs(sum) * 1e-9;
  const fits = (name: string): boolean =>
    Math.abs((stated.get(name) ?? 0) - (sums.get(name) ?? 0)) <= tolerance(sums.get(name) ?? 0);
  const subject = `The ${end === "from" ? "row" : "column"} ${quote(margin)}`;
  // The corner where two margins meet is often left empty.
  if ([...sums.keys(), ...stated.keys()].every((name) => fits(name) || isMargin(name))) {
    reading.warn(
      `total-${end === "from" ? "row" : "column"}`,
      `${subject} is the sum of the rest, and was left out.`,
    );
    return links.filter((link) => link[end] !== margin);
  }
  if (labelled)
    reading.warn(
      "doubtful-total",
      `${subject} is not the sum of the rest, so it was kept. Remove it if it is a total.`,
    );
  return links;
}
