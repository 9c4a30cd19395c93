import type { Profiler } from "node:inspector";

export type Frame = Profiler.ProfileNode["callFrame"];

export interface Times {
  self: number;
  total: number;
}

/** The milliseconds spent in each group of functions and beneath it, the most self time first. */
export function timesBy(
  profiles: readonly Profiler.Profile[],
  keyOf: (frame: Frame) => string,
): [key: string, times: Times][] {
  const times = new Map<string, Times>();
  const timesOf = (key: string): Times =>
    times.get(key) ?? times.set(key, { self: 0, total: 0 }).get(key)!;
  for (const { nodes, samples = [], timeDeltas = [] } of profiles) {
    const keys = new Map(nodes.map(({ id, callFrame }) => [id, keyOf(callFrame)]));
    const parents = new Map(
      nodes.flatMap(({ id, children = [] }) => children.map((child) => [child, id])),
    );
    samples.forEach((id, index) => {
      // A delta is the time before its sample, so the next one says how long this sample lasted.
      const ms = (timeDeltas[index + 1] ?? 0) / 1000;
      const stack = new Set<string>();
      for (let at: number | undefined = id; at !== undefined; at = parents.get(at))
        stack.add(keys.get(at)!);
      timesOf(keys.get(id)!).self += ms;
      for (const key of stack) timesOf(key).total += ms;
    });
  }
  return [...times].filter(([key]) => key !== "(idle)").sort(([, a], [, b]) => b.self - a.self);
}
