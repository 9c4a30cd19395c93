import { createWriteStream, type Stats } from "node:fs";
import { chmod, chown, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { explained } from "./files";

type Contents = string | Uint8Array;

const STANDARD: Record<string, number> = { "/dev/stdout": 1, "/dev/stderr": 2 };
/** As many links in a row as Linux follows. */
const MOST_LINKS = 40;

/** Writes a file so that a failure leaves the old one whole. It keeps its owner, its mode and the links to it. */
export async function writeOutput(file: string, contents: Contents): Promise<void> {
  try {
    const target = await follow(file);
    // Opening it anew would erase a file that the shell has opened for appending.
    if (typeof target === "number")
      return await pipeline([contents], createWriteStream("", { fd: target, autoClose: false }));
    const old = await stat(target).catch(() => undefined);
    // A device or a pipe is written to, not replaced.
    if (old && !old.isFile()) await writeFile(target, contents);
    else await replace(target, old, contents);
  } catch (error) {
    throw explained(error, `Cannot write ${file}`);
  }
}

/** The file at the end of any symbolic links, whether or not it exists yet, or the open descriptor that they name. */
async function follow(file: string): Promise<string | number> {
  let path = resolve(file);
  for (let links = 0; links < MOST_LINKS; links++) {
    const descriptor = STANDARD[path] ?? /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
    if (descriptor !== undefined) return Number(descriptor);
    const next = await readlink(path).catch(() => undefined);
    if (next === undefined) return path;
    path = resolve(await realpath(dirname(path)), next);
  }
  // The system says what is wrong.
  return realpath(file);
}

async function replace(target: string, old: Stats | undefined, contents: Contents): Promise<void> {
  const draft = `${target}.${process.pid}.tmp`;
  const succeeds = (work: Promise<unknown>): Promise<boolean> =>
    work.then(
      () => true,
      () => false,
    );
  try {
    const isDrafted = await writeFile(draft, contents, { mode: old?.mode }).then(
      () => true,
      // A file may be writable in a folder that is not.
      (error) => (old && error.code === "EACCES" ? false : Promise.reject(error)),
    );
    const isAlike =
      !old || (isDrafted && old.nlink === 1 && (await succeeds(chown(draft, old.uid, old.gid))));
    if (isAlike && old) await chmod(draft, old.mode);
    if (isAlike) return await rename(draft, target);
  } finally {
    await rm(draft, { force: true }).catch(() => {});
  }
  // A new file would lack the owner or the other names. The draft has shown that there is room for the contents.
  await writeFile(target, contents);
}
