import { RamifyError } from "../../base/faults/ramify-error";
import { quote } from "../../base/faults/wording";

export type AnyCallback = (value: never, target: never, key: never) => unknown;

export interface Registration {
  readonly key: string;
  readonly callback: AnyCallback;
  readonly priority: number;
  readonly scope: unknown;
  /** The class that a global callback is for. */
  readonly type?: abstract new (...args: never[]) => unknown;
  /** Set once the callback has thrown, so that a fault on every node is logged once. */
  failed?: boolean;
}

export function byPriority(a: Registration, b: Registration): number {
  return a.priority - b.priority;
}

/** Whether a registration has this key and, if one is given, this priority. */
export function matches(entry: Registration, key: string, priority?: number): boolean {
  return entry.key === key && (priority === undefined || entry.priority === priority);
}

export function isSame(a: Registration, b: Registration): boolean {
  return (
    matches(a, b.key, b.priority) &&
    a.callback === b.callback &&
    a.scope === b.scope &&
    a.type === b.type
  );
}

/** The registrations with one more, in running order, unless it is among them. */
export function withEntry(
  entries: readonly Registration[],
  entry: Registration,
): readonly Registration[] {
  if (typeof entry.callback !== "function") {
    const fault = `The adapter for ${quote(entry.key)} is ${quote(entry.callback)}.`;
    throw new RamifyError("bad-setting", `${fault} Expected a function.`);
  }
  return entries.some((other) => isSame(other, entry))
    ? entries
    : [...entries, entry].sort(byPriority);
}

const running: [target: unknown, key: string][] = [];

/**
 * Sends a value through the callbacks for its key. One that reads the same key of its own target gets the
 * unadapted value. `coerce` tidies each result before the next callback sees it.
 */
export function runAdapters(
  entries: readonly Registration[],
  target: unknown,
  key: string,
  value: unknown,
  coerce?: (result: unknown, previous: unknown) => unknown,
): unknown {
  if (running.some((run) => run[0] === target && run[1] === key)) return value;
  running.push([target, key]);
  for (const entry of entries) {
    if (entry.key !== key) continue;
    try {
      const result = entry.callback.call(
        entry.scope,
        value as never,
        target as never,
        key as never,
      );
      value = coerce ? coerce(result, value) : result;
    } catch (error) {
      if (!entry.failed) console.error(error);
      entry.failed = true;
    }
  }
  running.pop();
  return value;
}
