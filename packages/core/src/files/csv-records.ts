import { RamifyError } from "../faults/ramify-error";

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

  let cells: CSVRecord = [];
  let total = 0;
  for (let at = 0; at < text.length || cells.length;) {
    let open = at;
    while (first !== SPACE && text.charCodeAt(open) === SPACE) open++;
    let end: number;
    if (text.charCodeAt(open) === QUOTE) {
      let close = text.indexOf('"', open + 1);
      while (close >= 0 && text.charCodeAt(close + 1) === QUOTE)
        close = text.indexOf('"', close + 2);
      if (close < 0) unclosed(open);
      end = endOfCell(close + 1);
      const inside = text.slice(open + 1, close);
      const stray = text.slice(close + 1, end).trim();
      // A quote that ends in mid-cell some lines later has swallowed the rows between.
      if (stray && /[\r\n]/.test(inside)) unclosed(open);
      cells.push(stray ? text.slice(open, end).trim() : inside.replaceAll('""', '"'));
    } else {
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
      yield cells;
      cells = [];
    }
  }
}
