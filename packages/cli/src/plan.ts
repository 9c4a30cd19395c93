import { RamifyError } from "@ramify/core";
import { findRows } from "@ramify/core/internal";
import { colorColumn, propose, type ColorColumn, type Proposal } from "@ramify/core/read";
import type { Imported } from "@ramify/import";
import { Columns } from "./columns";
import { merge, type Config } from "./config";
import type { Flags } from "./flags";
import { timeRoles } from "./time-flags";
import { filterOf } from "./where";

const ROLES = {
  path: "path",
  id: "id",
  parent: "parent",
  children: "children",
  outline: "outline",
  from: "fromName",
  to: "toName",
  value: "value",
  name: "name",
} as const;

const COLUMN_FLAGS = Object.keys(ROLES) as (keyof typeof ROLES)[];

/** What the columns are for, and which rows count. */
export interface Plan extends Omit<Proposal, "summary"> {
  /** What was chosen for the user, if anything was. */
  summary?: string;
  color?: ColorColumn;
}

/** Flags win over `extra`, that over what the format settles, and that over what is worked out. */
export function planFor(
  type: string,
  contents: Imported,
  name: string,
  flags: Flags,
  extra: Config,
  playsYears: boolean,
): Plan {
  const columns = new Columns(
    findRows(contents.data, merge(extra.dataFields ?? {}, typedRoles(flags))),
  );
  if (!columns.rows.length) throw new RamifyError("no-input", `${name} has no rows of data.`);
  const asked = merge(extra.dataFields ?? {}, rolesOf(flags, columns), timeRoles(flags, columns));
  const { summary, ...guess } = propose(contents, type, {
    dataFields: asked,
    pathSeparator: flags.separator ?? extra.pathSeparator,
    parentValues: flags.parentValues ?? extra.parentValues,
    filter: filterOf(flags, columns, extra.filter),
    counts: !!flags.levels || flags.count,
    playsYears,
    fillDown: flags.fillDown ?? extra.fillDown,
    hasSheet: flags.sheet !== undefined,
    locale: [flags.locale, extra.language?.locale].find((name) => typeof name === "string"),
  });
  const chosen = guess.settings.dataFields;
  const isCounted = !chosen.value && ![chosen.period, chosen.panel].some(Array.isArray);
  const isGuessed = isCounted || Object.keys(chosen).length > Object.keys(asked).length;
  const hint = flags.levels && isCounted && !flags.count ? " Add --value to add up a column." : "";
  return {
    ...guess,
    summary: isGuessed ? summary + hint : undefined,
    color:
      flags.color === undefined
        ? undefined
        : colorColumn(columns.rows, columns.require("color", flags.color)),
  };
}

/** The columns that the flags name, as they were typed. */
export function typedRoles(flags: Flags): Config {
  const roles = Object.fromEntries(COLUMN_FLAGS.map((flag) => [ROLES[flag], flags[flag]]));
  return merge(roles, { levels: flags.levels?.split(",") });
}

function rolesOf(flags: Flags, columns: Columns): Config {
  const roles: Config = {};
  if (flags.levels !== undefined) roles.levels = columns.requireList("levels", flags.levels);
  for (const flag of COLUMN_FLAGS)
    if (flags[flag] !== undefined) roles[ROLES[flag]] = columns.require(flag, flags[flag]);
  return roles;
}
