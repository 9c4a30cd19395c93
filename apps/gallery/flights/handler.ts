import { createRequestListener } from "@remix-run/node-fetch-server";

/** Serves `…/tree` and `…/flow` to Node's own HTTP server. */
export const serveFlights = createRequestListener(async (request) => {
  // Loaded on first use, so that the rest of the gallery runs where DuckDB has no build.
  const { flow, tree } = await import("./sources.ts");
  return (new URL(request.url).pathname.endsWith("/flow") ? flow : tree)(request);
});
