import { useId, useState, type ReactNode } from "react";
import { takes, type Plan } from "../plan";
import type { Reading } from "../reading";
import { isSame, valueAt, withValue } from "../state/json";
import type { Settings } from "../state/work";
import type { Swatch } from "../swatches";
import type { Choice, Option } from "./choices";

/** What every group of controls shows, and how it changes that. */
export interface Props {
  settings: Settings;
  /** These three follow the settings a moment later. */
  reading?: Reading;
  plan?: Plan;
  swatches: Swatch[];
  /** `field` names the field that is being typed in. */
  change(settings: Settings, field?: string): void;
}

export const named = (names: string[]): Option[] => names.map((name) => [name, name || "(blank)"]);

export function Field(props: { label: string; children(id: string): ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{props.label}</label>
      {props.children(id)}
    </div>
  );
}

interface PickerProps {
  label: string;
  options: readonly Option[];
  value: unknown;
  pick(value: never): void;
}

const keyOf = (value: unknown): string =>
  value === undefined || value === false
    ? ""
    : typeof value === "string"
      ? value
      : JSON.stringify(value);

/** A list to pick from. A value that only the config can give joins it. */
export function Picker({ label, options, value, pick }: PickerProps): ReactNode {
  const isListed = options.some(([each]) => isSame(each, value));
  const all: readonly Option[] = isListed
    ? options
    : [...options, [value, typeof value === "string" ? value : "As in the config"]];
  // Values that would be spelled alike, as a column with no name and no column are, differ by their place.
  const keys = all
    .map(([each]) => keyOf(each))
    .map((k, i, ks) => (ks.indexOf(k) < i ? `#${i}` : k));
  return (
    <Field label={label}>
      {(id) => (
        <select
          id={id}
          value={keys[all.findIndex(([each]) => isSame(each, value))]}
          onChange={({ target }) => pick(all[target.selectedIndex]![0] as never)}
        >
          {all.map(([, text], i) => (
            <option key={keys[i]} value={keys[i]}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** The control of one setting, if this kind of chart has it. */
export function Control({ choice, ...props }: Props & { choice: Choice }): ReactNode {
  const { settings, plan, change } = props;
  const { label, path, options, range, isGuessed } = choice;
  /** A number is out of range until its last digit is typed. */
  const [draft, setDraft] = useState<string>();
  const [top, key = ""] = path.split(".");
  if (top === "config" && !takes(settings.config.type, key)) return null;
  const value = valueAt(settings, path);
  const set = (next: unknown): void =>
    change(withValue(settings, path, next), options ? undefined : path);
  if (options) return <Picker {...{ label, options, value }} pick={set} />;

  function type(text: string): void {
    if (!range) return set(text || (isGuessed ? null : undefined));
    const isTaken = !text || (+text >= range[0] && +text <= range[1]);
    setDraft(isTaken ? undefined : text);
    if (isTaken) set(text ? +text : undefined);
  }
  const shown = isGuessed && value === undefined ? valueAt(plan, path) : value;
  return (
    <Field label={label}>
      {(id) => (
        <input
          id={id}
          type={range ? "number" : "text"}
          min={range?.[0]}
          max={range?.[1]}
          autoComplete="off"
          value={draft ?? `${shown ?? ""}`}
          placeholder={range ? "Automatic" : undefined}
          onChange={({ target }) => type(target.value)}
          onBlur={() => setDraft(undefined)}
        />
      )}
    </Field>
  );
}
