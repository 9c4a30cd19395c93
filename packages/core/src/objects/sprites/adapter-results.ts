import { isSameValue } from "../entity/lookup";

/** What the adapters of one key made of a value, and all that they could have gone by. */
export interface AdapterResult {
  pass: object;
  styledAt: number;
  states: readonly string[];
  input: unknown;
  output: unknown;
}

/** Whether the adapters would be asked the same question as last time. */
export function stillHolds(known: AdapterResult, now: Omit<AdapterResult, "output">): boolean {
  return (
    known.pass === now.pass &&
    known.styledAt === now.styledAt &&
    (known.states === now.states || !(known.states.length + now.states.length)) &&
    isSameValue(known.input, now.input)
  );
}
