import type { Limits } from "@ramify/core";
import { Inflate } from "pako";
import { damaged } from "../reading";
import { checkUnpacked, joined } from "./inflate";

/**
 * Unpacks a gzip file, and stops as soon as it passes the limit. A browser's own unpacker refuses a
 * file of several members, as `cat a.gz b.gz` and bgzip write them.
 */
export function gunzip(bytes: Uint8Array, limits: Partial<Limits>): Uint8Array {
  const inflater = new Inflate();
  const chunks: Uint8Array[] = [];
  let length = 0;
  inflater.onData = (chunk) => {
    checkUnpacked(limits, (length += chunk.length));
    chunks.push(chunk);
  };
  if (!inflater.push(bytes, true)) throw damaged("gzip file", inflater.msg);
  return joined(chunks);
}
