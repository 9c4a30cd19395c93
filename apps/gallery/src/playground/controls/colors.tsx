import { useState, type ReactNode } from "react";
import { partOf } from "../state/edits";
import { without, withValue } from "../state/json";
import { LEGEND, PALETTE } from "./choices";
import { Control, type Props } from "./fields";

/** So many names have a well at once. The search finds the others. */
const MOST_WELLS = 12;

/** The palette, and a well for the colour of each category or top-level node. */
export function Colors(props: Props): ReactNode {
  const { settings, swatches, plan, change } = props;
  const [query, setQuery] = useState("");
  const pins = partOf(settings.config, "colors.map");
  const wanted = swatches.length > MOST_WELLS ? query.trim().toLowerCase() : "";
  const found = swatches.filter(({ name }) => name.toLowerCase().includes(wanted));

  function pin(name: string, color?: string): void {
    const map = color ? { ...pins, [name]: color } : without(pins, [name]);
    const next = withValue(
      settings,
      "config.colors.map",
      Object.keys(map).length ? map : undefined,
    );
    change(next, color && `colors.map.${name}`);
  }

  // A ramp of numbers takes no palette.
  if (plan?.config.heatRules || plan?.config.colorByChange)
    return <Control {...props} choice={LEGEND} />;
  return (
    <>
      <Control {...props} choice={PALETTE} />
      <Control {...props} choice={LEGEND} />
      {swatches.length > MOST_WELLS && (
        <input
          type="search"
          aria-label="Find a name to colour"
          placeholder={`Find among ${swatches.length.toLocaleString("en")} names`}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      )}
      <ul className="wells">
        {found.slice(0, MOST_WELLS).map(({ name, hex }) => (
          <li key={name}>
            <label>
              <input
                type="color"
                aria-label={`Colour of ${name}`}
                value={/^#[\da-f]{6}$/i.test(pins[name]) ? pins[name] : hex}
                onChange={({ target }) => pin(name, target.value)}
              />
              <span>{name}</span>
            </label>
            {Object.hasOwn(pins, name) && (
              <button type="button" aria-label={`Reset ${name}`} onClick={() => pin(name)}>
                ×
              </button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
