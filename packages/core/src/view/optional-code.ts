// What `#optional-code` stands for in Node and in the scripts, which have all their code at once.

import { OPTIONAL } from "../pipeline/optional";
import type { Optional } from "../pipeline/source";

export const optionalCode: { loaded?: Optional; load(): Promise<void> } = {
  loaded: OPTIONAL,
  async load() {},
};
