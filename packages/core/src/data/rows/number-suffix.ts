/** A statistical office's note on a figure: `200 e` is an estimate. Also `200 (p)`, `200[3]` and `200*`. */
const FLAG = /(?<=[\d%])(?: [bcdefinprsuz]{1,3}| ?\([a-z]{1,2}\)| ?\[\w{1,2}\]| ?[*†‡]{1,3})$/;
/** A lone `m` could be metres or minutes, so it is millions only beside a currency sign. */
const SUFFIX = /(?<=\d) ?([kKMGT](?:i?B|i)?|B|[bB]n|mn|tn|(?<=\p{Sc}.*)m)(?=\)?$| ?\p{Sc}$)/u;
const POWERS: Record<string, number> = { k: 1, m: 2, b: 3, g: 3, t: 4 };

/** Takes a flag, or a suffix of magnitude such as the `M` of `1.2M`, off a cell. */
export function withoutSuffix(cell: string): { rest: string; suffix?: string } {
  const rest = cell.replace(FLAG, "");
  return { rest: rest.replace(SUFFIX, ""), suffix: SUFFIX.exec(rest)?.[1] };
}

/** What the suffixes of one column multiply by. `B` is billions or bytes, as the other cells show. */
export function magnitudes(cells: readonly (readonly [cell: string, suffix: string])[]): {
  factorOf(suffix: string): number;
  ambiguousSuffix?: string;
} {
  const inB = cells.filter(([, suffix]) => suffix === "B").map(([cell]) => cell);
  const areBytes = inB.includes("0B") || cells.some(([, suffix]) => /^G|.[iB]$/.test(suffix));
  const areBillions = inB.some((cell) => /\d[.,]\d{1,2} ?B|\p{Sc}/u.test(cell));
  return {
    factorOf: (suffix) =>
      suffix === "B" && areBytes
        ? 1
        : (suffix.includes("i") ? 1024 : 1000) ** POWERS[suffix[0]!.toLowerCase()]!,
    ambiguousSuffix: areBytes || areBillions ? undefined : inB[0],
  };
}
