import type { SqlFlow } from "./flow";
import type { SqlJourneys } from "./journeys";
import type { SqlQueryOptions } from "./options";
import type { Reply, SqlKey } from "./protocol";
import { isRecord, show, SqlRequestError } from "./request-error";
import type { SqlTree } from "./tree";

/** The options of a handler. */
export interface SqlHandlerOptions {
  /** Hears of each failed query. Default: `console.error`. */
  onError?(error: unknown, request: Request): void;
}

type Source = SqlTree | SqlFlow | SqlJourneys;

const MAX_BODY_BYTES = 1_000_000;
const FIELDS = ["path", "filter", "negativeValues"];

/** Serves a tree, a flow or journeys. `path`, `filter` and `negativeValues` come as JSON, in the query or in the body of a POST. */
export function sqlHandler(
  source: Source,
  { onError = (error) => console.error("Ramify: a query failed.", error) }: SqlHandlerOptions = {},
): (request: Request) => Promise<Response> {
  return async (request) => {
    if (!["GET", "POST"].includes(request.method))
      return refusal(405, "Use GET or POST.", { allow: "GET, POST" });
    try {
      return Response.json(await answer(source, request));
    } catch (error) {
      if (error instanceof SqlRequestError) return refusal(400, error.message);
      if (request.signal.aborted) return refusal(499, "The request was cancelled.");
      onError(error, request);
      return refusal(500, "The query failed. The server's log has the cause.");
    }
  };
}

async function answer(source: Source, request: Request): Promise<Reply> {
  const { path, ...rest } = request.method === "GET" ? fromQuery(request) : await fromBody(request);
  // The source checks them all, whatever they are.
  const options: SqlQueryOptions = { ...rest, signal: request.signal };
  if ("journeys" in source) return source.journeys(options);
  const { levels } = source;
  if ("children" in source)
    return { levels, children: await source.children(path as SqlKey[], options) };
  if (path === undefined) return { levels, ...(await source.links(options)) };
  throw new SqlRequestError(
    "This address serves a flow, which has no path. Use sqlTree for a tree.",
  );
}

function fromQuery({ url }: Request): Record<string, unknown> {
  const { searchParams } = new URL(url);
  const read = (name: string): unknown => {
    const [text, ...more] = searchParams.getAll(name);
    if (more.length) throw new SqlRequestError(`The ${name} is given more than once.`);
    return text === undefined ? undefined : parse(text, name);
  };
  return Object.fromEntries(FIELDS.map((name) => [name, read(name)]));
}

async function fromBody({ body }: Request): Promise<Record<string, unknown>> {
  const [reader, decoder] = [body?.getReader(), new TextDecoder()];
  let [text, size] = ["", 0];
  for (let next; reader && !(next = await reader.read()).done;) {
    if ((size += next.value.length) > MAX_BODY_BYTES)
      throw new SqlRequestError(`The body has over ${MAX_BODY_BYTES} bytes.`);
    text += decoder.decode(next.value, { stream: true });
  }
  const fields = parse(text, "body");
  if (isRecord(fields) && Object.keys(fields).every((key) => FIELDS.includes(key))) return fields;
  throw new SqlRequestError(
    `The body is ${show(fields)}. Expected an object with path and filter.`,
  );
}

function parse(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new SqlRequestError(`The ${name} is ${show(text)}, which is not JSON.`);
  }
}

function refusal(status: number, error: string, headers?: Record<string, string>): Response {
  return Response.json({ error }, { status, headers });
}
