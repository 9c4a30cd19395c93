import type { Limits } from "@ramify/core";
import { checkLimit } from "@ramify/core/internal";

/** Some platforms unpack all of a chunk before they hand any of it on, and it can grow a thousandfold. */
const CHUNK = 16_384;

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
  return joined(chunks);
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

function* chunksOf(parts: readonly Uint8Array[]): Generator<Uint8Array<ArrayBuffer>, void> {
  for (const part of parts)
    for (let at = 0; at < part.length; at += CHUNK)
      yield new Uint8Array(part.subarray(at, at + CHUNK));
}
