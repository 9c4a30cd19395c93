import { expect, test } from "vitest";
import { compileFaults } from "./compile.ts";
import { RELEASES } from "./releases.ts";

test.each(RELEASES)(
  "the programs of $version compile against the shipped declarations, which are sound",
  (release) => {
    expect(compileFaults(release, "dist")).toBe("");
  },
);
