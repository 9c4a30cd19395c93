import { checkLimit } from "../../../base/faults/limits";
import { isRecord, quote } from "../../../base/faults/wording";
import { Diagnostics, type Diagnostic } from "../../../model/rows/diagnostics";
import { parseJSON } from "../../../read/parse-json";
import { LoadError, publicAddress } from "../download";
import { attempt } from "./body";
import { readPage, rowCount, textOf, type Page, type PageOptions } from "./page";
import { joinJSON, joinText, valueAt } from "./page-rows";

export interface ReplyOptions extends PageOptions {
  /** Whether the first page is all that is wanted. */
  firstOnly: boolean;
  /** Whether only the rows that are new were asked for, so that a total says nothing of them. */
  appends: boolean;
  /** Requests a further page. */
  get(url: string): Promise<Response>;
}

/** A whole reply, as one file. */
export interface Reply extends Pick<Page, "bytes" | "status" | "encoding"> {
  /** What was in doubt in the pages, and no longer shows in the file. */
  diagnostics: Diagnostic[];
}

/** A server may skip a stretch with no matches, but a feed's empty pages never end. */
const MOST_EMPTY_PAGES = 10;

const partial = (cause: string): LoadError =>
  new LoadError(`${cause} To draw the first page alone, set dataSource.pages to "first".`);

/**
 * Reads a response and the pages that follow it. They are joined before they are parsed, so that a
 * column's numbers and dates are read in one way. It throws if the server reports a failure, or if
 * rows are missing.
 */
export async function readReply(response: Response, options: ReplyOptions): Promise<Reply> {
  const diagnostics = new Diagnostics();
  let whole = await readPage(response, options.url, options);
  if (!options.firstOnly) {
    const pages = await follow(whole, response, options);
    const firstCount = pages.length > 1 ? rowCount(whole, options) : undefined;
    if (pages.length > 1) whole = join(pages, options, diagnostics);
    checkComplete(whole, pages, firstCount, options);
  }
  const { bytes, status, encoding } = whole;
  return { bytes, status, encoding, diagnostics: diagnostics.list() };
}

function checkComplete(
  whole: Page,
  pages: Page[],
  firstCount = Infinity,
  options: ReplyOptions,
): void {
  // The table may have changed between one page and the next.
  const totals = options.appends ? [] : pages.flatMap(({ total }) => total ?? []);
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  const count = totals.length ? rowCount(whole, options) : undefined;
  const of = (total: number): string =>
    `${count!.toLocaleString("en")} of ${total.toLocaleString("en")} rows`;
  if (count !== undefined && count < least) {
    throw partial(
      `The server sent ${of(least)}, and no address for the rest. Ask for all rows in the url.`,
    );
  }
  // A total that the first page reaches is only the count of that page.
  if (count !== undefined && count > most && totals[0]! > firstCount)
    throw partial(`The pages overlap: they hold ${of(most)}. Ask for a fixed order in the url.`);
  const { more, next } = pages.at(-1)!;
  if (more && !next) {
    throw partial(
      `The reply's ${quote(more)} says that there are more rows, but gives no address for them. Ask for all rows in the url.`,
    );
  }
}

/** The first page and all that follow it. */
async function follow(first: Page, response: Response, options: ReplyOptions): Promise<Page[]> {
  if (!first.next) return [first];
  const { limits } = options;
  // The request's headers go only to the origin that they were set for, even after a redirect.
  const asked = new URL(
    (!response.redirected && response.url) || options.url,
    globalThis.location?.href ?? "file:///",
  );
  const pages = [first];
  const seen = new Set([asked.href]);
  let [base, bytes, rows, empties] = [response.url || asked.href, 0, 0, 0];

  for (let page = first; page.next; pages.push(page)) {
    const count = rowCount(page, options) ?? 0;
    [bytes, rows, empties] = [bytes + page.bytes.length, rows + count, count ? 0 : empties + 1];
    const next = addressOf(page.next, base, asked);
    const isRepeat = seen.has(next);
    if (!count && (isRepeat || rows >= (page.total ?? Infinity))) break;
    if (isRepeat || empties > MOST_EMPTY_PAGES) throw partial("The server's pages never end.");
    seen.add(next);
    checkLimit(limits, "pages", pages.length + 1, "pages");
    checkLimit(limits, "cells", rows * 4, "cells");
    try {
      const answer = await options.get(next);
      base = answer.url || next;
      page = await readPage(answer, next, options, bytes || 1);
    } catch (cause) {
      if (!(cause instanceof LoadError)) throw cause;
      throw new LoadError(`Page ${pages.length + 1} failed. ${cause.message}`, cause.status);
    }
  }
  return pages;
}

function addressOf(written: string, base: string, asked: URL): string {
  const next = attempt(() => new URL(written, base));
  // A server behind a proxy that ends TLS writes its own address with http.
  if (next?.protocol === "http:" && asked.protocol === "https:") next.protocol = "https:";
  if (next?.protocol === asked.protocol && next.host === asked.host) return next.href;
  throw partial(
    `The next page is at ${quote(publicAddress(written))}, and only pages on the same origin are followed.`,
  );
}

function join(pages: Page[], options: ReplyOptions, diagnostics: Diagnostics): Page {
  const filled = pages.filter((page, i) => !i || page.bytes.length);
  // Where each line is an object, a page of one line is no list.
  const [sample] = filled[0]!.rows?.path.length ? [] : (filled[0]!.rows?.entries ?? []);
  const [key = ""] = isRecord(sample) ? Object.keys(sample) : [];
  for (const page of filled) if (isRecord(page.json) && key in page.json) page.json = [page.json];
  const [first, texts] = [filled[0]!, filled.map(textOf)];
  const { path } = filled.find(({ rows }) => rows?.entries.length)?.rows ?? first.rows ?? {};
  const isJSON = first.json !== undefined;
  const fits = ({ json, rows }: Page, i: number): boolean =>
    isJSON
      ? !!path && (Array.isArray(valueAt(json, path)) || (i > 0 && !!rows && !rows.entries.length))
      : json === undefined && !/^\s*</.test(texts[i]!);
  const odd = filled.find((page, i) => !fits(page, i));
  if (odd) throw partial(`Page ${pages.indexOf(odd) + 1} has no list of rows that can be joined.`);

  const pageOf = (text: string): Page => ({
    bytes: new TextEncoder().encode(text),
    status: first.status,
    encoding: "utf-8",
  });
  if (!path) {
    const lines = texts[0]!.trimEnd().split("\n").length;
    return pageOf(joinText(texts, lines - (rowCount(first, options) ?? lines)));
  }
  // Two long ids that become one number can be told apart only in the text.
  if (texts.some((text) => /\d{16}/.test(text)))
    parseJSON(texts.map((text) => text.trim()).join("\n"), options.limits, diagnostics);
  const json = joinJSON(
    filled.map((page) => page.json),
    path,
  );
  const rows = { path, entries: valueAt(json, path) as unknown[] };
  return { ...pageOf(JSON.stringify(json)), json, rows };
}
