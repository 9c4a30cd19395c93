import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { sum } from "d3";
import { PAGE } from "./trial.ts";

export interface Served {
  origin: string;
  /** The bytes of the scripts in a folder that have been asked for. */
  sentFrom(folder: string): number;
  close(): void;
}

/** Serves an empty page, and the scripts in a folder of the built benchmark, gzipped. */
export async function serve(folder: string): Promise<Served> {
  const files = new Map<string, Buffer>();
  const fileOf = (path: string): Buffer => {
    if (!files.has(path))
      files.set(
        path,
        gzipSync(readFileSync(join(import.meta.dirname, folder, path)), { level: 9 }),
      );
    return files.get(path)!;
  };
  const server = createServer(({ url = "" }, response) => {
    if (!url.endsWith(".js")) return void response.setHeader("content-type", "text/html").end(PAGE);
    response.writeHead(200, { "content-type": "text/javascript", "content-encoding": "gzip" });
    response.end(fileOf(url.slice(1)));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  const sentFrom = (folder: string): number =>
    sum(files, ([path, { length }]) => (path.startsWith(`${folder}/`) ? length : 0));
  return { origin: `http://127.0.0.1:${port}`, sentFrom, close: () => void server.close() };
}
