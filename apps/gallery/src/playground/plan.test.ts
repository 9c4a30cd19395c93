import { describe, expect, test } from "vitest";
import { planOf } from "./plan";
import { read } from "./reading";
import { answered, carriedOver, withColor, withEdit, withViewThatSuits } from "./state/edits";
import { withValue } from "./state/json";

const YEARS = `region,item,Year,sales
North,Tea,2023,1
North,Tea,2024,2
South,Jam,2023,4
South,Jam,2024,8
North,Tea,2022,16
South,Jam,2022,32`;
const SHOPS = "town,shop,kind,takings\nAsh,Oak,food,30\nAsh,Elm,toys,14\nBay,Fir,food,21";

const chosen = (config = {}, rest = {}) => ({ config: { type: "TreeMap", ...config }, ...rest });
const plan = async (content, settings) => planOf(await read({ content }), settings);

describe("a column of years", () => {
  test("is filtered by a guess, which stays beside a filter on another column", async () => {
    const { config, guessedFilters } = await plan(YEARS, chosen({ filter: { region: ["North"] } }));
    expect(config.filter).toEqual({ region: ["North"], Year: "2024" });
    expect(guessedFilters).toEqual(["Year"]);
  });

  test.each([
    [null, undefined],
    [[], undefined],
    [{ except: [2022] }, { Year: { except: [2022] } }],
    [[2022, 2023], { Year: [2022, 2023] }],
  ])("follows the choice %j, and nothing says that a year was picked", async (Year, filter) => {
    const { config, doubts } = await plan(YEARS, chosen({ filter: { Year } }));
    expect(config.filter).toEqual(filter);
    expect(JSON.stringify([config, doubts])).not.toContain("2024");
  });

  test("loses its guess when that is deleted in the editor", async () => {
    const { config } = await plan(YEARS, chosen());
    const { filter, ...edited } = config;
    expect((await plan(YEARS, withEdit(chosen(), config, edited))).config.filter).toBeUndefined();
  });

  test("keeps its one year when an answer leaves out another cell", () => {
    const next = answered(chosen(), { except: { Year: ["All"] } }, { Year: "2024", kind: "a" });
    expect(next.config.filter).toEqual({ Year: ["2024"] });
  });
});

describe("an edited config", () => {
  async function edited(edit, settings = chosen()) {
    const { config } = await plan(SHOPS, settings);
    return withEdit(settings, config, edit(config));
  }

  test("makes choices only of what was changed", async () => {
    const settings = await edited((config) => ({ ...config, fontSize: 20, data: [{ a: 1 }] }));
    expect(settings).toEqual(chosen({ fontSize: 20 }));
  });

  test("counts rows when it names no sizes, and has no key that was deleted", async () => {
    const written = { type: "Pack", dataFields: { levels: ["kind"] } };
    expect((await plan(SHOPS, await edited(() => written))).config).toEqual(written);
  });

  test("keeps a setting through a kind of chart that lacks it", async () => {
    const settings = await edited((config) => ({ ...config, maxLevels: 1, fontSize: 20, oops: 1 }));
    const flow = await plan(SHOPS, withValue(settings, "config.type", "SankeyDiagram"));
    expect(flow.config).toMatchObject({ fontSize: 20, oops: 1 });
    expect(flow.config).not.toHaveProperty("maxLevels");
    expect(flow.notes.join()).toContain("maxLevels");
    expect((await plan(SHOPS, settings)).config.maxLevels).toBe(1);
  });

  test("takes the colours over from the picker, and gives them back", async () => {
    const settings = await edited(
      (config) => ({ ...config, colorBy: "town" }),
      chosen({}, { color: "kind" }),
    );
    expect((await plan(SHOPS, settings)).config).toMatchObject({ colorBy: "town", legend: {} });
    expect((await plan(SHOPS, withColor(settings, "shop"))).config.colorBy).toBe("shop");
  });
});

test("levels that are blank or repeated are drawn once", async () => {
  const { config } = await plan(SHOPS, chosen({ dataFields: { levels: ["shop", "", "shop"] } }));
  expect(config.dataFields).toEqual({ levels: ["shop"], value: "takings" });
});

describe("new data", () => {
  const before = ["town", "shop", "kind", "takings"];
  const dataFields = { levels: ["town", "kind"], value: "takings" };
  const filter = { kind: ["food"], town: ["Ash"] };
  const settings = chosen({ dataFields, filter, subtotals: "keep" }, { color: "kind" });

  test("keeps each choice whose column it has", () => {
    expect(carriedOver(settings, before, [...before, "more"])).toBe(settings);
    expect(carriedOver(settings, before, ["town", "shop", "takings"])).toEqual(
      chosen({
        dataFields: { levels: ["town"], value: "takings" },
        filter: { town: ["Ash"] },
        subtotals: "keep",
      }),
    );
  });

  test("of other columns inherits no answer about totals", () => {
    expect(carriedOver(settings, before, ["land", "takings"])).toEqual(chosen());
  });
});

test("another kind of chart keeps the drill, and hides nothing", () => {
  const last = chosen({}, { view: { version: 1, current: "Ash", hidden: ["Bay"] } });
  const viewAfter = (path, value) => withViewThatSuits(withValue(last, path, value), last).view;
  expect(viewAfter("config.type", "Pack")).toEqual({ version: 1, current: "Ash" });
  expect(viewAfter("config.fontSize", 9)).toEqual(last.view);
});

test("each kind of chart gets the settings of a format where it takes them", async () => {
  const paths = "path,value\na.b.c,1\na.b.d,2\na.e.f,3\ng.h.i,4";
  const dotted = chosen({ type: "ForceDirectedTree", dataFields: { path: "path" } });
  const { config } = await plan(paths, dotted);
  expect([config.pathSeparator, config.series]).toEqual([undefined, { pathSeparator: "." }]);
  const tiles = await plan("a b 1\nb c 2\nc d 3", chosen());
  expect(tiles.config.dataFields).not.toHaveProperty("fromName");
});

test("a ramp of numbers leaves the links of a flow neutral", async () => {
  const links = "from,to,value,age\na,b,1,30\nb,c,2,45\nc,d,2,61";
  const { config } = await plan(links, chosen({ type: "SankeyDiagram" }, { color: "age" }));
  expect([config.links.fill]).toEqual(config.colors.list);
});
