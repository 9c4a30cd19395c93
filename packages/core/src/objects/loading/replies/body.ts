import { LoadError } from "../download";

/** Reads a body. `onLength` hears how much has come, and stops the reading by throwing. */
export async function readBody(
  response: Response,
  onLength: (length: number) => void,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = response.body?.getReader();
  const cut = (): never => {
    throw new LoadError("The connection was cut before the data ended.");
  };
  for (let next; reader && !(next = await reader.read().catch(cut)).done;) {
    onLength((length += next.value.length));
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

/** The encoding that a server names, where it is to be believed. Servers claim a few for any file, and other bytes are seldom valid UTF-8. */
export function charsetOf({ headers }: Response, bytes: Uint8Array): string | undefined {
  const label = /charset\s*=\s*["']?([^\s"';]+)/i.exec(headers.get("content-type") ?? "")?.[1];
  const name = attempt(() => new TextDecoder(label).encoding);
  if (!name || name === "utf-8" || name === "windows-1252") return undefined;
  const isUTF8 =
    !/^(utf-16|iso-2022)/.test(name) &&
    attempt(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  return isUTF8 ? undefined : name;
}

/** What some work gives, or nothing if it throws. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
