import { TIME_LIMIT } from "./trial.ts";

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

/** Prints the rows that have a figure, as Markdown. */
export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const filled = rows.filter((cells) => cells.slice(1).some(Boolean));
  if (!filled.length) return;
  const isUsed = header.map((_, column) => filled.some((cells) => cells[column]));
  const lines = [header, header.map(() => "---"), ...filled].map(
    (cells) => `| ${cells.filter((_, column) => isUsed[column]).join(" | ")} |`,
  );
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}
