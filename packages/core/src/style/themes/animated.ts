import type { Theme } from "./theme";

/** Smooth changes of state, view and data. */
export const animated: Theme = {
  Sprite: { transitionDuration: 150 },
  Component: { transitionDuration: 600 },
};
