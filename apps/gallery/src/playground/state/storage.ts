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

/** Keeps the work in this browser, or forgets it. It gives whether that worked. */
export async function keep(work: Work | undefined): Promise<boolean> {
  try {
    await (work ? set(KEY, toKept(work), store) : del(KEY, store));
    return true;
  } catch {
    return false;
  }
}
