import type { Sprite } from "../sprites/sprite";

/**
 * Reads from sprites as they are outside every state and transition, with their adapters. This is
 * the look that a legend's marker or a link takes from its node.
 */
export function atRest<T>(sprites: readonly Sprite[], read: () => T): T {
  const saved = sprites.map(({ resolver: { ownStates, tweens } }) => ({ ownStates, tweens }));
  for (const { resolver } of sprites) Object.assign(resolver, { ownStates: [], tweens: undefined });
  try {
    return read();
  } finally {
    sprites.forEach(({ resolver }, i) => Object.assign(resolver, saved[i]));
  }
}
