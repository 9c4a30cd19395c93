import { RamifyError } from "../base/faults/ramify-error";

const [QUOTE, SPACE, LF, CR] = [34, 32, 10, 13];

/** The cells of one record and, by position, any white space that was cut from their front. */
export type CSVRecord = string[] & { indents?: string[] };

/**
 * The records of CSV text, one at a time. Spaces around a cell are dropped, unless they are inside
 * its quotes. d3-dsv would serve, but it takes no long delimiter and reads past an unclosed quote.
 */
export function* csvRecords(
  text: string,
  delimiter: string,
  counted?: (cells: number) => void,
): Generator<CSVRecord, void> {
  const first = delimiter.charCodeAt(0);
  const endOfCell = (from: number): number => {
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LF || code === CR || (code === first && text.startsWith(delimiter, at))) break;
    }
    return at;
  };
  const unclosed = (at: number): never => {
    let line = 1;
    for (let i = 0; i < at; i++)
      if (text.charCodeAt(i) === LF || (text.charCodeAt(i) === CR && text.charCodeAt(i + 1) !== LF))
        line++;
    throw new RamifyError(
      "unclosed-quote",
      `The quote that opens on line ${line} is never closed. Close it, or write a quote inside a cell twice.`,
    );
  };

  const isStrayQuote = delimiter === "\t" ? strayQuoteTest(text) : undefined;

  let cells: CSVRecord = [];
  let [total, width] = [0, 0];
  for (let at = 0; at < text.length || cells.length;) {
    let open = at;
    while (first !== SPACE && text.charCodeAt(open) === SPACE) open++;
    let end = -1;
    if (text.charCodeAt(open) === QUOTE) {
      let close = text.indexOf('"', open + 1);
      while (close >= 0 && text.charCodeAt(close + 1) === QUOTE)
        close = text.indexOf('"', close + 2);
      const after = close < 0 ? close : endOfCell(close + 1);
      const inside = text.slice(open + 1, close);
      const tail = close < 0 ? "" : text.slice(close + 1, after).trim();
      // A quote that ends in mid-cell some lines later has swallowed the rows between.
      const isUnclosed = close < 0 || (!!tail && /[\r\n]/.test(inside));
      if (isUnclosed && !isStrayQuote) unclosed(open);
      if (!isUnclosed && !isStrayQuote?.(inside, open, !!tail, width)) {
        end = after;
        cells.push(tail ? text.slice(open, end).trim() : inside.replaceAll('""', '"'));
      }
    }
    if (end < 0) {
      const padded = text.slice(at, (end = endOfCell(open)));
      const cell = padded.trim();
      if (cell && cell.charCodeAt(0) !== padded.charCodeAt(0))
        (cells.indents ??= [])[cells.length] = padded.slice(0, padded.indexOf(cell));
      cells.push(cell);
    }
    counted?.(++total);

    const code = text.charCodeAt(end);
    if (end < text.length && code !== LF && code !== CR) at = end + delimiter.length;
    else {
      at = end + (code === CR && text.charCodeAt(end + 1) === LF ? 2 : 1);
      // A row costs the memory of a few cells, however short it is.
      total += Math.max(0, 4 - cells.length);
      if (cells.length > 1) width = cells.length;
      yield cells;
      cells = [];
    }
  }
}

/**
 * Most programs write tab-separated text with no quoting, so a quote may be a cell's first letter.
 * The test says so of a quote that encloses tabs, if its lines are whole rows as they stand.
 */
function strayQuoteTest(
  text: string,
): (inside: string, open: number, hasTail: boolean, width: number) => boolean {
  const isBreak = (at: number): boolean => text[at] === "\n" || text[at] === "\r";
  let line = { start: 0, end: -1, cells: 0 };
  const cellsOnLine = (at: number): number => {
    if (at >= line.start && at <= line.end) return line.cells;
    let [start, cells] = [at, 1];
    while (start > 0 && !isBreak(start - 1)) start--;
    let end = start;
    for (; end < text.length && !isBreak(end); end++) if (text[end] === "\t") cells++;
    line = { start, end, cells };
    return cells;
  };
  return (inside, open, hasTail, width) => {
    if (!inside.includes("\t")) return false;
    if (hasTail) return true;
    const cells = cellsOnLine(open);
    if (!/[\r\n]/.test(inside)) return cells === width;
    const between = inside.split(/[\r\n]+/).slice(1, -1);
    return (
      cellsOnLine(open + inside.length + 1) === cells ||
      (cells > 1 && between.some((row) => row.split("\t").length === cells))
    );
  };
}
