import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { serveFlights } from "gallery/flights";
import sirv from "sirv";

const FOLDERS = {
  "/packages/": "../../packages",
  "/gallery/": "../../apps/gallery/dist",
  "/fonts/": "../node_modules/@fontsource/inter",
  "/": "../pages",
};

/** Serves the test pages, the built packages and the built gallery on a free port of localhost. */
export async function startServer(): Promise<{ url: string; close(): void }> {
  const mounts = Object.entries(FOLDERS).map(([prefix, folder]) => ({
    prefix,
    serve: sirv(fileURLToPath(new URL(folder, import.meta.url)), { dev: true }),
  }));
  const server = createServer((request, response) => {
    const path = request.url ?? "/";
    if (path.startsWith("/gallery/api/flights")) return void serveFlights(request, response);
    const mount = mounts.find(({ prefix }) => path.startsWith(prefix));
    if (!mount) return void response.writeHead(404).end();
    request.url = path.slice(mount.prefix.length - 1);
    mount.serve(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
