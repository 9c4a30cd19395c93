import { existsSync } from "node:fs";
import { RamifyError } from "@ramify/core";
import { quote } from "@ramify/core/internal";
import type { TimeRoles } from "@ramify/core/read";
import type { Columns } from "./columns";
import { merge } from "./config";
import type { Flags } from "./flags";

/** The roles that `--previous`, `--period` and `--facet` name. A `--previous` that names a file has none. */
export function timeRoles({ previous, period, facet }: Flags, columns: Columns): TimeRoles {
  const roles = {
    previous:
      previous === undefined || namesFile(previous, columns)
        ? undefined
        : columns.require("previous", previous),
    period: period === undefined ? undefined : splitting("period", period, columns),
    panel: facet === undefined ? undefined : splitting("facet", facet, columns),
  };
  if (Array.isArray(roles.period) && Array.isArray(roles.panel))
    throw new RamifyError(
      "bad-flags",
      "--period and --facet both list columns of amounts. Give one of them a single column of names.",
    );
  return merge(roles);
}

export function hasTimeFlags({ previous, period, facet }: Flags): boolean {
  return (previous ?? period ?? facet) !== undefined;
}

/** A column goes before a file of the same name. */
function namesFile(previous: string, columns: Columns): boolean {
  return !columns.find(previous) && existsSync(previous);
}

/** One column of names, or the columns of a wide table: a list with commas, or a range such as `2008..2018`. */
function splitting(flag: string, text: string, columns: Columns): string | string[] {
  const ends = columns.find(text) ? [] : text.split("..");
  if (ends.length !== 2) {
    const keys = columns.requireList(flag, text);
    return keys.length > 1 ? keys : keys[0]!;
  }
  const [first, last] = ends.map((end) => columns.require(flag, end)) as [string, string];
  const keys = columns.between(first, last);
  if (keys.length > 1) return keys;
  throw new RamifyError(
    "bad-flags",
    `--${flag} is ${quote(text)}, which is one column. Name the first and the last.`,
  );
}
