import { describe, expect, test } from "vitest";
import { apiBreaks } from "./api-breaks.ts";
import { RELEASES } from "./releases.ts";

const released = RELEASES[0].read("public-api.txt");

/** The breaks of the first release's own report, once some of its texts are replaced. */
function breaksAfter(...edits: string[]) {
  let report = released;
  for (let i = 0; i < edits.length; i += 2) {
    expect(report).toContain(edits[i]);
    report = report.replaceAll(edits[i], edits[i + 1]);
  }
  return apiBreaks(released, report);
}

describe("finds", () => {
  test.each([
    ["a lost export", "toCSV(chart: Chart): string\n\n", "", "toCSV is no longer exported"],
    ["a lost theme", "  dark: Theme\n", "", "themes.dark is no longer exported"],
    ["a lost member", "  drillUp(): void\n", "", "TreeMap.drillUp is gone"],
    ["a lost event", "  rightclick: PointerFields\n", "", "ComponentEvents.rightclick is gone"],
    [
      "a lost overload",
      "  find(ends: readonly [ from: string, to: string ]): FlowLink | undefined\n",
      "",
      "SankeyDiagram.find was",
    ],
    ["a lost setter", "  set isActive(on: boolean)\n", "", "Sprite.isActive was"],
    ["a lost argument", "hide(duration?: number)", "hide()", "Sprite.hide was"],
    ["a lost optional key", " path?: Field;", "", "TreeDataFields was"],
    [
      "a lost base class",
      "class Label extends Sprite",
      "class Label",
      "Label no longer extends Sprite",
    ],
    [
      "a setting made read-only",
      "  stable: boolean",
      "  readonly stable: boolean",
      "TreeMap.stable was",
    ],
    ["a method made protected", "  drillUp()", "  protected drillUp()", "Pack.drillUp was"],
    ["a narrower setting", '"omit" | "absolute"', '"omit"', "Component.negativeValues was"],
    ["a narrower union that is not exported", '"flow" | "adjacent"', '"flow"', "Trace was"],
    ["a narrower argument", "toCSV(chart: Chart)", "toCSV(chart: TreeMap)", "toCSV was"],
    [
      "a narrower generic method",
      "push<Entry extends T>(entry: Entry): Entry",
      "push<Entry extends T & Sprite>(entry: Entry): Entry",
      "List.push was",
    ],
    ["a wider result", "toSVG(): string", "toSVG(): string | undefined", "Chart.toSVG was"],
    [
      "a wider field of a result",
      "  count: number",
      "  count: number | string",
      "Diagnostic.count was",
    ],
    [
      "a setting that may now be missing",
      "  maxDepth: number",
      "  maxDepth: number | undefined",
      "Tree.maxDepth was",
    ],
    [
      "another class of the same shape",
      "ListTemplate<TreeRing>",
      "ListTemplate<TreeLink>",
      "TreeSeries.outerCircles was",
    ],
    [
      "another internal type",
      "set fill(value: Input<Paint | undefined>)",
      "set fill(value: Paint | undefined)",
      "Sprite.fill was",
    ],
    ["a new required argument", "drillUp()", "drillUp(levels: number)", "TreeMap.drillUp was"],
    [
      "a new constructor",
      "  stable: boolean",
      "  stable: boolean\n  constructor(size: Size)",
      "TreeMap.constructor was",
    ],
    [
      "a new duty of a custom shape",
      "interface Shape<Geometry>",
      "interface Shape<Geometry>\n  mix(): void",
      "Shape now demands mix",
    ],
    [
      "a new duty of a subclass",
      "  opaque: boolean",
      "  opaque: boolean\n  protected abstract more(): void",
      "Chart now demands more",
    ],
    [
      "a class made abstract",
      "class Button ",
      "abstract class Button ",
      "Button has become abstract",
    ],
  ])("%s", (_, before, after, message) => {
    expect(breaksAfter(before, after)).toContainEqual(expect.stringContaining(message));
  });
});

describe("accepts", () => {
  test.each([
    [
      "new names and members",
      ["  stable: boolean\n", "  stable: boolean\n  gap: number\n\nnewer(): void\n"],
    ],
    [
      "a member that moves to a base class",
      ["  drillUp(): void\n", "", "  toSVG(): string", "  toSVG(): string\n  drillUp(): void"],
    ],
    [
      "a new class in between",
      [
        "class SankeyDiagram extends Chart",
        "abstract class FlowChart extends Chart\n  trace: Trace\n\nclass SankeyDiagram extends FlowChart",
        "  sortBy: SortBy\n  trace: Trace",
        "  sortBy: SortBy",
      ],
    ],
    [
      "wider settings",
      [
        '"omit" | "absolute"',
        '"omit" | "absolute" | "net"',
        "  maxDepth: number",
        '  maxDepth: number | "all"',
        '"flow" | "adjacent"',
        '"flow" | "up" | "adjacent"',
      ],
    ],
    [
      "wider and further arguments",
      ["toCSV(chart: Chart)", "toCSV(chart: Sprite, separator?: string)"],
    ],
    [
      "a generic method with a further argument",
      [
        "(this: T, settings: Settings<T>): T",
        "(this: T, settings: Settings<T>, quiet?: boolean): T",
      ],
    ],
    [
      "new optional keys",
      [
        " path?: Field;",
        " path?: Field; outline?: Field;",
        "interface Shape<Geometry>",
        "interface Shape<Geometry>\n  mix?(): void",
      ],
    ],
    [
      "more in a result",
      [
        "  count: number",
        "  count: number\n  level: number",
        "  get id(): string\n  level",
        "  get id(): `a${string}`\n  level",
      ],
    ],
    [
      "a field that becomes a pair of accessors",
      ["  stable: boolean", "  get stable(): boolean\n  set stable(on: boolean | undefined)"],
    ],
    [
      "a new name for a type that is not exported",
      ["NodeAlign", "Alignment", "PointerFields", "Pointed"],
    ],
  ])("%s", (_, edits) => {
    expect(breaksAfter(...edits)).toEqual([]);
  });
});
