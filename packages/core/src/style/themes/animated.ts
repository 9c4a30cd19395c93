import type { Theme } from "../../objects/entity/theme";

/** Smooth changes of state, view and data. */
export const animated: Theme = {
  Sprite: { transitionDuration: 150 },
  Component: { transitionDuration: 600 },
};
