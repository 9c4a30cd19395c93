/**
 * The types that a lower layer hands on without knowing them, as a data item does its sprite. The
 * layer that owns each one adds it here.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- other modules fill it
export interface UpperTypes {}

/** The type of that name. `Known` is all that the lower layer may rely on. */
export type Upper<Name extends string, Known = object> =
  UpperTypes extends Record<Name, infer Type extends Known> ? Type : Known;
