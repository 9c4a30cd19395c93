import { checkLimit, type Limits } from "../../../base/faults/limits";
import { decodeText } from "../../../read/decode-text";
import { looksLikeJSON, parseJSON } from "../../../read/parse-json";
import { readFile } from "../../../read/read-file";
import { LoadError, type RequestOptions } from "../download";
import { attempt, charsetOf, readBody } from "./body";
import { complaintIn, isApology, messageIn, repeatable } from "./complaint";
import { rowList, type List, type RowSearch } from "./page-rows";
import { pagingOf, type Paging } from "./paging";

export interface PageOptions extends RowSearch {
  /** The address of the first page. */
  url: string;
  requestOptions: RequestOptions;
  limits: Partial<Limits>;
  encoding?: string;
}

/** The body of one response, or of several that were joined. */
export interface Page extends Paging {
  bytes: Uint8Array;
  status: number;
  encoding?: string;
  /** Its JSON, if that may be a wrapper or is needed to join or count its rows. */
  json?: unknown;
  rows?: List;
}

/** More of a body than this is no message. */
const MESSAGE_BYTES = 16_384;

export const textOf = ({ bytes, encoding }: Page): string => decodeText(bytes, encoding);

/** Reads one response, and throws if the server reports a failure. A later page has bytes before it. */
export async function readPage(
  response: Response,
  url: string,
  options: PageOptions,
  bytesBefore = 0,
): Promise<Page> {
  const { limits, dataFields, requestOptions } = options;
  const { status, headers } = response;
  const told = (words: string): string =>
    repeatable(repeatable(words, options.url, requestOptions), url, {});
  if (!response.ok && status !== 304) {
    const cause = told(await causeOf(response));
    const answer = `${status} ${response.statusText}`.trim();
    throw new LoadError(`The server answered ${answer}.${cause && ` ${cause}`}`, status);
  }
  if (status === 206) {
    throw new LoadError(
      "The server answered 206, which is only a part of the data. Remove any Range header, or raise the server's limit on rows.",
      status,
    );
  }

  const bytes = await readBody(response, (length) =>
    checkLimit(limits, "bytes", bytesBefore + length, "bytes"),
  );
  const reply = { bytes, status, encoding: options.encoding ?? charsetOf(response, bytes) };
  // What cannot be decoded or parsed here is left to the parser, which may know the format.
  const start = attempt(() => textOf({ ...reply, bytes: startOf(bytes) })) ?? "";
  const isShort = bytes.length <= MESSAGE_BYTES;
  const isPaged = bytesBefore > 0 || Object.values(pagingOf(headers)).some(Boolean);
  const json =
    looksLikeJSON(start) && (isShort || isPaged || mayWrap(start))
      ? attempt(() => parseJSON(textOf(reply), limits))
      : undefined;

  const complaint = complaintIn(json, dataFields, options.rowsAt);
  if (complaint !== undefined)
    throw new LoadError(`The server reports an error. ${told(complaint)}`.trim(), status);
  if (isShort && isApology(start, dataFields))
    throw new LoadError(`The answer is a message, and not data: ${told(start)}`, status);
  const rows = rowList(json, options);
  return { ...reply, json, rows, ...pagingOf(headers, json, rows, dataFields) };
}

/** The first bytes, up to a character that is whole in UTF-8. */
function startOf(bytes: Uint8Array): Uint8Array {
  let end = MESSAGE_BYTES;
  while (end > MESSAGE_BYTES - 4 && (bytes[end] ?? 0) >> 6 === 2) end--;
  return bytes.subarray(0, end);
}

/** Whether large JSON is worth parsing twice. A plain list of rows and a named root say nothing of pages. */
function mayWrap(start: string): boolean {
  if (/^\s*\[/.test(start)) return /^\s*\[\s*\{[^[\]]*\}\s*,\s*\[/.test(start);
  return !/^\s*\{\s*"name"\s*:\s*"[^"]*"\s*,\s*"children"\s*:/.test(start);
}

/** What the body of a refusal says, unless it is a web page. */
async function causeOf(response: Response): Promise<string> {
  const bytes = await readBody(response, (length) =>
    checkLimit({ bytes: MESSAGE_BYTES }, "bytes", length, "bytes"),
  ).catch(() => undefined);
  const text = attempt(() => decodeText(bytes!, charsetOf(response, bytes!)).trim()) ?? "";
  if (/^[[{"]/.test(text)) return messageIn(attempt(() => JSON.parse(text)));
  return text.startsWith("<") || text === response.statusText ? "" : text;
}

/** How many rows a page has, if that can be told. */
export function rowCount(page: Page, { limits }: PageOptions): number | undefined {
  if (page.json !== undefined) return page.rows?.entries.length;
  if (!page.bytes.length) return 0;
  const data = attempt(() => readFile(textOf(page), { limits, subtotals: "keep" }).data);
  return Array.isArray(data) ? data.length : undefined;
}
