import { menu } from "ramify-testing/every-chart";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import * as Ramify from "./index";

// As in a page's bundle, but each test starts with nothing loaded.
const page = vi.hoisted(() => ({}));
vi.mock("#optional-code", async (original) => {
  page.all = (await original()).optionalCode.loaded;
  return { optionalCode: page };
});
beforeEach(() => {
  page.loaded = undefined;
  page.load = vi.fn(async () => void (page.loaded = page.all));
});

const FUNCTIONS = Object.keys(Ramify).filter((name) => /^draw[A-Z]/.test(name));
const { data, dataFields } = menu;
const withValues = (of) => data.map((row) => ({ ...row, value: of(row.value) }));
const spelled = { dataFields, data: withValues((value) => `$${value},000`) };

const PLAIN = {
  numbers: menu,
  "digits, as a CSV parser gives them": { dataFields, data: withValues((value) => `${value}.5`) },
  "a name with a word for total inside it": {
    dataFields,
    data: [...data, { kind: "Consumer goods", dish: "Dim sumo", value: 9 }],
  },
  "a filter and categories": { ...menu, filter: { kind: ["Soup", "Tea"] }, colorBy: "kind" },
};
const FURTHER = {
  "spelled numbers": spelled,
  "a total": { dataFields, data: [...data, { kind: "Total", value: 155 }] },
  "a wrapper": { dataFields, data: { count: 6, results: data } },
  "an aggregate": { ...menu, aggregates: { value: "max" } },
  periods: {
    data: [2023, 2024].flatMap((year) => data.map((row) => ({ ...row, year }))),
    dataFields: { ...dataFields, period: "year" },
    colorByChange: true,
  },
};

function draw(name, options) {
  const view = Ramify[name]({ width: 500, height: 300 }, { onWarning() {}, ...options });
  onTestFinished(view.dispose);
  return view;
}

async function outcomeOf(view) {
  await view.whenReady();
  return [view.total, view.diagnostics, view.toSVG()];
}

describe.each(FUNCTIONS)("%s", (name) => {
  test.each(Object.entries(PLAIN))("loads nothing for %s", async (_, options) => {
    const outcome = await outcomeOf(draw(name, options));
    expect(page.load).not.toHaveBeenCalled();
    page.loaded = page.all;
    expect(outcome).toEqual(await outcomeOf(draw(name, options)));
  });

  // In a profile, a frame called "Total" is one like any other.
  const cases = Object.entries(FURTHER).filter(([is]) => is !== "a total" || !/Flame/.test(name));
  test.each(cases)("loads once for %s, and then draws the same", async (_, options) => {
    const outcome = await outcomeOf(draw(name, options));
    expect(page.load).toHaveBeenCalledOnce();
    expect(outcome).toEqual(await outcomeOf(draw(name, options)));
  });
});

test("no answer is given from data that is yet to be read", async () => {
  const view = draw("drawTreemap", menu);
  expect(view.total).toBe(155);
  view.update(spelled);
  const questions = [() => view.total, () => view.find(["Tea"]), () => view.toSVG()];
  for (const ask of questions) expect(ask).toThrow("Await view.whenReady() first");
  await view.whenReady();
  expect(view.total).toBe(155_000);
});

test("commands wait for the data that they are about", async () => {
  const onWarning = vi.fn();
  const view = draw("drawTreemap", { data: [{ name: "Other", value: 1 }], onWarning });
  await view.whenReady();
  view.update(spelled);
  view.viewState = { hidden: ["Tea/Black"] };
  view.drillTo(["Soup"]);
  await view.whenReady();
  expect(view.viewState).toMatchObject({ current: "Soup", hidden: ["Tea/Black"] });
  expect(onWarning).not.toHaveBeenCalled();
});

test("a view that is saved meanwhile, as React does when it unmounts, is the one assigned", () => {
  const view = draw("drawTreemap", spelled);
  expect(view.viewState.version).toBe(1);
  view.viewState = { current: "Soup" };
  expect(view.viewState).toMatchObject({ version: 1, current: "Soup" });
});

test("a load that fails is an error, and the next data tries again", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  page.load.mockRejectedValueOnce(new Error("offline"));
  const view = draw("drawSankey", spelled);
  await expect(view.whenReady()).rejects.toMatchObject({ code: "load-failed" });
  expect(() => view.total).toThrow("offline");
  expect(logged).toHaveBeenCalledOnce();
  logged.mockRestore();

  view.update({ data: [...spelled.data] });
  await view.whenReady();
  expect(view.total).toBe(155_000);
});
