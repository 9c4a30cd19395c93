import { HeadlessHost } from "@ramify/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { drawForce } from "./draw-force";

const data = {
  id: "root",
  children: [
    {
      id: "a",
      children: [
        { id: "a1", value: 4 },
        { id: "a2", value: 2, linkWith: ["c"] },
      ],
    },
    { id: "b", value: 3 },
    { id: "c", value: 1 },
  ],
};

const walk = (mark) => [mark, ...(mark.children ?? []).flatMap(walk)];

async function drawn(options = {}) {
  const host = new HeadlessHost({ width: 600, height: 400 });
  const view = drawForce(host, { data, ...options });
  onTestFinished(() => view.dispose());
  await view.whenReady();
  const withClass = (name) => walk(host.picture).filter(({ attrs }) => attrs.class === name);
  const actor = (id) => withClass("ramify-node").find(({ target }) => target.item.id === id).target;
  const centre = (id) => {
    const { x, y, width } = actor(id).bounds;
    return { x: x + width / 2, y: y + width / 2 };
  };
  const plot = () => walk(host.picture).find(({ attrs }) => attrs.role === "tree").target;
  const pointer = (kinds, target, point, more) => {
    for (const kind of kinds.split(" ")) host.listener.pointer({ kind, target, point, ...more });
    return view.whenReady();
  };
  return {
    ...{ host, view, withClass, actor, centre, plot, pointer },
    shown: () =>
      [...new Set(withClass("ramify-node").map(({ target }) => target.item.id))].join(" "),
    textIn: (name) =>
      walk(withClass(name)[0])
        .map(({ text }) => text ?? "")
        .join(""),
  };
}
const near = ({ x, y }) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

it("lights the neighbours of a node under the pointer, and shows its tooltip", async () => {
  const { actor, centre, pointer, withClass, textIn } = await drawn();
  await pointer("move", actor("a2"), centre("a2"));
  const lit = withClass("ramify-lit")[0].children.filter(
    ({ attrs }) => attrs.class === "ramify-node",
  );
  expect(lit.map(({ target }) => target.item.id)).toEqual(["a", "c", "a2"]);
  expect(textIn("ramify-tooltip")).toBe("a2: 2");
  await pointer("leave", undefined, { x: 0, y: 0 });
  expect(withClass("ramify-lit")).toEqual([]);
});

it("collapses a clicked node, through new data too, unless onClick prevents that", async () => {
  const onClick = vi.fn();
  const { view, actor, centre, pointer, shown } = await drawn({ onClick });
  await pointer("down up click", actor("a"), centre("a"));
  view.update({ data: structuredClone(data) });
  await view.whenReady();
  expect([shown(), view.viewState.collapsed]).toEqual(["root a b c", ["a"]]);
  expect(onClick.mock.calls.map(([item]) => item.id)).toEqual(["a"]);
  view.update({ onClick: (_, click) => click.preventDefault() });
  await pointer("down up click", actor("a"), centre("a"));
  expect(shown()).toBe("root a b c");
  view.viewState = {};
  await view.whenReady();
  expect(shown()).toBe("root a b c a1 a2");
});

it("holds a dragged node under the pointer, and then hands it back to the forces", async () => {
  const { actor, centre, pointer } = await drawn();
  const corner = { x: 560, y: 40 };
  await pointer("down", actor("b"), centre("b"));
  await pointer("move", actor("b"), corner);
  expect(centre("b")).toEqual(near(corner));
  await pointer("up click", actor("b"), corner);
  expect(centre("b").x).toBeLessThan(520);
});

it("zooms by the wheel where it is zoomable, and back by its button", async () => {
  const { view, actor, centre, plot, pointer, withClass } = await drawn();
  const { width } = actor("b").bounds;
  const zoom = () => actor("b").bounds.width / width;
  await pointer("wheel", plot(), centre("b"), { deltaY: -400 });
  expect(zoom()).toBe(1);
  view.update({ zoomable: true });
  await pointer("wheel", plot(), centre("b"), { deltaY: -400 });
  expect(zoom()).toBeCloseTo(2);
  await pointer("down up click", withClass("ramify-zoom-out")[0].target, { x: 590, y: 10 });
  expect([zoom(), withClass("ramify-zoom-out")]).toEqual([1, []]);
  view.zoomToDataItem("c", 3, true);
  await view.whenReady();
  expect(centre("c")).toEqual(near({ x: 300, y: 200 }));
});

it("is walked and folded by keys", async () => {
  const { host, view, plot, shown, textIn } = await drawn();
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) {
    host.listener.key({ kind: "key", key, target: plot() });
    await view.whenReady();
  }
  expect([shown(), textIn("ramify-tooltip"), host.announcement]).toEqual([
    "root a b c",
    "a: 6",
    "Collapsed a",
  ]);
});

it("takes a fill, a label, a place and an arrow for each item", async () => {
  const { view, centre, withClass } = await drawn({
    data: { ...data, fixed: true },
    fill: ({ id }) => (id === "b" ? "#00ff00" : undefined),
    label: ({ id }) => id.toUpperCase(),
    x: ({ level }) => (level ? undefined : "25%"),
    y: ({ level }) => (level ? undefined : 120),
    arrow: ({ isBranch }) => (isBranch ? "none" : "end"),
  });
  expect(centre("root")).toEqual(near({ x: 150, y: 120 }));
  expect([view.find("b").color.hex, withClass("ramify-arrows").length]).toEqual(["#00ff00", 1]);
  expect(view.toSVG()).toContain(">ROOT<");
});

it("opens a saved layout, given before its data", async () => {
  const first = await drawn({ savesLayout: true, centerStrength: 9 });
  const second = await drawn({ data: [] });
  second.view.viewState = first.view.viewState;
  second.view.update({ data });
  await second.view.whenReady();
  const { x, y } = first.centre("a1");
  expect(second.centre("a1")).toEqual({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
});
