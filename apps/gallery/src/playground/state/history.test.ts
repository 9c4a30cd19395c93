import { expect, test } from "vitest";
import { History } from "./history";

test("undoes a run of typing as one step, and redoes until something new is done", () => {
  const history = new History("");
  const after = (way) => (history[way](), history.current);
  for (const text of ["a", "ab"]) history.push(text, "title");
  history.endTyping();
  history.push("abc", "title");
  expect(["undo", "undo", "undo", "redo"].map(after)).toEqual(["ab", "", "", "ab"]);
  history.push("x");
  expect([history.canRedo, after("undo")]).toEqual([false, "ab"]);
});
