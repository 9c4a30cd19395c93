import type { IncomingMessage, ServerResponse } from "node:http";

/** Answers `?path=ORD&path=LGA` with that node's children, as JSON rows. */
export async function serveFlights(
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const path = new URL(request.url ?? "/", "http://localhost").searchParams.getAll("path");
  try {
    // Loaded on first use, so that the rest of the gallery runs where DuckDB has no build.
    const { childrenOf, DEPTH } = await import("./query.ts");
    if (path.length >= DEPTH)
      return void response.writeHead(400).end(`The tree has ${DEPTH} levels.`);
    const rows = JSON.stringify(await childrenOf(path));
    response.writeHead(200, { "content-type": "application/json" }).end(rows);
  } catch (error) {
    console.error(error);
    response.writeHead(500).end();
  }
}
