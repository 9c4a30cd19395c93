/** The milliseconds that some work takes, from a clean heap. */
export async function time(work: () => unknown): Promise<number> {
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return performance.now() - start;
}
