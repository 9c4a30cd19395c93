import type { ReactNode } from "react";
import { withValue } from "../state/json";
import { isLog } from "../state/work";
import { JOURNEYS } from "./choices";
import { Control, named, Picker, type Props } from "./fields";

const COLUMNS = [
  ["case", "Who"],
  ["time", "When"],
  ["step", "Did what"],
] as const;

/** The columns that make a table a log of events, whose journeys are then drawn. */
export function Journeys(props: Props): ReactNode {
  const { settings, reading, change } = props;
  const all = named(reading?.table.columns.map(({ name }) => name) ?? []);
  return (
    <>
      {COLUMNS.map(([key, label]) => (
        <Picker
          key={key}
          label={label}
          options={[[undefined, "None"], ...all]}
          value={settings.events?.[key]}
          pick={(name) => change(withValue(settings, `events.${key}`, name))}
        />
      ))}
      {isLog(settings.events) &&
        JOURNEYS.map((choice) => <Control key={choice.path} {...props} choice={choice} />)}
    </>
  );
}
