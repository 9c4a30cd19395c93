import { expect, test } from "vitest";
import { readHeader } from "./header";

test("splits an example into its description and its code", () => {
  const source = `/**
 * Harvest
 *
 * Tonnes by crop,
 * from a@b.
 *
 * @credit The farm's
 * own books.
 * @order 2
 */
/** Kept. */
draw();
`;
  expect(readHeader(source, "harvest.ts")).toEqual({
    title: "Harvest",
    blurb: "Tonnes by crop, from a@b.",
    credit: "The farm's own books.",
    order: 2,
    code: "/** Kept. */\ndraw();",
  });
});

test.each([
  "draw();",
  "/**\n * Title\n *\n * No credit.\n */",
  "/**\n * Title\n * @credit Us\n */",
])("names the file whose comment is incomplete: %j", (source) =>
  expect(() => readHeader(source, "harvest.ts")).toThrow(/^harvest\.ts must begin/),
);
