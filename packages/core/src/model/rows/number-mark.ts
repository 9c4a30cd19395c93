import type { Spelling } from "./number-spelling";

/** What is known about how a column writes its numbers, beyond its cells. */
export interface NumberHints {
  /** Settles the decimal mark. */
  decimalSeparator?: string;
  /** The delimiter of the file. Where it is a semicolon, the comma is usually the decimal mark. */
  delimiter?: string;
  /** The decimal mark of the chart's locale. */
  localeSeparator?: string;
  /** Finds the decimal mark that the file's other columns show, if they show one. */
  tableSeparator?: () => string | undefined;
  /** Whether the column is known to hold amounts. Any word after its numbers may then be their unit. */
  isAmount?: boolean;
}

export const WITH_POINT = /^(\d*|[1-9]\d{0,2}([,' ])(\d{2,3}\2)*\d{3})(\.\d*)?$/;
export const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.' ])(\d{3}\2)*\d{3})(,\d+)?$/;

/** Gathers what the cells of a column show of its decimal mark, and then decides on one. */
export class MarkTally {
  private points = 0;
  private commas = 0;
  /** The first cell that is a number under either mark, as `1.200` is. */
  private open?: { cell: string; mark: string; currency: string };
  /** Whether such a cell ends in 0, and so would have its decimals padded. */
  private isPadded = false;
  private hasWhole = false;

  /** The mark that the cells prove, if they do. */
  get proved(): string | undefined {
    return this.points === this.commas ? undefined : this.points > this.commas ? "." : ",";
  }

  /** A quicker `add` for digits with one point at most. Only three decimals could be a group of thousands. */
  addPlain(cell: string): void {
    const point = cell.indexOf(".");
    if (point < 0) this.hasWhole ||= cell.length < 4 && cell !== "0";
    else if (cell.length - point !== 4) this.points++;
    else this.add(cell, { digits: cell, currency: "" });
  }

  add(cell: string, { digits, currency }: Pick<Spelling, "digits" | "currency">): void {
    const mark = /[.,]/.exec(digits)?.[0];
    if (!mark) return void (this.hasWhole ||= digits.length < 4 && digits !== "0");
    const [point, comma] = [WITH_POINT.test(digits), WITH_COMMA.test(digits)];
    if (point && comma) {
      this.open ??= { cell, mark, currency };
      this.isPadded ||= digits.endsWith("0");
    } else if (point) this.points++;
    else if (comma) this.commas++;
  }

  /** `ambiguous` is a cell that would be another number under the other mark, if nothing ruled that out. */
  settle(hints: NumberHints): { decimalSeparator: string; ambiguous?: string } {
    const { delimiter, localeSeparator = "." } = hints;
    const { open, hasWhole } = this;
    const usual = delimiter === ";" ? "," : delimiter === "," ? "." : localeSeparator;
    const proved = hints.decimalSeparator || this.proved;
    if (proved || !open) return { decimalSeparator: proved || usual };

    const answer = (decimalSeparator: string, isSure: boolean) => ({
      decimalSeparator,
      ambiguous: isSure ? undefined : open.cell,
    });
    const [asDecimals, asThousands] = open.mark === "." ? [".", ","] : [",", "."];
    const isMoney = !!open.currency && open.currency !== "%";
    const isEnglish = /^(US)?\$$|^(£|USD|GBP)$/.test(open.currency);
    // Money seldom has three decimals, and whoever pads 1.200 to three would also write 800.000.
    const isGrouped = (isMoney && !(isEnglish && open.mark === ".")) || (this.isPadded && hasWhole);
    const ofTable = hints.tableSeparator?.();
    if (isGrouped && ofTable) return answer(asThousands, ofTable === asThousands);
    if (ofTable) return answer(ofTable, true);

    const isPlainEnglish = usual === "." && (delimiter ?? ",") === ",";
    if (isGrouped) {
      const isSure = isEnglish ? open.mark === "," : isMoney && hasWhole;
      return answer(asThousands, isSure || (isPlainEnglish && open.mark === ","));
    }
    if (open.mark === ",") return answer(usual, isPlainEnglish);
    // Programs write a point, and so do the files that have commas between their cells.
    if (delimiter && delimiter !== ",") return answer(usual, isEnglish && usual === ".");
    return answer(asDecimals, !hasWhole && (delimiter === "," || isEnglish));
  }
}
