/** The first step of the pipeline that a change makes stale. Every later step follows. */
export type Stage = "data" | "layout" | "paint";

/** One entry for each live scene. */
export const receivers = new Set<(stage: Stage) => void>();

/** Announces a change that belongs to no one chart, such as a theme or a global adapter. */
export function broadcast(stage: Stage): void {
  for (const receive of receivers) receive(stage);
}
