import { expect, test } from "vitest";
import { colorColumn } from "./color-by";

test.each([
  [[0, 1, 1, 0], "categories"],
  [["1", "0", ""], "categories"],
  [[0, 0.5, 1], "numbers"],
  [[0, 1, 2], "numbers"],
])("a column of %j holds %s", (cells, kind) => {
  const rows = cells.map((survived) => ({ survived }));
  expect(colorColumn(rows, "survived").kind).toBe(kind);
});
