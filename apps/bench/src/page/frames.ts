const IDLE_FRAMES = 30;

/** The milliseconds between frames, for as long as `goesOn` says. */
async function frameTimes(
  goesOn: (count: number) => boolean,
  start?: () => void,
): Promise<number[]> {
  // The time that a frame callback is given is that of the display, which hides a late frame.
  const nextFrame = (): Promise<number> =>
    new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  const times: number[] = [];
  let last = await nextFrame();
  start?.();
  do {
    const now = await nextFrame();
    times.push(now - last);
    last = now;
  } while (goesOn(times.length));
  return times;
}

/** The frames of a page at rest, and then those of an animation. */
export async function framesOf(
  animate: () => unknown,
): Promise<{ idle: number[]; moving: number[] }> {
  const idle = await frameTimes((count) => count < IDLE_FRAMES);
  let isMoving = true;
  let ended: Promise<unknown> | undefined;
  const moving = await frameTimes(
    () => isMoving,
    () => void (ended = Promise.resolve(animate()).finally(() => (isMoving = false))),
  );
  await ended;
  return { idle, moving };
}
