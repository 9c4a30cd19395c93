import { isObject, isRecord } from "../../../base/faults/wording";
import type { FieldMap } from "../../../model/rows/fields";
import type { Row } from "../../../model/rows/row";
import { listsIn, valueAt, type List } from "./page-rows";

/** What a reply says of the rows that it does not hold. */
export interface Paging {
  /** The address of the next page, as it was written. */
  next?: string;
  /** The key that says there is more, such as a cursor, where no address does. */
  more?: string;
  /** How many rows all the pages have. */
  total?: number;
}

// Keys are matched in lower case, without their punctuation or OData's prefix.
const FACTS = /^(meta(data)?|responsemetadata|pag(e|es|ing|ination|einfo)|info|links?|cursors?)$/;
const NEXT = /^next(page|records)?(url|uri|link|href)?$/;
const CURSOR = /^(next(page)?(token|cursor|offset)|continuation(token)?|lastevaluatedkey)$/;
const HAS_MORE = /^(has(more|next)(pages?|results)?|more)$/;
const IS_CUT = /^((is)?truncated|exceededtransferlimit|incompleteresults)$/;
const PAGE = /^(current)?page(number)?$/;
const PAGES = /^((total|num|nb)?pages|pagecount|lastpage)$/;
const ROW_TOTAL =
  /^(total(results|rows|records|items|elements|entries|hits|size)|numfound|nbhits|numbermatched)$/;
/** Without one of these beside it, a `count` or a `total` may be the sum of a column. */
const OF_A_PAGE = /^(next|prev(ious)?|(current|per)?page(size)?|pages|limit|offset|skip)$/;

const ADDRESS = /^(https?:\/\/|\.{0,2}\/)|\?.*=|^[\w./-]+\.(json|csv)$/i;
const LINK = /<([^>]*)>((?:\s*;\s*[\w*-]+\s*(?:=\s*(?:"[^"]*"|[^;,]*))?)*)/g;

type Fact = [name: string, value: unknown, key: string];

/** Reads the paging of a reply from its headers, and from the JSON around its `rows`, if it has any. */
export function pagingOf(
  headers: Headers,
  json?: unknown,
  rows?: List,
  { children = "children" }: FieldMap = {},
): Paging {
  const facts = factsAround(json, rows?.path ?? [""]);
  const named = (name: RegExp): Fact[] => facts.filter((fact) => name.test(fact[0]));
  const numberOf = (name: RegExp): number | undefined =>
    named(name)
      .map(([, value]) => wholeNumber(isRecord(value) ? value.value : value))
      .find((number) => number !== undefined);

  // A feed gives a cursor with its last page too, so a flag has the last word.
  const isLast = named(HAS_MORE).some(([, value]) => value === false);
  const nexts = named(NEXT).filter(([, value]) => value && (value as Row).href !== null);
  const written = isLast ? undefined : nexts.map(([, value]) => addressIn(value)).find(Boolean);
  const next = linkedPage(headers) ?? written;
  const signs = [
    ...[...named(HAS_MORE), ...named(IS_CUT)].filter(([, value]) => value === true),
    ...(isLast ? [] : [...nexts, ...named(CURSOR).filter(([, value]) => value)]),
    ...named(/^offset$/).filter(([, value]) => /^[a-z]\w{9}/i.test(`${value}`)),
    ...(Math.max(1, numberOf(PAGE) ?? Infinity) < (numberOf(PAGES) ?? 0) ? named(PAGES) : []),
  ];

  // Beside a `total`, a `count` is that of the page.
  const figure = numberOf(/^total(count)?$/) ?? numberOf(/^count$/);
  const isRoot = typeof children !== "string" || rows?.path.at(-1) === children;
  const countsRows = (figure: number): boolean =>
    figure === rows?.entries.length ||
    named(OF_A_PAGE).length > 0 ||
    !(isRoot || addsUpTo(figure, json));
  const total =
    wholeNumber(headers.get("x-total-count") ?? headers.get("x-wp-total")) ??
    wholeNumber(/^(?!bytes).*\/(\d+)$/.exec(headers.get("content-range") ?? "")?.[1]) ??
    numberOf(ROW_TOTAL) ??
    (rows && figure !== undefined && countsRows(figure) ? figure : undefined);
  return { next, more: rows && signs[0]?.[2], total };
}

/** The fields of the objects that lead to the rows, and of those beside them that are about paging. */
function factsAround(json: unknown, path: readonly string[]): Fact[] {
  const facts: Fact[] = [];
  function gather(holder: unknown, depth: number): void {
    if (!isRecord(holder) || depth > 3) return;
    for (const [key, value] of Object.entries(holder)) {
      const name = key.toLowerCase().replace(/^@?odata\.|[^a-z\d]/g, "");
      facts.push([name, value, key]);
      if (!FACTS.test(name)) continue;
      gather(value, depth + 1);
      for (const link of Array.isArray(value) ? value : [])
        if ((link?.rel ?? link?.relation) === "next" && addressIn(link))
          facts.push(["next", link, key]);
    }
  }
  for (const end of path.keys()) {
    const holder = valueAt(json, path.slice(0, end));
    gather(Array.isArray(holder) ? holder[0] : holder, 0);
  }
  return facts;
}

function linkedPage(headers: Headers): string | undefined {
  for (const [, address, parameters] of (headers.get("link") ?? "").matchAll(LINK)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^;\s]*))/i.exec(parameters!) ?? [];
    if (/(^|\s)next(\s|$)/i.test(quoted ?? bare ?? "")) return address;
  }
  return undefined;
}

function addressIn(link: unknown): string | undefined {
  const text: unknown = isRecord(link) ? (link.href ?? link.url ?? link.link) : link;
  return typeof text === "string" && ADDRESS.test(text) ? text : undefined;
}

function wholeNumber(value: unknown): number | undefined {
  return !isObject(value) && /^\d+$/.test(`${value}`) ? Number(value) : undefined;
}

/** Whether a figure is the number of a reply's rows or the sum of a field: in a list, a level, the leaves or all. */
function addsUpTo(figure: number, json: unknown): boolean {
  const sums = new Map<string, number>();
  const add = (groups: string[], key: string, amount: number): void => {
    if (!Number.isFinite(amount)) return;
    for (const group of groups) sums.set(group + key, (sums.get(group + key) ?? 0) + amount);
  };
  const queue = listsIn(json).map(({ entries }, i) => ({ entries, list: i, depth: 0 }));
  for (const { entries, list, depth } of queue) {
    for (const row of entries) {
      const cells = isObject(row) ? Object.entries(row) : [["", row] as const];
      const inner = cells.flatMap(([, cell]) =>
        Array.isArray(cell) && isObject(cell[0]) ? [cell] : [],
      );
      for (const entries of inner) queue.push({ entries, list, depth: depth + 1 });
      const groups = ["all", `${list} ${depth}`, ...(inner.length ? [] : ["leaves"])];
      add(groups, "", 1);
      for (const [key, cell] of cells) if (!isObject(cell)) add(groups, `.${key}`, Number(cell));
    }
  }
  return [...sums.values()].some((sum) => Math.abs(sum - figure) < 1);
}
