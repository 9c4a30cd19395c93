import { expect, test } from "vitest";
import { outlineParents, parentsThatPass } from "./outline";

test.each([
  ["K01 K011 K0111 K012 K02 K021", [-1, 0, 1, 0, -1, 4]],
  ["DE DE1 DE11 DE2 FR FR1", [-1, 0, 1, 0, -1, 4]],
  ["11-0000 11-1000 11-1011 13-0000 13-1000", [-1, 0, 1, -1, 3]],
  ["1 1.1 1.2 1 1.1 1.2", [-1, 0, 0, -1, 3, 3]],
  ["1 10 11 12 2 3 4 5 9", [-1, -1, -1, -1, -1, -1, -1, -1, -1]],
  ["1.0 1.1 2 2.1 2.1.0", [-1, 0, -1, 2, 3]],
  ["A AB ABC", [-1, -1, -1]],
])("the codes %s have the parents %j", (codes, parents) => {
  expect(outlineParents(codes.split(" "))).toEqual(parents);
});

test("a line lies in that line of its parent which passes the filter too", () => {
  const cells = ["Parks", "Parks", "  Trees", "  Trees"];
  const passes = [true, false, true, false];
  expect(parentsThatPass(cells, outlineParents(cells), passes)).toEqual([-1, -1, 0, 1]);
});

test.each([
  [[" Hill", "    Oakley", "    Elmham", "Quay", "    Dock"]],
  [["Hill", "  Oakley", "   Elmham", "Quay", "  Dock"]],
])("a stray space moves no line of %j", (cells) => {
  expect(outlineParents(cells)).toEqual([-1, 0, 0, -1, 3]);
});
