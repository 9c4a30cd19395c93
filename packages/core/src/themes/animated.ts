import type { Theme } from "../entity/theme";

/** Smooth changes of state, view and data. */
export const animated: Theme = {
  Sprite: { transitionDuration: 150 },
  Component: { transitionDuration: 600 },
};
