import { TIME_LIMIT } from "./trial.ts";

export function median(values: readonly number[]): number | undefined {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export function figure(value: number | undefined): string {
  if (value === undefined) return "";
  return value === Infinity
    ? `over ${TIME_LIMIT / 1000} s`
    : (+value.toPrecision(3)).toLocaleString("en");
}

/** A peer's figure, and in brackets Ramify's as a share of it. */
export function withRatio(peer: number | undefined, own: number | undefined): string {
  return peer && own && Number.isFinite(peer + own)
    ? `${figure(peer)} (${(own / peer).toFixed(2)})`
    : figure(peer);
}

export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const lines = [header, header.map(() => "---"), ...rows].map(
    (cells) => `| ${cells.join(" | ")} |`,
  );
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}
