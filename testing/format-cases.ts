import { readFileSync } from "node:fs";

export const formatCases = JSON.parse(
  readFileSync(`${import.meta.dirname}/cases/format.json`, "utf8"),
);

/** One case's result. It names nothing outside itself, so that a browser test can send it to a page. */
export function runFormatCase(Ramify, { kind, value, format, options }) {
  const type =
    { number: "NumberFormatter", duration: "DurationFormatter" }[kind] ?? "DateFormatter";
  const formatter = Object.assign(
    new Ramify[type](),
    type === "DateFormatter" && { utc: true },
    options,
  );
  if (kind === "parse") return formatter.parse(value, format).toISOString();
  return formatter.format(kind === "date" ? new Date(value) : value, format ?? undefined);
}
