import type { ReactNode } from "react";
import { partOf } from "../state/edits";
import { withValue } from "../state/json";
import { isLog } from "../state/work";
import { BY_CHANGE, type Option } from "./choices";
import { Control, named, Picker, type Props } from "./fields";

const YEAR = /(?<!\d)(1[89]|20)\d\d(?!\d)/;

/** The columns that say what changed: earlier amounts, periods to play, and panels to set side by side. */
export function Change(props: Props): ReactNode {
  const { settings, reading, change } = props;
  if (!reading || isLog(settings.events)) return null;
  const { columns } = reading.table;
  const roles = partOf(settings.config, "dataFields");
  const amounts = columns.flatMap(({ name, isNumeric }) => (isNumeric ? name : []));
  // A wide table has a column for each year, all named alike.
  const stem = amounts.findLast((name) => YEAR.test(name))?.replace(YEAR, "");
  const years = amounts.filter((name) => YEAR.test(name) && name.replace(YEAR, "") === stem).sort();
  const wide: Option[] =
    years.length > 1 ? [[years, `Each of ${years[0]} to ${years.at(-1)}`]] : [];
  const splits = [...wide, ...named(columns.map(({ name }) => name))];

  function picker(label: string, role: string, options: Option[]): ReactNode {
    function pick(field: unknown): void {
      const next = withValue(settings, `config.dataFields.${role}`, field);
      // Such columns are the sizes.
      change(Array.isArray(field) ? withValue(next, "config.dataFields.value", undefined) : next);
    }
    const all: Option[] = [[undefined, "None"], ...options];
    return <Picker label={label} options={all} value={roles[role] ?? undefined} pick={pick} />;
  }
  return (
    <>
      {picker("Earlier amounts", "previous", named(amounts))}
      {picker("Period", "period", splits)}
      {picker("A panel for each", "panel", splits)}
      {(roles.previous || roles.period) && <Control {...props} choice={BY_CHANGE} />}
    </>
  );
}
