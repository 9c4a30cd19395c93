import { idKey, isRecord, nameList } from "@ramify/core/internal";
import { useMemo, useState, type ReactNode } from "react";
import { partOf } from "../state/edits";
import { withValue } from "../state/json";
import { distinctCells, type Cell, type Table } from "../table";
import { named, Picker, type Props } from "./fields";

/** So many values have a box at once. The search finds the others. */
const MOST_BOXES = 200;
/** A list of more values than this has a search. */
const FEW = 8;

const count = (n: number): string => n.toLocaleString("en");
const spelled = (cell: Cell): string => `${cell}` || "(blank)";

/** The filter of each column that has one, be it chosen or guessed, and a picker for one more. */
export function Filters({ settings, reading, plan, change }: Props): ReactNode {
  const [chosen, drawn] = [partOf(settings.config, "filter"), partOf(plan?.config ?? {}, "filter")];
  const guessed = (plan?.guessedFilters ?? []).map((column) => [column, drawn[column]] as const);
  const entries = Object.entries({ ...Object.fromEntries(guessed), ...chosen });
  const shown = entries.filter(([, condition]) => condition != null);
  if (!reading || (!reading.table.isFlat && !shown.length)) return null;
  const { table } = reading;

  /** Puts a condition in the place of one. A column that had one then keeps all its rows, and is not guessed at. */
  function replace(at: number, column: string | undefined, condition: unknown): void {
    const [old] = shown[at] ?? [];
    const next = shown.toSpliced(
      at,
      1,
      ...((column === undefined ? [] : [[column, condition]]) as typeof shown),
    );
    const cleared = [...Object.keys(chosen), ...(old === undefined ? [] : [old])]
      .filter((each) => !next.some(([other]) => other === each))
      .map((each) => [each, null]);
    change(withValue(settings, "config.filter", Object.fromEntries([...next, ...cleared])));
  }

  return [...shown, []].map(([column, condition], i) => {
    const free = table.columns
      .map(({ name }) => name)
      .filter((name) => name === column || !shown.some(([other]) => other === name));
    const none = i && column === undefined ? "No further filter" : "All rows";
    return (
      <div key={i} className="filter">
        <Picker
          label={i ? `Filter ${i + 1}` : "Filter"}
          options={[[undefined, none], ...named(free)]}
          value={column}
          pick={(name) => replace(i, name, [])}
        />
        {column !== undefined && (
          <Values
            key={column}
            {...{ table, column, condition }}
            set={(next) => replace(i, column, next)}
          />
        )}
      </div>
    );
  });
}

interface ValuesProps {
  table: Table;
  column: string;
  condition: unknown;
  set(condition: unknown): void;
}

/** A column's values, to tick those that are kept or left out. */
function Values({ table, column, condition, set }: ValuesProps): ReactNode {
  const [query, setQuery] = useState("");
  const values = useMemo(() => distinctCells(table, column), [table, column]);
  const excludes = isRecord(condition);
  const ticked = [excludes ? condition.except : condition].flat() as Cell[];
  const keys = new Set(ticked.map(idKey));
  const wanted = query.trim().toLowerCase();
  const found = values.filter(({ cell }) => spelled(cell).toLowerCase().includes(wanted));

  const write = (cells: Cell[], except = excludes): void => set(except ? { except: cells } : cells);
  function tick(cells: Cell[], isOn: boolean): void {
    const touched = new Set(cells.map(idKey));
    write([...ticked.filter((cell) => !touched.has(idKey(cell))), ...(isOn ? cells : [])]);
  }

  return (
    <fieldset className="values" aria-label={`Values of ${column}`}>
      <div>
        <select
          aria-label="The ticked values"
          value={excludes ? "except" : "keep"}
          onChange={({ target }) => write(ticked, target.value === "except")}
        >
          <option value="keep">Keep</option>
          <option value="except">Leave out</option>
        </select>
        <button
          type="button"
          onClick={() =>
            tick(
              found.map(({ cell }) => cell),
              true,
            )
          }
        >
          Tick all
        </button>
        <button type="button" onClick={() => write([])}>
          Tick none
        </button>
      </div>
      {values.length > FEW && (
        <input
          type="search"
          aria-label="Find a value"
          placeholder={`Find among ${count(values.length)} values`}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      )}
      <ul>
        {found.slice(0, MOST_BOXES).map(({ cell, rows }) => (
          <li key={idKey(cell)}>
            <label>
              <input
                type="checkbox"
                checked={keys.has(idKey(cell))}
                onChange={({ target }) => tick([cell], target.checked)}
              />
              {spelled(cell)}
            </label>
            <span title="Rows">{count(rows)}</span>
          </li>
        ))}
      </ul>
      <p>
        {found.length > MOST_BOXES &&
          `${MOST_BOXES} of ${count(found.length)} are listed. Search for the others. `}
        {!found.length && "No value has that text. "}
        {ticked.length
          ? `${excludes ? "Left out" : "Kept"}: ${nameList(ticked.map(spelled), 6)}.`
          : "Every row is drawn until a value is ticked."}
      </p>
    </fieldset>
  );
}
