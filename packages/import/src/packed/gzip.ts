import type { Limits } from "@ramify/core";
import { checkLimit } from "@ramify/core/internal";
import { damaged } from "../reading";

/** Some platforms unpack all of a chunk before they hand any of it on, and it can grow a thousandfold. */
const CHUNK = 16_384;

/** Unpacks a gzip file, and stops as soon as it passes the limit. */
export async function gunzip(bytes: Uint8Array, limits: Partial<Limits>): Promise<Uint8Array> {
  try {
    return await inflate([bytes], (length) => checkUnpacked(limits, length));
  } catch (error) {
    throw damaged("gzip file", error);
  }
}

export function checkUnpacked(limits: Partial<Limits>, length: number): void {
  checkLimit(limits, "bytes", length, "bytes once unpacked");
}

/** Unpacks a gzip stream that comes in parts. `check` sees the length so far, and may throw. */
export async function inflate(
  parts: readonly Uint8Array[],
  check: (length: number) => void,
): Promise<Uint8Array> {
  const input = chunksOf(parts);
  const reader = new ReadableStream<BufferSource>({
    pull(controller) {
      const { done, value } = input.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  })
    .pipeThrough(new DecompressionStream("gzip"))
    .getReader();

  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for (let next; !(next = await reader.read()).done;) {
      check((length += next.value.length));
      chunks.push(next.value);
    }
  } finally {
    // A stream that has failed rejects this with the error that is already on its way.
    reader.cancel().catch(() => {});
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

function* chunksOf(parts: readonly Uint8Array[]): Generator<Uint8Array<ArrayBuffer>, void> {
  for (const part of parts)
    for (let at = 0; at < part.length; at += CHUNK)
      yield new Uint8Array(part.subarray(at, at + CHUNK));
}
