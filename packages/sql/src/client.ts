import type { DataSource } from "@ramify/core";
import type { NegativeValues, Reply, SqlFilter, SqlKey } from "./protocol";
import { isRecord } from "./request-error";

/** Which rows count. What is the default is left unset. */
export interface Terms {
  filter?: SqlFilter;
  negativeValues?: NegativeValues;
}

/** What a chart asks a handler for. */
export interface Question extends Terms {
  path?: readonly SqlKey[];
}

/** Common servers and proxies refuse an address of 8 kB. */
const MAX_ADDRESS = 6_000;

/** The address that asks a question by GET. */
export function addressOf(url: string, question: Question): string {
  const pairs = Object.entries(question).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(pairs.map(([key, value]) => [key, JSON.stringify(value)]));
  const [base = ""] = url.split("#");
  return pairs.length ? `${base}${base.includes("?") ? "&" : "?"}${query}` : base;
}

export function fitsInAddress(url: string, question: Question): boolean {
  return addressOf(url, question).length <= MAX_ADDRESS;
}

export function isReply(data: unknown): data is Reply {
  if (!isRecord(data)) return false;
  return isRecord(data.dataFields)
    ? Array.isArray(data.data)
    : Array.isArray(data.levels) && Array.isArray(data.children ?? data.links);
}

/** Asks a handler, with the headers and the credentials of a data source. */
export async function ask(
  url: string,
  question: Question,
  { requestHeaders = [], withCredentials }: DataSource["requestOptions"],
  signal: AbortSignal,
): Promise<Reply> {
  const headers = requestHeaders.map(({ key, value }): [string, string] => [key, value]);
  const init: RequestInit = {
    headers,
    credentials: withCredentials ? "include" : "same-origin",
    signal,
  };
  const sent = fitsInAddress(url, question)
    ? fetch(addressOf(url, question), init)
    : fetch(url, { ...init, method: "POST", body: JSON.stringify(question) });
  // The platform's own error may quote a header, with the credentials in it.
  const response = await sent.catch(() => {
    throw new Error("The request failed. Check the network.");
  });
  const data: unknown = await response.json().catch(() => undefined);
  if (response.ok && isReply(data)) return data;
  if (response.ok) throw new Error("The answer is not that of sqlHandler.");
  const cause = isRecord(data) && typeof data.error === "string" ? ` ${data.error}` : "";
  throw new Error(`The server answered ${response.status}.${cause}`);
}
