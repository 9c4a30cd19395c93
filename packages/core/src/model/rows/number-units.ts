import { measureOf, secondsIn, type Measure } from "./number-measures";
import { negativeSides } from "./number-sides";
import type { Spelling } from "./number-spelling";

/** A statistical office's flags, as in `200 e` for an estimate. A few of them spell units too. */
const FLAG = /^[bcdefinprsuz]{1,3}$/;

/** What the units of one column come to. */
export interface Units {
  /** A cell's amount in the column's unit, given the number that its digits spell. It is `NaN` if its unit is none. */
  convert(spelling: Spelling, number: number): number;
  /** What a unit measures. Cells of different kinds cannot be added. */
  kindOf(unit: string): string | undefined;
  /** The unit that all amounts are converted to, as a cell wrote it. */
  common?: string;
  /** A cell whose unit was read in one of two ways, and the question that the column leaves open. */
  doubt?: [cell: string, question: string, remedy: string];
}

/** Gathers the units of a column's cells, and then decides what they mean together. */
export class UnitTally {
  /** Each unit, with the first cell that has it. */
  private readonly seen = new Map<string, { cell: string; count: number; isSpaced: boolean }>();
  private bare = 0;
  private hasCurrency = false;
  private hasDurations = false;
  private hasSeconds = false;
  private onlyDecades = true;
  private meaningOfB?: "bytes" | "billions";

  /** `isAmount` says that the column is known to hold numbers, so that any word can be their unit. */
  constructor(private readonly isAmount: boolean) {}

  /** Counts a number with no unit. Zero is the same in every unit. */
  addBare(isZero: boolean): void {
    if (!isZero) this.bare++;
  }

  add(cell: string, { digits, unit, isSpaced, currency, isDuration }: Spelling): void {
    this.hasCurrency ||= !!currency && currency !== "%";
    if (!unit) return this.addBare(!/[1-9]/.test(digits));
    const entry = this.seen.get(unit) ?? { cell, count: 0, isSpaced };
    entry.count++;
    entry.isSpaced &&= isSpaced;
    this.seen.set(unit, entry);
    this.hasDurations ||= !!isDuration;
    this.hasSeconds ||= !!isDuration && /:.*:|:.*[.,]/.test(digits);
    this.onlyDecades &&= unit === "s" && !isSpaced && digits.endsWith("0");
    if (unit !== "B") return;
    if (digits === "0") this.meaningOfB = "bytes";
    else if (currency || /[.,]\d\d?$/.test(digits)) this.meaningOfB ??= "billions";
  }

  settle(): Units {
    return this.asSides() ?? this.asMeasures();
  }

  private asSides(): Units | undefined {
    const units = [...this.seen.keys()];
    const negatives = negativeSides(units, this.bare > 0);
    if (!negatives) return undefined;
    const [negative] = negatives;
    return {
      convert: ({ unit }, number) =>
        negatives.includes(unit) ? -number : this.seen.has(unit) ? number : NaN,
      kindOf: () => undefined,
      // Numbers that all say "Cr" are crores, or all on one side: either way it is their unit.
      common: negative ? undefined : units[0],
      doubt: negative
        ? [
            this.seen.get(negative)!.cell,
            "which side of the account is negative",
            "Write a minus sign in place of the letters.",
          ]
        : undefined,
    };
  }

  private asMeasures(): Units {
    const flags = this.flags();
    const units = [...this.seen.keys()].filter((unit) => !flags.has(unit));
    const bare = this.bare + this.countOf([...flags]);
    const measures = this.measuresOf(units, bare);
    const kinds = new Map<string, Set<number>>();
    for (const [kind, size] of measures.values())
      kinds.set(kind, (kinds.get(kind) ?? new Set<number>()).add(size));

    const multiples = [...measures.keys()].filter((unit) => measures.get(unit)![0] === "count");
    const isOneUnit =
      kinds.get("count")?.size === 1 && multiples.every((unit) => this.seen.get(unit)!.isSpaced);
    // Beside plain numbers "1.2 M" is a multiple, while "12 T" is far more likely tonnes.
    const staysAsWritten = isOneUnit && (!bare || /^[TG]$/.test(multiples[0]!));
    const baseOf = (kind: string): number =>
      kind === "count" && !staysAsWritten ? 1 : Math.min(...kinds.get(kind)!);
    const factors = new Map(
      [...measures].map(([unit, [kind, size]]) => [unit, size / baseOf(kind)]),
    );
    for (const flag of flags) factors.set(flag, 1);

    const convert = ({ digits, unit, isDuration }: Spelling, number: number): number => {
      if (!isDuration) return number * (factors.get(unit) ?? this.factorOfStray(unit));
      if (measures.get(unit)?.[0] !== "time") return NaN;
      return secondsIn(digits, this.hasSeconds ? 1 : 60) / baseOf("time");
    };
    const besideBare = [...measures.keys()].find((unit) => isOneUnit || !multiples.includes(unit));
    return {
      convert,
      kindOf: (unit) => measures.get(unit)?.[0],
      common: this.hasDurations
        ? undefined
        : [...measures.keys()].find((unit) => factors.get(unit) === 1),
      doubt: this.doubtOf(measures, bare ? besideBare : undefined, staysAsWritten),
    };
  }

  /** `90 s` is an estimate among plain figures and other flags, and else seconds. */
  private flags(): Set<string> {
    const all = [...this.seen.keys()];
    const flags = all.filter((unit) => FLAG.test(unit) && this.seen.get(unit)!.isSpaced);
    const sure = flags.filter((unit) => !measureOf(unit));
    const hasUnits = all.some((unit) => !flags.includes(unit) && measureOf(unit));
    const areFlags = !hasUnits && (sure.length > 0 || this.bare > this.countOf(flags));
    return new Set(areFlags ? flags : sure);
  }

  private measuresOf(units: readonly string[], bare: number): Map<string, Measure> {
    const known = new Map(units.map((unit) => [unit, measureOf(unit)]));
    const others = (kind: string): boolean =>
      units.some((unit) => unit !== "m" && known.get(unit)?.[0] === kind);
    if (known.has("m") && (this.hasDurations || others("time"))) known.set("m", ["time", 60]);
    else if (known.has("m") && (this.hasCurrency || others("count")))
      known.set("m", ["count", 1e6]);
    if (units.some((unit) => /^G$|.[iB]$|^byte/.test(unit))) this.meaningOfB = "bytes";
    if (known.has("B") && this.meaningOfB === "bytes") known.set("B", ["count", 1]);

    // A heading such as "30 days", or a column such as "1980s" or "2 stars", holds no amounts.
    const takesMeasures = this.isAmount || (this.countOf(units) > 1 && !this.onlyDecades);
    const measures = new Map<string, Measure>();
    for (const [unit, measure] of known) {
      const { count, isSpaced } = this.seen.get(unit)!;
      if (measure && (takesMeasures || measure[0] === "count")) measures.set(unit, measure);
      else if (!measure && this.isAmount && isSpaced && count > bare)
        measures.set(unit, [unit.toLowerCase().replace(/(?<=.)s?\.?$/, ""), 1]);
    }
    return measures;
  }

  /** For a cell that was not among those of the column. */
  private factorOfStray(unit: string): number {
    if (this.seen.has(unit)) return NaN;
    const [kind, size] = measureOf(unit) ?? [];
    return kind === "count" ? size! : FLAG.test(unit) ? 1 : NaN;
  }

  private doubtOf(
    measures: ReadonlyMap<string, Measure>,
    besideBare: string | undefined,
    staysAsWritten: boolean,
  ): Units["doubt"] {
    const cellOf = (unit: string): string => this.seen.get(unit)!.cell;
    if (measures.has("B") && !this.meaningOfB && !staysAsWritten)
      return [
        cellOf("B"),
        "whether B means billions or bytes",
        'Write "bn" for billions, or no suffix for bytes.',
      ];
    if (measures.size === 1 && measures.get("m")?.[0] === "length" && !this.seen.get("m")!.isSpaced)
      return [
        cellOf("m"),
        "whether m means millions",
        'Write "M" for millions, or put a space before a unit.',
      ];
    if (besideBare === undefined) return undefined;
    return [
      cellOf(besideBare),
      "the unit of the numbers that have none",
      "Give every cell a unit, or none.",
    ];
  }

  private countOf(units: readonly string[]): number {
    return units.reduce((sum, unit) => sum + this.seen.get(unit)!.count, 0);
  }
}
