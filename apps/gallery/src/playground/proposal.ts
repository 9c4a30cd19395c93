import { idKey } from "@ramify/core/internal";
import * as read from "@ramify/core/read";
import type { Reading } from "./reading";
import { partOf } from "./state/edits";
import { without, withoutNulls } from "./state/json";
import type { Config, Settings } from "./state/work";
import { distinctCells } from "./table";

/** The guesses that go with what was chosen. `whole` has the filtered columns in which it must pick no rows. */
export function proposalFor(
  reading: Reading,
  chosen: Config,
  settings: Settings,
): read.Proposal & { whole: string[] } {
  const roles = partOf(chosen, "dataFields");
  const counts = roles.value === null || roles.value === false;
  const conditions = partOf(chosen, "filter");
  // With levels picked, a format's own sizes would win over a wish to count.
  const contents = roles.levels ? { ...reading, settings: undefined } : reading;
  const { pathSeparator, parentValues, fillDown } = withoutNulls(chosen);
  const filter = withoutNulls(conditions) as read.CellFilter;
  const whole: string[] = [];
  for (;;) {
    const proposal = read.propose(contents, chosen.type, {
      dataFields: { ...without(withoutNulls(roles), ["color"]), ...(counts && { value: false }) },
      ...{ counts, filter, pathSeparator, parentValues, fillDown },
      hasSheet: settings.reading?.sheet !== undefined,
    });
    // Only a list of the cells to keep stops a year from being picked.
    const picked = Object.entries(proposal.settings.filter ?? {});
    const [column] =
      picked.find(
        ([key, cells]) =>
          Object.hasOwn(conditions, key) && !whole.includes(key) && cells !== filter[key],
      ) ?? [];
    if (column === undefined) return { ...proposal, whole };
    const left = new Set((conditions[column]?.except ?? []).map(idKey));
    const cells = distinctCells(reading.table, column).map(({ cell }) => cell);
    filter[column] = cells.filter((cell) => !left.has(idKey(cell)));
    whole.push(column);
  }
}
