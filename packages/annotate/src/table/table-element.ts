/** All that the table shows just now. */
export interface Sheet {
  caption: string;
  columns: { heading: string; isNumeric: boolean; sort?: "ascending" | "descending" | undefined }[];
  rows: SheetRow[];
  /** Where these rows lie among all. */
  start: number;
  count: number;
  /** The texts of the pager, where there is more than a page. */
  pager?: { status: string; previous: string; next: string } | undefined;
  /** The text of the button that leaves a drilled view. */
  back?: string | undefined;
}

export interface SheetRow {
  cells: string[];
  depth: number;
  /** The names of the items that it lies in. */
  context: string;
  isParent: boolean;
  isSelected: boolean;
  /** What pressing its name does. */
  action?: "select" | "drill" | undefined;
}

export interface Actions {
  sort(column: number): void;
  press(row: number): void;
  point(row: number | undefined): void;
  turn(pages: number): void;
  back(): void;
}

type Style = Partial<CSSStyleDeclaration>;

const rule = (share: number): string =>
  `1px solid color-mix(in srgb, currentColor ${share}%, transparent)`;
const CELL: Style = { padding: "0.3em 0.6em", borderBottom: rule(14), verticalAlign: "baseline" };
const PLAIN_BUTTON: Style = {
  font: "inherit",
  color: "inherit",
  textAlign: "inherit",
  background: "none",
  border: "0",
  padding: "0",
  cursor: "pointer",
};
const ARROWS = { ascending: "\u00a0↑", descending: "\u00a0↓" };

/** The HTML of a table, a page at a time. Styles go through the CSSOM, which a content security policy allows. */
export class TableElement {
  private readonly root: HTMLElement;
  private readonly content: HTMLElement;
  /** It outlasts each page, since a screen reader tells only of changes to a region that it knows. */
  private readonly status: HTMLElement;
  private readonly pager: HTMLElement;

  constructor(
    readonly container: Element,
    private readonly actions: Actions,
  ) {
    this.content = this.make("div", { overflowX: "auto" });
    this.status = this.make("span", {}, { role: "status" });
    this.pager = this.make(
      "div",
      { gap: "1em", justifyContent: "end", padding: "0.5em 0.6em" },
      {},
      this.status,
    );
    this.root = this.make("div", {}, { class: "ramify-table" }, this.content, this.pager);
    this.content.addEventListener("pointerleave", () => actions.point(undefined));
    container.append(this.root);
  }

  show(sheet: Sheet): void {
    const { root, actions, status } = this;
    const { pager, back, start, count, rows } = sheet;
    const focused = root.querySelector<HTMLElement>(":focus")?.dataset.key;
    const table = this.make(
      "table",
      { width: "100%", borderCollapse: "collapse", fontVariantNumeric: "tabular-nums" },
      { "aria-rowcount": `${count + 1}` },
      this.make(
        "caption",
        { ...CELL, border: "0", textAlign: "start", fontWeight: "600" },
        {},
        sheet.caption,
      ),
      this.make("thead", {}, {}, this.head(sheet)),
      this.make("tbody", {}, {}, ...rows.map((row, i) => this.row(row, i, sheet))),
    );
    const leave = back
      ? [this.button("back", actions.back, `← ${back}`, { padding: CELL.padding })]
      : [];
    this.content.replaceChildren(...leave, table);

    const turner = (pages: number, text: string, isAtEnd: boolean): HTMLElement => {
      const button = this.button(`turn ${pages}`, () => isAtEnd || actions.turn(pages), text, {
        opacity: isAtEnd ? "0.5" : "",
      });
      // A disabled button would drop the focus at the last page.
      button.setAttribute("aria-disabled", `${isAtEnd}`);
      return button;
    };
    this.pager.style.display = pager ? "flex" : "none";
    for (const button of this.pager.querySelectorAll("button")) button.remove();
    status.textContent = pager?.status ?? "";
    if (pager)
      status.after(
        turner(-1, pager.previous, !start),
        turner(1, pager.next, start + rows.length >= count),
      );

    if (focused === undefined) return;
    const buttons = [...root.querySelectorAll("button")];
    (buttons.find(({ dataset }) => dataset.key === focused) ?? buttons[0])?.focus();
  }

  remove(): void {
    this.root.remove();
  }

  private head({ columns }: Sheet): HTMLElement {
    const cells = columns.map(({ heading, isNumeric, sort }, i) => {
      const button = this.button(`sort ${i}`, () => this.actions.sort(i), heading);
      if (sort) button.append(this.make("span", {}, { "aria-hidden": "true" }, ARROWS[sort]));
      const style = { ...CELL, borderBottom: rule(60), textAlign: isNumeric ? "end" : "start" };
      return this.make("th", style, { scope: "col", "aria-sort": sort }, button);
    });
    return this.make("tr", {}, { "aria-rowindex": "1" }, ...cells);
  }

  private row(row: SheetRow, index: number, { columns, start }: Sheet): HTMLElement {
    const { action, isSelected, context } = row;
    const [name = "", ...others] = row.cells;
    const key = `row ${context} ${name}`;
    const button = action && this.button(key, () => this.actions.press(index), name);
    if (action === "select") button!.setAttribute("aria-pressed", `${isSelected}`);
    const indent = { paddingInlineStart: `${0.6 + Math.min(row.depth, 8) * 1.2}em` };
    const element = this.make(
      "tr",
      {
        fontWeight: row.isParent ? "600" : "",
        background: isSelected ? "color-mix(in srgb, currentColor 12%, transparent)" : "",
      },
      { "aria-rowindex": `${start + index + 2}`, "aria-current": isSelected ? "true" : undefined },
      this.make(
        "th",
        { ...CELL, ...indent, textAlign: "start", fontWeight: "inherit", overflowWrap: "anywhere" },
        { scope: "row", "aria-description": context || undefined },
        button ?? name,
      ),
      ...others.map((text, i) =>
        this.make(
          "td",
          columns[i + 1]!.isNumeric ? { ...CELL, textAlign: "end", whiteSpace: "nowrap" } : CELL,
          {},
          text,
        ),
      ),
    );
    element.addEventListener("pointerenter", () => this.actions.point(index));
    return element;
  }

  /** `key` finds the same button again, to give it the focus back. */
  private button(key: string, act: () => unknown, text: string, style?: Style): HTMLElement {
    const button = this.make(
      "button",
      { ...PLAIN_BUTTON, ...style },
      { type: "button", "data-key": key },
      text,
    );
    button.addEventListener("click", act);
    return button;
  }

  private make(
    tag: string,
    style: Style,
    attributes: Record<string, string | undefined> = {},
    ...children: (Node | string)[]
  ): HTMLElement {
    const element = this.container.ownerDocument.createElement(tag);
    Object.assign(element.style, style);
    for (const [name, value] of Object.entries(attributes))
      if (value !== undefined) element.setAttribute(name, value);
    element.append(...children);
    return element;
  }
}
