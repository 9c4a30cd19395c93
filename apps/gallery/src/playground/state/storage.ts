import { createStore, del, get, set } from "idb-keyval";
import { fromKept, toKept } from "./saved-file";
import type { Work } from "./work";

const KEY = "work";
const store = createStore("ramify-playground", KEY);

/** The work that this browser has kept. Where storage is forbidden there is none. */
export async function keptWork(): Promise<Work | undefined> {
  const stored = await (async () => get(KEY, store))().catch(() => undefined);
  return stored && fromKept(stored);
}

let writing: Promise<boolean> = Promise.resolve(true);
let latest: Work | undefined;

/** Keeps the work in this browser, or forgets it. It gives whether that worked. */
export function keep(work: Work | undefined): Promise<boolean> {
  latest = work;
  // Large data takes longer to write than a key to press, so work that is outdated by its turn is passed over.
  return (writing = writing.then((wasKept) => (work === latest ? write(work) : wasKept)));
}

async function write(work: Work | undefined): Promise<boolean> {
  try {
    await (work ? set(KEY, toKept(work), store) : del(KEY, store));
    return true;
  } catch {
    return false;
  }
}
