import type { ReactNode } from "react";
import { isFlow } from "../chart-types";
import { partOf, STRUCTURE, withColor, withStructure } from "../state/edits";
import { valueAt, withValue } from "../state/json";
import { isLog } from "../state/work";
import { ROLES } from "./choices";
import { named, Picker, type Props } from "./fields";

/** What the columns are for, as chosen or else as guessed. */
export function Columns({ settings, reading, plan, change }: Props): ReactNode {
  if (!reading || isLog(settings.events)) return null;
  const { table, sheets } = reading;
  const { config } = settings;
  const all = named(table.columns.map(({ name }) => name));
  const roles = { ...plan?.roles, ...partOf(config, "dataFields") };
  const levels: string[] = [roles.levels ?? []].flat();
  const value = roles.value || false;
  const sizes = table.columns.filter(({ name, isNumeric }) => isNumeric || name === value);
  const color =
    settings.color ??
    config.colorBy ??
    config.heatRules?.[0]?.dataField ??
    roles.color ??
    undefined;

  const isEnd = (role: string): boolean => isFlow(config.type) && /^(from|to)Name$/.test(role);

  // The other levels keep their places, since arrow keys pass through every choice on their way.
  function pickLevel(at: number, name = ""): void {
    const next = [...levels, ""].with(at, name);
    const used = next.slice(0, next.findLastIndex(Boolean) + 1);
    change(withStructure(settings, used.length ? { levels: used } : {}));
  }
  function pickRole(role: string, name: string): void {
    const structure = Object.entries(roles).filter(
      ([each]) => each !== "levels" && STRUCTURE.includes(each),
    );
    change(withStructure(settings, { ...Object.fromEntries(structure), [role]: name }));
  }

  return (
    <>
      {sheets && sheets.names.length > 1 && (
        <Picker
          label="Sheet"
          options={named(sheets.names)}
          value={valueAt(settings, "reading.sheet") ?? sheets.chosen}
          pick={(sheet) => change(withValue(settings, "reading.sheet", sheet))}
        />
      )}
      {table.isFlat &&
        Object.entries(ROLES)
          .filter(([role]) => isEnd(role) || (!levels.length && roles[role] != null))
          .map(([role, label]) => (
            <Picker
              key={role}
              label={label}
              options={roles[role] == null ? [[undefined, "None"], ...all] : all}
              value={roles[role]}
              pick={(name) => pickRole(role, name)}
            />
          ))}
      {table.isFlat &&
        [...levels, ""].map((level, i) => (
          <Picker
            key={i}
            label={`Level ${i + 1}`}
            options={[[undefined, levels.length ? "None" : "As found"], ...all]}
            value={level || undefined}
            pick={(name) => pickLevel(i, name)}
          />
        ))}
      {sizes.length > 0 && ![roles.period, roles.panel].some(Array.isArray) && (
        <Picker
          label="Size"
          options={[[false, "Number of rows"], ...named(sizes.map(({ name }) => name))]}
          value={value}
          pick={(name) => change(withValue(settings, "config.dataFields.value", name))}
        />
      )}
      <Picker
        label="Colour"
        options={[[undefined, "Automatic"], ...all]}
        value={color}
        pick={(name) => change(withColor(settings, name))}
      />
    </>
  );
}
