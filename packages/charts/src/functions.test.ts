import { takeConsole } from "ramify-testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as Ramify from "./index";

const SIZE = { width: 900, height: 600 };
const sales = [
  { region: "North", city: "Leeds", revenue: 5000 },
  { region: "North", city: "York", revenue: 4000 },
  { region: "South", city: "Bath", revenue: 3500 },
  { region: "South", city: "Hove", revenue: 3000 },
];
const dataFields = { levels: ["region", "city"], value: "revenue" };
const NAMES = Object.keys(Ramify).filter((name) => /^draw[A-Z]/.test(name));
const DRILLING = ["drawTreemap", "drawSunburst", "drawPartition", "drawPack", "drawVoronoi"];

const walk = (mark) => (mark ? [mark, ...(mark.children ?? []).flatMap(walk)] : []);
const textOf = (mark) => mark.text ?? mark.children?.map(textOf).join(" ") ?? "";

const pathTo = (name) => [sales.find(({ city }) => city === name)?.region ?? [], name].flat();

async function drawn(drawName, options = {}) {
  const host = new Ramify.HeadlessHost(SIZE);
  const view = Ramify[drawName](host, { data: sales, dataFields, ...options });
  onTestFinished(() => view.dispose());
  await view.whenReady();
  const marks = () => walk(host.picture);
  const textsIn = (mark) =>
    walk(mark)
      .filter(({ tag }) => tag === "text")
      .map(textOf);
  const markOf = (name) =>
    marks().findLast(({ tag, target }) => tag !== "text" && target?.item === view.find(idOf(name)));
  const idOf = (name) => (/Sankey|Chord/.test(drawName) ? name : pathTo(name));
  const send = (kinds, target) => {
    const { x = 0, y = 0, width = 0, height = 0 } = target?.bounds ?? {};
    const point = { x: x + width / 2, y: y + height / 2 };
    for (const kind of kinds) host.listener.pointer({ kind, target, point });
    return view.whenReady();
  };
  return {
    ...{ host, view, marks, markOf, send },
    texts: () => textsIn(host.picture),
    tooltip: () => textsIn(marks().find(({ attrs }) => attrs.class === "ramify-tooltip")).join(),
    hover: (name?) => (name ? send(["move"], markOf(name).target) : send(["leave"], undefined)),
    click: (name) => send(["down", "up", "click"], markOf(name).target),
  };
}

describe.each(NAMES)("%s", (name) => {
  test("draws at a size with no page, with the true total", async () => {
    const total = { region: "Total", city: "", revenue: 15_500 };
    // A profile's frames are never taken for totals unless that is asked for.
    const reading = { dataFields, ...(name === "drawFlameGraph" && { subtotals: "auto" }) };
    const view = Ramify[name](SIZE, { data: [...sales, total], ...reading, onWarning() {} });
    await view.whenReady();
    expect(view.total).toBe(15_500);
    expect(view.find("North").value).toBe(9000);
    expect(view.diagnostics).toMatchObject([{ code: "total-row" }]);
    expect(view.toSVG()).toMatch(/^<svg [^>]*width="900" height="600"[^]*North/);
    view.dispose();
    view.dispose();
  });

  test("changes only the options that an update names, and unsets one by undefined", async () => {
    const { view, texts } = await drawn(name, { label: (item) => `~${item.name}` });
    view.update({ data: sales.slice(0, 2).concat({ region: "East", city: "Ely", revenue: 7000 }) });
    await view.whenReady();
    expect([view.total, view.find("South")]).toEqual([16_000, undefined]);
    expect(texts().join()).toMatch(/~(East|Ely)/);
    view.update({ label: undefined });
    await view.whenReady();
    expect(texts().join()).not.toContain("~");
    view.update({ label: false });
    await view.whenReady();
    expect(texts().join()).not.toMatch(/East|Ely/);
  });

  test("asks fill and label once for each item, and not again on a hover", async () => {
    const fill = vi.fn((item) => (item.name === "Leeds" ? "teal" : undefined));
    const label = vi.fn((item) => item.name);
    const { markOf, hover } = await drawn(name, { fill, label });
    expect(walk(markOf("Leeds")).map(({ attrs }) => attrs.fill)).toContain("#008080");
    await hover("York");
    for (const { mock } of [fill, label]) {
      const items = mock.calls.map(([item]) => item);
      expect(items.length).toBeGreaterThan(3);
      expect(new Set(items).size).toBe(items.length);
    }
  });

  test("keeps what a function gives as text", async () => {
    const text = "[b]{x}<i>";
    const { view, hover, tooltip } = await drawn(name, { label: () => text, tooltip: () => text });
    expect(view.toSVG()).toContain("[b]{x}&#60;i&#62;");
    expect(view.toSVG()).not.toContain("<i>");
    await hover("Leeds");
    expect(tooltip()).toBe(text);
  });

  test.each([
    [{ style: "currency", currency: "EUR", maximumFractionDigits: 0 }, "€5,000"],
    [(value) => `${value / 1000} t`, "5 t"],
  ])("prints amounts by format %#", async (format, printed) => {
    const { hover, tooltip } = await drawn(name, { format });
    await hover("Leeds");
    expect(tooltip()).toContain(printed);
  });

  test("takes markup for its tooltip, or false for none", async () => {
    const { view, hover, tooltip } = await drawn(name, { tooltip: "{name} = {value}" });
    await hover("Leeds");
    expect(tooltip()).toBe("Leeds = 5,000");
    view.update({ tooltip: false });
    await view.whenReady();
    expect(tooltip()).toBe("");
  });

  test("tells of hovers, clicks and selections", async () => {
    const [onHover, onClick, onSelect] = [vi.fn(), vi.fn(), vi.fn()];
    const options = { onHover, onClick, onSelect, selectable: "single" };
    const { view, hover, click } = await drawn(name, options);
    await hover("Leeds");
    await hover();
    expect(onHover.mock.calls.map(([item]) => item?.name)).toEqual(["Leeds", undefined]);
    await click("York");
    const [[york]] = onClick.mock.calls;
    expect([york.name, york.rows]).toEqual(["York", [sales[1]]]);
    expect(onSelect.mock.calls).toEqual([[[york.id], [york]]]);
    expect(view.selection).toEqual([york.id]);
    view.selection = [];
    expect(view.viewState.selection).toBeUndefined();
  });

  test("names a wrong or unknown option, and draws without it", async () => {
    const onWarning = vi.fn();
    const { view } = await drawn(name, { fil: "red", dark: "yes", format: 3, onWarning });
    expect(onWarning.mock.calls.map(([{ message }]) => message)).toEqual([
      expect.stringMatching(/^fil is not a known option.*"fill"/),
      expect.stringMatching(/^dark is "yes"/),
      expect.stringMatching(/^format is 3/),
    ]);
    expect(view.total).toBe(15_500);
  });

  test("warns in the console when nothing listens", async () => {
    await drawn(name, { data: [...sales, { region: "West", city: "Truro", revenue: "lots" }] });
    expect(takeConsole().join()).toContain("lots");
  });

  test("rejects for data that cannot be drawn, and recovers with the next", async () => {
    const view = Ramify[name](SIZE, { data: sales, dataFields, limits: { nodes: 2, links: 2 } });
    onTestFinished(() => view.dispose());
    await expect(view.whenReady()).rejects.toThrow("raise limits.");
    expect(() => view.toSVG()).toThrow("raise limits.");
    takeConsole();
    view.update({ limits: undefined });
    await view.whenReady();
    expect(view.total).toBe(15_500);
  });

  test("follows the size of its host", async () => {
    const { host, view } = await drawn(name);
    host.change({ width: 500, height: 350 });
    await view.whenReady();
    expect(view.toSVG()).toContain('width="500" height="350"');
  });

  test("refuses options that are no object, and a size that is none", () => {
    expect(() => Ramify[name](SIZE, sales)).toThrow("Expected an object, such as { data: rows }");
    expect(() => Ramify[name]({ width: 0 }, { data: sales })).toThrow("{ width, height }");
  });
});

describe.each(DRILLING)("%s drills", (name) => {
  test("by a click, by drillTo and by its breadcrumbs, and keeps the drill through new data", async () => {
    const { view, click, marks, send } = await drawn(name);
    await click(/Sunburst|Partition/.test(name) ? "North" : "Leeds");
    expect(view.viewState.current).toBe("North");
    view.update({ data: sales.map((row) => ({ ...row, revenue: 1 })) });
    await view.whenReady();
    expect(view.viewState.current).toBe("North");
    const home = marks().findLast((mark) => mark.target && textOf(mark).trim() === "Home");
    await send(["down", "up", "click"], home.target);
    expect(view.viewState.current).toBeFalsy();
    view.drillTo(["South"]);
    expect(view.viewState.current).toBe("South");
  });

  test("by the keyboard", async () => {
    const { view, host, marks } = await drawn(name);
    const { target } = marks().find(({ attrs }) => attrs.role === "tree");
    host.focus(target);
    host.listener.key({ kind: "key", key: "Enter", target });
    await view.whenReady();
    expect(view.viewState.current).toBe("North");
    host.listener.key({ kind: "key", key: "Escape", target });
    expect(view.viewState.current).toBeFalsy();
  });
});

test("drawFlameGraph prints the sign of a negative frame", async () => {
  const data = [sales[0], { ...sales[1], revenue: -4000 }];
  const { texts } = await drawn("drawFlameGraph", { data });
  expect(texts().join()).toContain("-4,000");
});

test("drawTree gives no numbers in the tooltip of a tree that has none", async () => {
  const { hover, tooltip } = await drawn("drawTree", {
    dataFields: { levels: dataFields.levels, value: false },
  });
  await hover("York");
  expect(tooltip()).toBe("North / York");
});
