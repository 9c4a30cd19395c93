import { checkLimit, type Limits } from "../../base/faults/limits";
import { RamifyError } from "../../base/faults/ramify-error";

/** How requests are sent. They always use GET. */
export interface RequestOptions {
  requestHeaders?: readonly { key: string; value: string }[];
  /** Whether cookies go to other origins. Default `false`. */
  withCredentials?: boolean;
}

/** A failed request. */
export class LoadError extends RamifyError {
  constructor(
    message: string,
    /** The HTTP status, or 0. */
    readonly status = 0,
  ) {
    super("load-failed", message);
  }
}

/** An address that is fit for a message: without its user, password, query and fragment. */
export function publicAddress(url: string): string {
  return url.replace(/\/\/[^/]*@/, "//").replace(/([?#;]|(?<=^data:)).*/s, "");
}

/** An address with more pairs in its query. */
export function withParameters(url: string, pairs: Record<string, unknown>): string {
  const query = Object.entries(pairs).map(
    ([key, value]) => `${encodeURIComponent(key)}=${encodeURIComponent(String(value))}`,
  );
  const [, address = "", fragment = ""] = /^([^#]*)(.*)$/s.exec(url)!;
  return query.length
    ? address +
        (/[?&]$/.test(address) ? "" : address.includes("?") ? "&" : "?") +
        query.join("&") +
        fragment
    : url;
}

/**
 * Fetches a body, and stops as soon as it passes the limit. The platform's own errors are not
 * passed on, since they quote addresses and headers with any credentials in them.
 */
export async function download(
  send: typeof fetch,
  url: string,
  { requestHeaders = [], withCredentials }: RequestOptions,
  limits: Partial<Limits>,
  signal: AbortSignal,
): Promise<{ bytes: Uint8Array; status: number; charset?: string }> {
  let response: Response;
  try {
    const headers = requestHeaders.map(({ key, value }): [string, string] => [key, value]);
    response = await send(url, {
      headers,
      credentials: withCredentials ? "include" : "same-origin",
      signal,
    });
  } catch {
    const isLocal = /^file:/i.test(url) || globalThis.location?.protocol === "file:";
    throw new LoadError(
      isLocal
        ? "Browsers block file:/// addresses, and loads from pages opened that way. Serve the page over HTTP; localhost is fine."
        : /\/\/[^/]*@/.test(url)
          ? "An address cannot hold a user name or a password. Send them in requestOptions.requestHeaders."
          : "The request failed. Check the address and the network and, for another origin, that its server allows this page (CORS).",
    );
  }
  const { status } = response;
  if (!response.ok && status !== 304)
    throw new LoadError(
      `The server answered ${`${status} ${response.statusText}`.trim()}.`,
      status,
    );

  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = response.body?.getReader();
  const cut = (): never => {
    throw new LoadError("The connection was cut before the data ended.");
  };
  for (let next; reader && !(next = await reader.read().catch(cut)).done;) {
    checkLimit(limits, "bytes", (length += next.value.length), "bytes");
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return { bytes, status, charset: charsetOf(response.headers.get("content-type"), bytes) };
}

/** The encoding that a server names, where it is to be believed. Servers claim a few for any file, and other bytes are seldom valid UTF-8. */
function charsetOf(contentType: string | null, bytes: Uint8Array): string | undefined {
  const label = /charset\s*=\s*["']?([^\s"';]+)/i.exec(contentType ?? "")?.[1];
  const attempt = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch {
      return undefined;
    }
  };
  const name = attempt(() => new TextDecoder(label).encoding);
  if (!name || name === "utf-8" || name === "windows-1252") return undefined;
  const isUTF8 =
    !/^(utf-16|iso-2022)/.test(name) &&
    attempt(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  return isUTF8 ? undefined : name;
}
