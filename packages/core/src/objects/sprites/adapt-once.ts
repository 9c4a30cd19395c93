import type { Entity } from "../entity/entity";
import { isSameValue } from "../entity/lookup";
import { currentPass } from "./drawing";
import { itemOf } from "./item-of";

/** What the adapters of one key made of a value, and all that they could have gone by. */
export interface AdapterResult {
  pass: object;
  styledAt: number;
  states: readonly string[];
  input: unknown;
  output: unknown;
}

interface Adapted extends Entity {
  readonly ownStates: readonly string[];
  readonly styledAt: number;
  isAdapting: boolean;
  adapterResults?: Map<string, AdapterResult>;
}

/** While a picture is drawn, an item's adapters run once, however often drawing asks for their key. */
export function adaptOnce(
  sprite: Adapted,
  key: string,
  input: unknown,
  run: () => unknown,
): unknown {
  const { ownStates: states, isAdapting } = sprite;
  const pass = itemOf(sprite) && currentPass();
  const known = pass && sprite.adapterResults?.get(key);
  if (known && known.pass === pass && stillHolds(known, sprite, input)) return known.output;
  sprite.isAdapting = true;
  const output = run();
  sprite.isAdapting = isAdapting;
  // Inside another adapter, this one may have been shown that one's value unadapted.
  if (pass && !isAdapting) {
    const { styledAt } = sprite;
    (sprite.adapterResults ??= new Map()).set(key, { pass, styledAt, states, input, output });
  }
  return output;
}

function stillHolds(
  known: AdapterResult,
  { styledAt, ownStates }: Adapted,
  input: unknown,
): boolean {
  const isInSameStates = known.states === ownStates || !(known.states.length + ownStates.length);
  return known.styledAt === styledAt && isInSameStates && isSameValue(known.input, input);
}
