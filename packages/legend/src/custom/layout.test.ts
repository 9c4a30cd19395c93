import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layOutElements } from "./layout";
import { readElements } from "./options";

const CR = (options = {}) => ({ element: "CR", ...options });
/** An element of exactly this size, in no group. */
const block = (width, height = 10, more = {}) => ({
  elementWidth: width,
  elementHeight: height,
  ...more,
});

/** Lays entries out. The text "30x10" measures 30 by 10. */
function lay(entries, { width = 1000, maxColumns = Infinity } = {}) {
  const legendWide = { shapeWidth: 15, shapeHeight: 12, HspaceBetweenShapeAndText: 5 };
  const elements = readElements(entries, legendWide, (message) => expect.unreachable(message));
  const textSizes = elements.map(({ text }) => {
    const [width, height] = text ? text.split("x").map(Number) : [];
    return width && { width, height };
  });
  const result = layOutElements({
    elements,
    textSizes,
    block: { width: 15, height: 12 },
    maxColumns,
    width,
  });
  const of = (part, ...keys) =>
    result.placed.map((each) => keys.map((key) => each[part][key]).join());
  return { ...result, of, corners: of("box", "x", "y") };
}

describe("lines", () => {
  test("break at a CR, at the column limit and at the width", () => {
    const four = Array(4).fill(block(20));
    const twoByTwo = ["0,0", "25,0", "0,15", "25,15"];
    expect(lay(four).corners).toEqual(["0,0", "25,0", "50,0", "75,0"]);
    expect(lay(four.toSpliced(2, 0, CR())).corners).toEqual(twoByTwo);
    expect(lay(four, { maxColumns: 2 }).corners).toEqual(twoByTwo);
    expect(lay(four, { width: 69 }).corners).toEqual(twoByTwo);
    expect(lay(four, { width: 1 })).toMatchObject({ width: 20, height: 55 });
  });

  test("a CR at either end or after another adds no gap, but its options count", () => {
    const { corners, height } = lay([CR({ CRSpace: 9 }), block(20), CR(), CR(), block(20), CR()]);
    expect([corners, height]).toEqual([["0,0", "0,19"], 29]);
  });

  test("a CR's options hold for later lines, wrapped ones too, until they are set again", () => {
    const first = CR({ CRSpace: 10, maxLegendCols: 1, nextLineAlign: "right" });
    const entries = [
      block(50),
      first,
      block(10),
      block(10),
      CR(),
      block(10),
      CR({ nextLineAlign: "center" }),
      block(10),
    ];
    expect(lay(entries).corners).toEqual(["0,0", "40,20", "40,40", "40,60", "20,80"]);
  });

  test.each([
    ["top", 0],
    [undefined, 10],
    ["bottom", 20],
  ])("the baseline %s places shorter elements", (nextLineBaseline, y) => {
    expect(lay([CR({ nextLineBaseline }), block(10, 30), block(10, 10)]).corners[1]).toBe(
      `15,${y}`,
    );
  });

  test("spaceBefore parts an element from the last, but does not indent a line", () => {
    const spaced = block(10, 10, { spaceBefore: 30 });
    expect(lay([spaced, spaced, block(10)]).corners).toEqual(["0,0", "40,0", "55,0"]);
  });
});

describe("an element", () => {
  const across = [-37, 0, 15, 30, 67];
  const down = [43, 30, 15, 0, -13];
  const placements = [0, 1, 2, 3, 4].flatMap((h) => [0, 1, 2, 3, 4].map((v) => [h, v]));

  test.each(placements)("puts its text at position %i across and %i up", (textHPos, textVPos) => {
    const gaps = { HspaceBetweenShapeAndText: 7, VspaceBetweenShapeAndText: 3 };
    const given = { shape: "rectangle", shapeWidth: 60, shapeHeight: 40, text: "30x10", ...gaps };
    const [{ box, shape, text }] = lay([{ ...given, textHPos, textVPos }]).placed;
    expect([text.x - shape.x, text.y - shape.y]).toEqual([across[textHPos], down[textVPos]]);
    expect([box.width, box.height]).toEqual([textHPos % 4 ? 60 : 97, textVPos % 4 ? 40 : 53]);
    expect([Math.min(text.x, shape.x), Math.min(text.y, shape.y)]).toEqual([0, 0]);
  });

  test("has no gap where it has only a shape or only a text", () => {
    const alone = { elementWidth: 1, elementHeight: 1 };
    const { of } = lay([
      { ...alone, shape: "line" },
      { ...alone, text: "30x10", shapeWidth: 99 },
    ]);
    expect(of("box", "width", "height")).toEqual(["15,12", "30,10"]);
  });

  test("grows its shape for a text inside, but not for one outside on either axis", () => {
    const given = { shape: "ellipse", shapeWidth: 20, shapeHeight: 20, text: "30x10" };
    const { of } = lay([
      { ...given, textHPos: 1, textVPos: 3 },
      { ...given, textHPos: 2, textVPos: 0 },
      given,
    ]);
    expect(of("shape", "width", "height")).toEqual(["30,20", "20,20", "20,20"]);
  });

  test.each([
    ["left", 0],
    ["center", 35],
    ["right", 70],
  ])("with room to spare, leans %s with its line", (nextLineAlign, x) => {
    expect(
      lay([CR({ nextLineAlign }), block(100, 50, { text: "30x10" })]).of("text", "x", "y"),
    ).toEqual([`${x},20`]);
  });
});

describe("size groups", () => {
  test("make all elements equal by default, across lines", () => {
    expect(lay([{ text: "30x10" }, CR(), { text: "8x25" }]).of("box", "width", "height")).toEqual([
      "30,25",
      "30,25",
    ]);
  });

  test("are separate for each option", () => {
    const { of } = lay([
      block("a", "x", { text: "10x1" }),
      block("b", "x", { text: "20x2" }),
      block("a", "a", { text: "30x3" }),
      block("b", "a", { text: "5x4" }),
    ]);
    expect(of("box", "width", "height")).toEqual(["30,2", "20,2", "30,4", "20,4"]);
  });

  test("of shapes count only the texts inside, and come before those of elements", () => {
    const grouped = { shape: "rectangle", shapeWidth: "g", shapeHeight: "g" };
    const { of } = lay([
      { ...grouped, text: "40x8", textHPos: 2 },
      { ...grouped, text: "90x30" },
    ]);
    expect(of("shape", "width", "height")).toEqual(["40,12", "40,12"]);
    expect(of("box", "width")).toEqual(["135", "135"]);
  });
});

test("whatever the options, parts stay in their elements and elements stay apart", () => {
  const pixels = fc.integer({ min: 1, max: 60 });
  const size = fc.oneof(pixels, fc.constantFrom("a", "b"));
  const element = fc.record(
    {
      text: fc.tuple(pixels, pixels).map((sides) => sides.join("x")),
      shape: fc.constant("rectangle"),
      ...{ shapeWidth: size, shapeHeight: size, elementWidth: size, elementHeight: size },
      ...{ textHPos: fc.nat(4), textVPos: fc.nat(4) },
    },
    { requiredKeys: [] },
  );
  const lineBreak = fc
    .constantFrom("left", "center", "right")
    .map((nextLineAlign) => CR({ nextLineAlign }));
  const holds = (outer, { x, y, width, height }) =>
    x >= outer.x &&
    y >= outer.y &&
    x + width <= outer.x + outer.width &&
    y + height <= outer.y + outer.height;
  fc.assert(
    fc.property(fc.array(fc.oneof(element, lineBreak)), fc.nat(300), (entries, width) => {
      const legend = lay(entries, { width });
      legend.placed.forEach(({ box, shape = box, text = box }, i) => {
        const last = legend.placed[i - 1]?.box;
        expect([
          holds({ ...legend, x: 0, y: 0 }, box),
          holds(box, shape),
          holds(box, text),
        ]).not.toContain(false);
        if (last) expect(box.x >= last.x + last.width || box.y >= last.y + last.height).toBe(true);
      });
    }),
    { seed: 6, numRuns: 200 },
  );
});
