// What `#optional-code` stands for in a page's bundle. See `imports` in package.json.

import type { optionalCode as atHand } from "./optional-code";

export const optionalCode: typeof atHand = {
  async load() {
    optionalCode.loaded = (await import("../pipeline/optional")).OPTIONAL;
  },
};
