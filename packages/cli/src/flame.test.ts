import { expect, test } from "vitest";
import { treeOf } from "../test/models";
import { model, ramify } from "../test/shell";

test("flame reads folded stacks", async () => {
  const stacks = "main;parse;lex 20\nmain;parse 5\nmain;draw 10\nmain 1\n";
  expect(treeOf(await model("flame -", stacks))).toBe("main 36 (draw 10, parse 25 (lex 20))");
});

test("its picture grows to hold every row", async () => {
  const stack = Array.from({ length: 68 }, (_, i) => `frame${i}`).join(";");
  const { stdout } = await ramify("flame -", `${stack} 3\nframe0;other 1\n`);
  expect(`${stdout}`.match(/>frame\d+</g)).toHaveLength(68);
  expect(Number(/height="(\d+)"/.exec(`${stdout}`)[1])).toBeGreaterThanOrEqual(68 * 18);
});
