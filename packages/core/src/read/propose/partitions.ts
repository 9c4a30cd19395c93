import type { Row } from "../../model/rows/row";
import { nameList, quote } from "../../base/faults/wording";
import { textAt } from "../layout/lines";
import { isCountryCode } from "../places";

/** One way to read the rows in doubt. */
export interface Answer {
  label: string;
  /** The cells whose rows are left out, by column. */
  except?: Record<string, string[]>;
  /** The cell that rows must have, by column. */
  where?: Record<string, string>;
  subtotals?: "keep";
  parentValues?: "total" | "remainder" | "ignore";
  /** The column of sizes, or `false` to count rows. */
  value?: string | false;
}

/** The rows that a chart draws, as the answers are worked out from them. */
export interface Drawn {
  rows: Row[];
  keys: string[];
  valueOf(row: Row): number;
}

export const number = (value: number): string =>
  value.toLocaleString("en", { maximumFractionDigits: 2 });

export const MOST_COLUMNS = 40;
/** A column with more different cells than this does not sort rows into kinds. */
const MOST_KINDS = 30;
const MOST_PARTITIONS = 4;
/** Published parts miss their whole by this share, for what is not reported. */
export const NEAR = 0.01;
/** A stretch of rows ends where it is this near the whole. */
const EXACT = 1e-5;
/** So many of the largest rows are tried as parts, so many at a time. */
const [MOST_TRIED, MOST_PARTS] = [20, 7];

export const sumOf = (rows: readonly Row[], { valueOf }: Drawn): number =>
  rows.reduce((sum, row) => sum + valueOf(row), 0);

/** Sets of rows that add up to the whole, where the rows are of several kinds that overlap. `nameKey` names them. */
export function partitions(
  whole: number,
  drawn: Drawn,
  except: Record<string, string[]>,
  nameKey: string,
): Answer[] {
  const { rows, keys } = drawn;
  const answers: (Answer & { count: number })[] = [];
  const offer = (kept: Row[], noun: string, settings: () => Omit<Answer, "label">): void => {
    const sum = sumOf(kept, drawn);
    if (kept.length < 2 || Math.abs(sum - whole) > Math.abs(whole) * NEAR) return;
    const label = `Keep the ${number(kept.length)} ${noun}, which add up to ${number(sum)}`;
    answers.push({ label, count: kept.length, ...settings() });
  };
  const without = (key: string, cells: string[]): Pick<Answer, "except"> => ({
    except: {
      ...except,
      [key]: [...new Set([...(Object.hasOwn(except, key) ? except[key]! : []), ...cells])],
    },
  });

  for (const key of keys.slice(0, MOST_COLUMNS)) {
    const cells = [...new Set(rows.map((row) => textAt(row, key)))];
    const having = (test: (cell: string) => unknown): Row[] =>
      rows.filter((row) => test(textAt(row, key)));
    if (cells.filter(isCountryCode).length > cells.length / 2) {
      const others = cells.filter((cell) => !isCountryCode(cell));
      offer(having(isCountryCode), "countries", () => without(key, others));
    } else if (cells.length <= MOST_KINDS) {
      for (const kind of cells.filter(Boolean)) {
        const noun = `rows whose ${nameList([key])} is ${quote(kind)}`;
        offer(
          having((cell) => cell === kind),
          noun,
          () => ({ except, where: { [key]: kind } }),
        );
      }
    }
    if (cells.includes("") && !answers.some((answer) => answer.except?.[key]))
      offer(having(Boolean), `rows that have ${quote(key)}`, () => without(key, [""]));
  }
  // With no column to tell the kinds apart, each may have a stretch of the table, or be its largest rows.
  for (const kept of answers.length
    ? []
    : (stretches(whole, drawn) ?? largestParts(whole, drawn))) {
    const names = new Set(kept.map((row) => textAt(row, nameKey)));
    const others = rows.filter((row) => !names.has(textAt(row, nameKey)));
    if (others.length + kept.length < rows.length) continue;
    const [first, last] = [kept[0]!, kept.at(-1)!].map((row) => quote(textAt(row, nameKey)));
    offer(kept, `rows from ${first} to ${last}`, () =>
      without(
        nameKey,
        others.map((row) => textAt(row, nameKey)),
      ),
    );
  }
  const finest = answers.sort((a, b) => b.count - a.count).slice(0, MOST_PARTITIONS);
  return finest.map(({ count: _, ...answer }) => answer);
}

/** The rows, cut wherever they have added up to the whole, if they do so at least once. */
function stretches(whole: number, { rows, valueOf }: Drawn): Row[][] | undefined {
  const found: Row[][] = [];
  let [start, sum] = [0, 0];
  rows.forEach((row, i) => {
    sum += valueOf(row);
    if (Math.abs(sum / whole - 1) > EXACT) return;
    found.push(rows.slice(start, i + 1));
    [start, sum] = [i + 1, 0];
  });
  return found.length ? [...found, rows.slice(start)].filter(({ length }) => length) : undefined;
}

/** The fewest of the largest rows that add up to the whole, as regions do among their states, and all the others. */
function largestParts(whole: number, { rows, valueOf }: Drawn): Row[][] {
  const largest = rows.toSorted((a, b) => valueOf(b) - valueOf(a)).slice(0, MOST_TRIED);
  const pick = (from: number, count: number, lack: number): Row[] | undefined => {
    if (!count) return Math.abs(lack) <= Math.abs(whole) * 1e-12 ? [] : undefined;
    for (let i = from; i < largest.length; i++) {
      const rest = pick(i + 1, count - 1, lack - valueOf(largest[i]!));
      if (rest) return [largest[i]!, ...rest];
    }
    return undefined;
  };
  for (let count = 2; count <= MOST_PARTS; count++) {
    const parts = pick(0, count, whole);
    if (parts) return [rows.filter((row) => !parts.includes(row)), parts];
  }
  return [];
}
