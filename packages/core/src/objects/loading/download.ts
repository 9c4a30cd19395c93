import { RamifyError } from "../../base/faults/ramify-error";

/** What every request of a data source carries. */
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
 * Sends a GET, or a POST if there is a body. The platform's own errors are not passed on, since they
 * quote addresses and headers with any credentials in them.
 */
export async function sendRequest(
  host: { fetch: typeof fetch },
  url: string,
  { requestHeaders = [], withCredentials }: RequestOptions,
  signal: AbortSignal,
  body?: string,
): Promise<Response> {
  try {
    return await host.fetch(url, {
      method: body === undefined ? "GET" : "POST",
      headers: requestHeaders.map(({ key, value }): [string, string] => [key, value]),
      credentials: withCredentials ? "include" : "same-origin",
      body,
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
}
