import { draw, takeConsole } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import { Container } from "./container";

const BOX = { type: "RoundedRectangle", width: 40, height: 20, fill: "red" };

async function one(config: object, environment = {}) {
  const drawn = await draw(Container, { children: [config] }, environment);
  const child = drawn.chart.children.getIndex(0);
  return { ...drawn, child, look: async () => (await drawn.ready(), drawn.attrs(child)) };
}

test.each([
  [{ x: 10, y: "10%", dx: 1, dy: 2 }, [11, 32, 40, 20]],
  [{ width: "50%", maxWidth: 150, minHeight: "10%" }, [0, 0, 150, 30]],
  [{ x: 100, y: 100, horizontalCenter: "middle", verticalCenter: "bottom" }, [80, 80, 40, 20]],
  [{ x: 100, y: 100, rotation: 90, scale: 2 }, [60, 100, 40, 80]],
  [{ type: "Sprite", path: "M5,5h10v20z", width: null, height: null }, [5, 5, 10, 20]],
  [{ type: "Circle", x: 50, y: 50, radius: 10 }, [40, 40, 20, 20]],
  [{ type: "Slice", x: 50, y: 50, radius: 10, arc: 90 }, [50, 50, 10, 10]],
  [{ type: "Line", x1: 1, y1: 2, x2: 11, y2: 22 }, [1, 2, 10, 20]],
])("is placed by %j", async (settings, box) => {
  const { child } = await one({ ...BOX, ...settings });
  expect(Object.values(child.bounds)).toEqual(box.map((n) => expect.closeTo(n)));
});

test("writes its look as attributes", async () => {
  const stroke = { stroke: "navy", strokeWidth: 2, strokeOpacity: 0.3, strokeDasharray: "4 2" };
  const { look } = await one({
    ...BOX,
    ...stroke,
    fillOpacity: 0.5,
    opacity: 0.8,
    className: "mine",
  });
  expect(await look()).toMatchObject({
    fill: "#ff0000",
    "fill-opacity": 0.5,
    stroke: "#000080",
    "stroke-width": 2,
    "stroke-opacity": 0.3,
    "stroke-dasharray": "4 2",
    opacity: 0.8,
    class: "mine",
  });
});

test("takes a gradient or a pattern as its paint, and follows its changes", async () => {
  const fill = { type: "LinearGradient", stops: ["red"] };
  const { child, look } = await one({ ...BOX, fill, stroke: { type: "Pattern" } });
  child.fill.addColor("blue");
  const attrs = await look();
  expect(attrs.fill.children.map((stop) => stop.attrs["stop-color"])).toEqual([
    "#ff0000",
    "#0000ff",
  ]);
  expect(attrs.stroke.tag).toBe("pattern");
});

test("is drawn above its siblings by zIndex, and moves between parents", async () => {
  const children = [
    { ...BOX, className: "a", zIndex: 1 },
    { type: "Container", className: "b" },
  ];
  const { chart, marks, ready } = await draw(Container, { children });
  const [a, b] = chart.children;
  expect(marks(({ attrs }) => attrs.class?.length === 1).map(({ attrs }) => attrs.class)).toEqual([
    "b",
    "a",
  ]);
  a.parent = b.set("x", 30);
  await ready();
  expect([chart.children.length, a.bounds.x, a.baseSprite === chart]).toEqual([1, 30, true]);
});

test.each([{ visible: false }, { disabled: true }])("is not drawn with %j", async (settings) => {
  expect(await (await one({ ...BOX, ...settings })).look()).toBeUndefined();
});

test("fades out and in, and says so", async () => {
  const heard = [];
  const note = ({ type }) => heard.push(type);
  const { child, look, frames, attrs } = await one(
    { ...BOX, events: { shown: note, hidden: note } },
    { animates: true },
  );
  child.hide(150);
  await frames(4);
  expect(attrs(child).opacity).toSatisfy((opacity) => opacity > 0 && opacity < 1);
  expect([await look(), heard]).toEqual([undefined, ["hidden"]]);
  await child.show(50);
  expect([(await look()).opacity, heard]).toEqual([undefined, ["hidden", "shown"]]);
});

test.each([
  ["a.png", true],
  ["https://example.org/a.png", true],
  ["data:image/png;base64,AA==", true],
  ["data:text/html,a", false],
  [" Java\tScript:a()", false],
])("an image at %j is drawn: %s", async (href, drawn) => {
  const { look } = await one({ type: "Image", href });
  expect([(await look())?.href, takeConsole().length]).toEqual(drawn ? [href, 0] : [undefined, 1]);
});

describe("states", () => {
  test("apply by themselves, hold at once, and restore what lay beneath", async () => {
    const states = {
      active: { dx: 1, dy: 1 },
      hover: { dx: 2 },
      focus: { dy: 3 },
      down: { dx: 4 },
    };
    const { child, pointer, host } = await one({ ...BOX, states, togglable: true });
    const steps = [
      [() => pointer("move", child), 2, 0],
      [() => pointer("down", child), 4, 0],
      [() => (pointer("up", child), pointer("click", child)), 2, 1],
      [() => host.focus(child), 2, 3],
      [() => pointer("leave"), 1, 3],
      [() => host.focus(undefined), 1, 1],
    ];
    for (const [step, dx, dy] of steps) {
      step();
      expect([child.dx, child.dy]).toEqual([dx, dy]);
    }
  });

  test("of the user's replace each other, over their transitionDuration", async () => {
    const states = { left: { dy: 5 }, right: { dx: 100, transitionDuration: 150 } };
    const { child, frames, ready } = await one({ ...BOX, states }, { animates: true });
    child.setState("left");
    child.setState("right");
    await frames(4);
    expect(child.dx).toSatisfy((dx) => dx > 0 && dx < 100);
    await ready();
    expect([child.dx, child.dy, child.states.getKey("absent")]).toEqual([100, 0, undefined]);
  });
});

describe("the pointer", () => {
  async function listening(settings: object, ...types: string[]) {
    const heard = [];
    const events = Object.fromEntries(types.map((type) => [type, () => heard.push(type)]));
    return { heard, ...(await one({ ...BOX, ...settings, events })) };
  }

  test("fires each of its events", async () => {
    const types = ["over", "down", "up", "toggled", "hit", "doublehit", "rightclick", "out"];
    const { heard, child, pointer } = await listening({ togglable: true }, ...types);
    for (const kind of ["move", "down", "up", "click", "dblclick", "contextmenu", "leave"])
      pointer(kind, child);
    expect(heard).toEqual(types);
  });

  test("drags a sprite, and that is no click", async () => {
    const { heard, child, pointer, ready } = await listening(
      { draggable: true },
      "dragstart",
      "drag",
      "dragstop",
      "hit",
    );
    pointer("down", child);
    for (const kind of ["move", "up", "click"]) pointer(kind, child, { point: { x: 70, y: 40 } });
    await ready();
    expect([heard, child.bounds.x, child.bounds.y]).toEqual([
      ["dragstart", "drag", "dragstop"],
      50,
      30,
    ]);
  });

  test("clicks a button, as Enter does", async () => {
    const hit = vi.fn();
    const { child, click, press, texts } = await one({
      type: "Button",
      label: { text: "Go" },
      events: { hit },
    });
    await click(child.label);
    await press("Enter", child);
    expect([texts(), hit.mock.calls.length]).toEqual([["Go"], 2]);
  });
});
