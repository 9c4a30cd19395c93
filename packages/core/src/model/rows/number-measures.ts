/** What a unit measures, and how many of that kind's base unit it is. Multiples and bytes are of the kind `"count"`. */
export type Measure = readonly [kind: string, size: number];

const PREFIXES: Record<string, number> = {
  n: 1e-9,
  µ: 1e-6,
  μ: 1e-6,
  u: 1e-6,
  m: 1e-3,
  c: 1e-2,
  "": 1,
  k: 1e3,
  K: 1e3,
  M: 1e6,
  G: 1e9,
  T: 1e12,
  P: 1e15,
};

/** The units that take a prefix, each with the prefixes that people use. */
const METRIC: readonly (readonly [RegExp, ...Measure])[] = [
  [/^([kKMGT])$/, "count", 1],
  [/^([kKMGTP])B$/, "count", 1],
  [/^([nµμum]?)s$/, "time", 1],
  [/^([µμmkK]?)g$/, "mass", 1],
  [/^([kMG]?)t$/, "mass", 1e6],
  [/^([nµμmckK]?)m$/, "length", 1],
  [/^([mc]?)[lL]$/, "volume", 1],
  [/^([kMGT]?)W$/, "power", 1],
  [/^([kMGT]?)Wh$/, "energy", 3600],
  [/^([kMGTP]?)J$/, "energy", 1],
];

const WORDS: readonly (readonly [RegExp, ...Measure])[] = [
  [/^bytes?$/i, "count", 1],
  [/^(thousand|tsd\.?)$/i, "count", 1e3],
  [/^(mn|mio\.?|millions?)$/i, "count", 1e6],
  [/^(B|[bB]n|[mM]rd\.?|[bB]illion)$/, "count", 1e9],
  [/^(tn|trillion)$/i, "count", 1e12],
  [/^sec(ond)?s?$/i, "time", 1],
  [/^min(ute)?s?$/i, "time", 60],
  [/^(h|hrs?|hours?)$/i, "time", 3600],
  [/^(d|[dD]ays?)$/, "time", 86_400],
  [/^(wks?|weeks?)$/i, "time", 604_800],
  [/^kgs?$/i, "mass", 1e3],
  [/^tonnes?$/i, "mass", 1e6],
  [/^lbs?$/i, "mass", 453.59237],
  [/^m²$/, "area", 1],
  [/^ha$/, "area", 1e4],
  [/^km²$/, "area", 1e6],
];

/** The usual meaning of a unit. Beside other units, `m` and `B` may have another. */
export function measureOf(unit: string): Measure | undefined {
  const binary = /^([KMGTP])iB?$/.exec(unit === "kiB" ? "KiB" : unit)?.[1];
  if (binary) return ["count", 1024 ** ("KMGTP".indexOf(binary) + 1)];
  for (const [pattern, kind, size] of METRIC) {
    const prefix = pattern.exec(unit)?.[1];
    if (prefix !== undefined) return [kind, size * PREFIXES[prefix]!];
  }
  const word = WORDS.find(([pattern]) => pattern.test(unit));
  return word && [word[1], word[2]];
}

/** The sign that stands for a currency's code, and perhaps for other currencies too. */
const SIGNS: Record<string, string> = {
  EUR: "€",
  GBP: "£",
  INR: "₹",
  PLN: "zł",
  BRL: "R$",
  USD: "$",
  CAD: "$",
  AUD: "$",
  JPY: "¥",
  CNY: "¥",
  SEK: "kr",
  NOK: "kr",
  DKK: "kr",
};

export function isSameCurrency(one: string, other: string): boolean {
  const [a, b] = [one, other].map((each) => (each === "US$" ? "USD" : each.replace(".", "")));
  return a === b || SIGNS[a!] === b || SIGNS[b!] === a;
}

/** The seconds in `1:30:00` or `1h 30m`. In a clock's form, the last number counts `last` seconds. */
export function secondsIn(duration: string, last: number): number {
  if (duration.includes(":")) {
    const parts = duration.replace(",", ".").split(":");
    return parts.reduce((sum, part) => sum * 60 + +part, 0) * last;
  }
  let seconds = 0;
  for (const [, amount, unit] of duration.matchAll(/(\d+) ?([a-z]+)/g)) {
    const [kind, size] = unit === "m" ? ["time", 60] : (measureOf(unit!) ?? []);
    seconds += kind === "time" ? +amount! * size! : NaN;
  }
  return seconds;
}
