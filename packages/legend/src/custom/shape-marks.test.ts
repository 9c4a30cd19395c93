import { expect, test } from "vitest";
import { readElements } from "./options";
import { shapeMarks } from "./shape-marks";

function drawn(entry) {
  const legendWide = { shapeFillColor: "fill", shapeBordersColor: "ink", shapeBordersWidth: 2 };
  const [options] = readElements([entry], legendWide, (message) => expect.unreachable(message));
  return shapeMarks({ x: 0, y: 0, width: 50, height: 20 }, options).map((mark) => mark.attrs);
}

test("a rectangle fills its box, and its outline lies within", () => {
  expect(drawn({ shape: "rectangle" })).toMatchObject([
    { d: "M0,0H50V20H0Z", fill: "fill" },
    { d: "M1,1H49V19H1Z", stroke: "ink", "stroke-width": 2, fill: "none" },
  ]);
  expect(drawn({ shape: "rectangle", shapeBorders: false })).toHaveLength(1);
  expect(drawn({ shape: "rectangle", shapeBordersRadius: 99 })[0].d).toContain("a10,10");
});

test("an ellipse is inscribed", () => {
  const [area, outline] = drawn({ shape: "ellipse" });
  expect([area.d, outline.d]).toEqual([
    expect.stringMatching(/^M0,10a25,10 /),
    expect.stringMatching(/^M1,10a24,9 /),
  ]);
});

test.each([
  [0, undefined],
  [1, "M50,19L0,19"],
  [2, "M1,20L1,0"],
  [4, "M0,1L50,1"],
  [8, "M49,0L49,20"],
  [5, "M0,1L50,1M50,19L0,19"],
  [9, "M49,0L49,19L49,19L0,19"],
])("the selection %i outlines its sides", (shapeBordersSelection, d) => {
  expect(drawn({ shape: "rectangle", shapeBordersSelection })[1]?.d).toBe(d);
});

test("two selected sides meet in a rounded corner", () => {
  const [, outline] = drawn({
    shape: "rectangle",
    shapeBordersSelection: 6,
    shapeBordersRadius: 5,
  });
  expect(outline.d).toBe("M1,15L1,5A4,4 0 0 1 5,1L45,1");
});

test.each([
  ["solid", undefined],
  ["dotted", "1 4"],
  ["shortDash", "2 1"],
  ["dashed", "4 2"],
  ["dashSpace", "4 6"],
  ["longDashDot", "7 2 1 2"],
  ["longDashShortDash", "10 4 4 4"],
])("a %s line crosses its box, borders or not", (shapeBordersStyle, dashes) => {
  expect(drawn({ shape: "line", shapeBorders: false, shapeBordersStyle })).toEqual([
    { d: "M0,10h50", fill: "none", stroke: "ink", "stroke-width": 2, "stroke-dasharray": dashes },
  ]);
});

test("markers are spread along a line, in its colour", () => {
  const [, ...markers] = drawn({ shape: "line", markerShape: "diamond", markerCount: 3 });
  expect(markers.map((each) => each.transform)).toEqual(
    [12.5, 25, 37.5].map((x) => `translate(${x},10)`),
  );
  expect(markers[0]).toMatchObject({
    d: "M0,-4L4,0L0,4L-4,0Z",
    fill: "ink",
    stroke: "ink",
    "stroke-width": 1,
  });
  expect(drawn({ shape: "rectangle", markerShape: "diamond" })).toHaveLength(2);
});

test("each kind of marker has its own outline, and takes a size and paint", () => {
  const look = {
    markerRadius: 7,
    markerLineWidth: 3,
    markerFillColor: "red",
    markerStrokeStyle: "dashed",
  };
  const markers = ["circle", "square", "triangle", "diamond", "plus", "cross"].map(
    (markerShape) => drawn({ shape: "line", markerShape, ...look })[1],
  );
  expect(new Set(markers.map((each) => each.d)).size).toBe(6);
  for (const marker of markers)
    expect(marker).toMatchObject({
      d: expect.stringContaining("-7"),
      fill: "#ff0000",
      "stroke-width": 3,
      "stroke-dasharray": "4 2",
    });
});
