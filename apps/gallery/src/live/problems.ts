import type * as Charts from "@ramify/charts";

/** Something that is wrong with a piece of code. */
export interface Problem {
  severity: "error" | "warning";
  message: string;
  /** From 1, where it is known. */
  line?: number;
}

export type Report = (problem: Problem) => void;

/** The line that an error came from: the compiler's, or the innermost of its stack that was run from text. */
export function problemOf(error: unknown): Problem {
  const { message = `${error}`, loc, stack } = Object(error) as Error & { loc?: { line: number } };
  const line = loc?.line ?? Number(/blob:\S*?:(\d+):\d+\)?$/m.exec(stack ?? "")?.[1]);
  return {
    severity: "error",
    message: message.replace(/ \(\d+:\d+\)$/, ""),
    line: line || undefined,
  };
}

/** A warning has no stack, but it starts with the setting at fault, or quotes it. */
export function lineNamedBy(message: string, code: string): number | undefined {
  const [, quoted] = /"([^"]+)"/.exec(message) ?? [];
  const [, setting] = /^(?:\w+\.)*([a-z]\w*) /.exec(message) ?? [];
  const words = code.split("\n").map((line) => line.split(/\W+/));
  for (const name of [quoted, setting]) {
    const at = words.findIndex((line) => name && line.includes(name));
    if (at >= 0) return at + 1;
  }
  return undefined;
}

const watched = new WeakSet<object>();

/** Reports a warning. It still reaches the console, as it would in a page that did not listen. */
export function reporting(report: Report): (warning: { message: string }) => void {
  return ({ message }) => {
    console.warn(`Ramify: ${message}`);
    report({ severity: "warning", message });
  };
}

/** Reports a chart's warnings. */
export function watch<T extends Charts.Chart>(chart: T, report: Report): T {
  // The view that a function gives has no events. It is given `reporting` as an option.
  if (watched.has(chart) || !chart.events) return chart;
  watched.add(chart);
  (chart as Charts.Chart).events.on("warning", reporting(report));
  return chart;
}

/** A package whose charts are watched from the start. */
export function watching(exported: object, report: Report): typeof Charts {
  const { create, createFromConfig } = exported as typeof Charts;
  const makers = Object.entries({ create, createFromConfig }).flatMap(([name, make]) =>
    make ? [[name, (...args: never[]) => watch(Reflect.apply(make, undefined, args), report)]] : [],
  );
  return { ...exported, ...Object.fromEntries(makers) };
}
