import { byId } from "../by-id";
import { element } from "../element";
import type { Proposal } from "./proposal";
import type { Reading } from "./reading";
import type { Picks } from "./settings";
import { distinctCells } from "./table";

/** A column with more different cells than this is no list to pick from. */
const MOST_CELLS = 1000;

type Choice = readonly [value: string, text: string];

function picker(
  title: string,
  choices: readonly Choice[],
  chosen: string,
  pick: (value: string) => void,
): HTMLElement {
  const id = `pick-${title.toLowerCase().replaceAll(" ", "-")}`;
  const options = choices.map(([value, text]) => new Option(text, value, false, value === chosen));
  const select = element("select", { id, onchange: () => pick(select.value) }, ...options);
  return element("div", {}, element("label", { htmlFor: id }, title), select);
}

/** Shows the choices that this data offers, as they now stand. `change` hears of each new one. */
export function showPickers(
  { table, sheets }: Reading,
  picks: Picks,
  picked: Proposal["picked"] | undefined,
  change: (picks: Picks) => void,
): void {
  const named = (names: string[]): Choice[] => names.map((name) => [name, name]);
  const all = named(table.columns.map(({ name }) => name));
  const levels = picked?.dataFields.levels ?? picks.levels ?? [];
  const value = (picked?.dataFields.value ?? picks.value) || "";
  const pickers: HTMLElement[] = [];
  const add = (...args: Parameters<typeof picker>): unknown => pickers.push(picker(...args));

  // Another sheet has other columns.
  if (sheets && sheets.names.length > 1)
    add("Sheet", named(sheets.names), sheets.chosen, (sheet) => change({ sheet }));

  if (table.isFlat)
    [...levels, ""].forEach((level, i) =>
      add(`Level ${i + 1}`, [["", levels.length ? "None" : "As found"], ...all], level, (name) => {
        const others = [...levels, ""].map((each, at) =>
          at === i ? name : each === name ? "" : each,
        );
        change({ ...picks, levels: others.filter(Boolean) });
      }),
    );

  const sizes = table.columns.filter(({ name, isNumeric }) => isNumeric || name === value);
  if (sizes.length)
    add("Size", [["", "Number of rows"], ...named(sizes.map(({ name }) => name))], value, (name) =>
      change({ ...picks, value: name }),
    );
  add("Colour", [["", "Automatic"], ...all], picks.color ?? "", (name) =>
    change({ ...picks, color: name || undefined }),
  );

  const [column = "", kept = []] = Object.entries(picked?.filter ?? picks.filter ?? {})[0] ?? [];
  const cells = column ? distinctCells(table, column) : [];
  if (table.isFlat)
    add("Filter", [["", "All rows"], ...all], column, (name) =>
      change({ ...picks, filter: name ? { [name]: distinctCells(table, name).slice(0, 1) } : {} }),
    );
  if (column) {
    const listed = cells.slice(0, MOST_CELLS).map((cell, i): Choice => [`${i}`, `${cell}`]);
    const chosen = [kept].flat();
    const at =
      chosen.length > 1 || typeof chosen[0] === "object"
        ? ""
        : `${cells.findIndex((cell) => `${cell}` === `${chosen[0]}`)}`;
    add("Keep", [["", "All but blanks"], ...listed], at, (i) =>
      change({ ...picks, filter: { [column]: i ? [cells[+i]!] : { except: [""] } } }),
    );
  }

  if (picks.answers?.length) {
    const onclick = (): void => change({ ...picks, answers: undefined });
    pickers.push(element("button", { type: "button", onclick }, "Ask about totals again"));
  }

  const focused = document.activeElement?.id;
  byId("pickers").replaceChildren(...pickers);
  if (focused?.startsWith("pick-")) document.getElementById(focused)?.focus();
}
