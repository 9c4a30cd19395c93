import fc from "fast-check";
import { draw } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { Container, Label, RoundedRectangle, Sprite } from "../../index";

const box = (width, height, more = {}) => ({ type: "RoundedRectangle", width, height, ...more });
const brief = ({ x, y, width, height }) => [x, y, width, height].map((each) => +each.toFixed(2));

/** The boxes of a container, which sits in a 400 by 300 picture, and then of its children. */
async function lay(settings, children, type = Container) {
  const { chart } = await draw(Container, { children: [{ type, ...settings, children }] });
  const container = chart.children.getIndex(0);
  return [container, ...container.children]
    .filter((each) => !each.disabled)
    .map((each) => brief(each.bounds));
}

describe("layout", () => {
  test("a row adds up widths, margins and padding, and aligns down", async () => {
    const children = [
      box(10, 40),
      box(20, 10, { marginLeft: 5, valign: "middle" }),
      box(99, 99, { disabled: true }),
      box(5, 10, { valign: "bottom" }),
    ];
    expect(await lay({ layout: "horizontal", paddingLeft: 3, paddingTop: 2 }, children)).toEqual([
      [0, 0, 43, 42],
      [3, 2, 10, 40],
      [18, 17, 20, 10],
      [38, 32, 5, 10],
    ]);
  });

  test("in a column, percents share what the others leave", async () => {
    const children = [box("100%", "100%"), box(50, 60, { align: "right" }), box("50%", "50%")];
    expect((await lay({ layout: "vertical", height: "100%" }, children)).slice(1)).toEqual([
      [0, 0, 400, 160],
      [350, 160, 50, 60],
      [0, 220, 200, 80],
    ]);
  });

  test("a child aligned along the flow takes the later ones with it", async () => {
    const children = [box(10, 10), box(10, 10, { align: "right" }), box(10, 10)];
    expect((await lay({ layout: "horizontal", width: 100 }, children)).map(([x]) => x)).toEqual([
      0, 0, 80, 90,
    ]);
  });

  test("a grid wraps, and contentAlign places each row", async () => {
    const children = [box(40, 10), box(40, 20), box(40, 10)];
    expect(await lay({ layout: "grid", width: 100, contentAlign: "center" }, children)).toEqual([
      [0, 0, 100, 30],
      [10, 0, 40, 10],
      [50, 0, 40, 20],
      [30, 20, 40, 10],
    ]);
  });

  test("absolute goes by position or alignment, and none by position alone", async () => {
    const children = [
      box(10, 10, { x: "50%", y: 7 }),
      box(10, 10, { align: "right", valign: "bottom", marginRight: 4 }),
    ];
    const size = { width: 100, height: 50 };
    expect((await lay(size, children)).slice(1)).toEqual([
      [50, 7, 10, 10],
      [86, 40, 10, 10],
    ]);
    expect((await lay({ ...size, layout: "none" }, children))[2]).toEqual([0, 0, 10, 10]);
  });

  test("an unmeasured child takes no room, and a hidden one keeps its room", async () => {
    const children = [
      box(50, 50, { isMeasured: false, x: -20 }),
      box(10, 10, { visible: false }),
      box(10, 10),
    ];
    const [container, loose, , last] = await lay({ layout: "horizontal" }, children);
    expect([container, loose, last]).toEqual([
      [0, 0, 20, 10],
      [-20, 0, 50, 50],
      [10, 0, 10, 10],
    ]);
  });

  test("a turned child takes the room that it covers", async () => {
    const [container, turned] = await lay({ layout: "horizontal" }, [
      box(40, 10, { rotation: 90 }),
    ]);
    expect([container, turned.map(Math.abs)]).toEqual([
      [0, 0, 10, 40],
      [0, 0, 10, 40],
    ]);
  });

  test("texts that can shrink share a row, and a short one stays whole", async () => {
    const label = (text) => ({ type: "Label", text, truncate: true });
    const long = label("m".repeat(50));
    const [, first, second, short] = await lay({ layout: "horizontal", width: 200 }, [
      long,
      long,
      label("ok"),
    ]);
    expect(short[2]).toBeCloseTo(12.67, 1);
    expect(Math.min(first[2], second[2])).toBeGreaterThan(80);
    expect(short[0] + short[2]).toBeLessThanOrEqual(200);
  });

  test("flowing children stay inside and apart, and mirroring reflects them", async () => {
    class Mirror extends Container {
      get mirrored() {
        return true;
      }
    }
    const [side, gap] = [fc.integer({ min: 1, max: 60 }), fc.nat(9)];
    const child = fc.record({
      type: fc.constant("RoundedRectangle"),
      width: side,
      height: side,
      marginLeft: gap,
      marginRight: gap,
      marginTop: gap,
    });
    const settings = fc.record({
      layout: fc.constantFrom("horizontal", "vertical", "grid"),
      contentAlign: fc.constantFrom("left", "center", "right"),
      paddingLeft: gap,
      minWidth: side,
    });
    await fc.assert(
      fc.asyncProperty(settings, fc.array(child), async (settings, children) => {
        const [[, , width, height], ...boxes] = await lay(settings, children);
        boxes.forEach(([x, y, w, h], i) => {
          expect(x >= 0 && y >= 0 && x + w <= width && y + h <= height).toBe(true);
          for (const [ox, oy, ow, oh] of boxes.slice(0, i))
            expect(x >= ox + ow || y >= oy + oh).toBe(true);
        });
        const [, ...reflected] = await lay(settings, children, Mirror);
        expect(reflected).toEqual(boxes.map(([x, y, w, h]) => [width - x - w, y, w, h]));
      }),
      { seed: 6, numRuns: 40 },
    );
  });
});

describe("children", () => {
  test("inherit font and colour, which the background does not, and stack by zIndex", async () => {
    const children = [{ type: "Label", text: "A", zIndex: 1 }, box(5, 5)];
    const { marks } = await draw(Container, {
      fill: "red",
      fontSize: 20,
      background: { stroke: "blue" },
      children,
    });
    expect(
      marks(({ attrs }) => attrs.fill).map(({ tag, attrs }) => [
        tag,
        attrs.fill,
        attrs["font-size"],
      ]),
    ).toEqual([
      ["path", "none", undefined],
      ["path", "#ff0000", undefined],
      ["text", "#ff0000", 20],
    ]);
  });

  test("of a template reach each element, before its own, until they are removed", () => {
    const template = new Container();
    const element = template.instantiate();
    const own = element.createChild(Sprite);
    const model = template.createChild(Label);
    model.text = "late";
    const [copy] = element.children;
    expect([[...element.children], copy.text, copy.parent]).toEqual([[copy, own], "late", element]);
    template.disposeChildren();
    expect([[...element.children], copy.isDisposed()]).toEqual([[own], true]);
  });

  test("that came from a template can leave one element", () => {
    const [template, elsewhere] = [new Container(), new Container()];
    template.createChild(RoundedRectangle);
    const [moved, cleared, untouched] = [0, 1, 2].map(() => template.instantiate());
    const [copy] = moved.children;
    copy.parent = elsewhere;
    cleared.children.clear();
    expect([moved, cleared, untouched, elsewhere].map((each) => each.children.length)).toEqual([
      0, 0, 1, 1,
    ]);
    expect([moved.isCustomized, untouched.isCustomized]).toEqual([true, false]);
    moved.dispose();
    expect(copy.isDisposed()).toBe(false);
  });

  test("cannot be the container itself, one around it, or something else than a sprite", () => {
    const outer = new Container();
    const inner = outer.createChild(Container);
    expect(() => (outer.parent = inner)).toThrow("inside itself");
    expect(() => inner.children.push("label")).toThrow('child is "label"');
    expect([outer.parent, inner.children.length]).toEqual([undefined, 0]);
  });
});
