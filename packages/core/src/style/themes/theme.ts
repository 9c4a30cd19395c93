import type { Values } from "../presets";

/** Defaults by class name, such as `{ Label: { fontSize: 14 } }`. They reach subclasses too. */
export type Theme = Readonly<Record<string, Values | undefined>>;
