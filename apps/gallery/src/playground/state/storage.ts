import { createStore, del, get, set } from "idb-keyval";
import { fromKept, toKept } from "./saved-file";
import type { Source, Work } from "./work";

const NAME = "ramify-playground";
const KEY = "work";
const store = createStore(NAME, KEY);

/*
 * IndexedDB holds data of any size, but a page that is left loses the writes that are under way.
 * So the settings also go to localStorage, which takes them at once, with the id of their data.
 */
const dataIds = new WeakMap<Source, string>();

function idOf(source: Source | undefined): string | undefined {
  if (source && !dataIds.has(source)) dataIds.set(source, `${Date.now()} ${Math.random()}`);
  return source && dataIds.get(source);
}

/** The work that this browser has kept. Where storage is forbidden there is none. */
export async function keptWork(): Promise<Work | undefined> {
  const stored = await read().catch(() => undefined);
  const work = stored && fromKept(stored);
  if (work?.source && stored?.dataId) dataIds.set(work.source, stored.dataId);
  return work;
}

async function read(): Promise<{ dataId?: string } | undefined> {
  const noted = JSON.parse(localStorage.getItem(NAME) ?? "null");
  if (noted?.isCleared) await del(KEY, store);
  const stored = await get(KEY, store);
  return stored && noted && noted.dataId === stored.dataId ? { ...stored, ...noted } : stored;
}

let writing: Promise<boolean> = Promise.resolve(true);
let latest: Work | undefined;

/** Keeps the work in this browser, or forgets it. It gives whether that worked. */
export function keep(work: Work | undefined): Promise<boolean> {
  latest = work;
  note(work);
  // Large data takes longer to write than a key to press, so work that is outdated by its turn is passed over.
  return (writing = writing.then((wasKept) => (work === latest ? write(work) : wasKept)));
}

function note(work: Work | undefined): void {
  try {
    const noted = work
      ? { ...toKept({ settings: work.settings }), dataId: idOf(work.source) }
      : { isCleared: true };
    localStorage.removeItem(NAME);
    localStorage.setItem(NAME, JSON.stringify(noted));
  } catch {
    // Settings that do not fit there are still written with the data.
  }
}

async function write(work: Work | undefined): Promise<boolean> {
  try {
    await (work
      ? set(KEY, { ...toKept(work), dataId: idOf(work.source) }, store)
      : del(KEY, store));
    return true;
  } catch {
    return false;
  }
}
