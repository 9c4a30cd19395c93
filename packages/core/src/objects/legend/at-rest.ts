import type { Sprite } from "../sprites/sprite";

/**
 * Reads from sprites as they are outside every state and transition, with their adapters. This is
 * the look that a legend's marker or a link takes from its node.
 */
export function atRest<T>(sprites: readonly Sprite[], read: () => T): T {
  const saved = sprites.map(({ ownStates, ownTweens }) => ({ ownStates, ownTweens }));
  for (const sprite of sprites) Object.assign(sprite, { ownStates: [], ownTweens: undefined });
  try {
    return read();
  } finally {
    sprites.forEach((sprite, i) => Object.assign(sprite, saved[i]));
  }
}
