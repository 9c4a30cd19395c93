import AxeBuilder from "@axe-core/playwright";
import { corpusCSV, expect, harvest, test } from "../support";

async function withTable(page, stage, config, settings = {}) {
  await stage.open();
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("div"), { id: "table" })),
  );
  await stage.draw({
    ...config,
    children: [{ type: "DataTable", container: "table", ...settings }],
  });
}
const names = (page) => page.getByRole("rowheader");
const press = (page, name) =>
  page.locator("#table").getByRole("button", { name, exact: true }).click();

const data = [
  { group: "Grain", name: "<b>Oats</b>", value: "$60", change: 1 },
  { group: "Grain", name: "Rye", value: "$1,030", change: -2 },
  { group: "Roots", name: "Beet", value: "$4,000", change: 3 },
];
const crops = { type: "TreeMap", data, dataFields: { levels: ["group", "name"] }, title: "Crops" };

test("a table sorts siblings, follows the drill, and passes axe", async ({ page, stage }) => {
  await withTable(
    page,
    stage,
    { ...crops, numberFormatter: { compact: true }, aggregates: { change: "sum" } },
    { fields: ["change"] },
  );
  await expect(names(page)).toHaveText(["Roots", "Beet", "Grain", "Rye", "<b>Oats</b>"]);
  await expect(
    page.getByRole("table", { name: "Crops" }).getByRole("row").nth(3).getByRole("cell"),
  ).toHaveText(["$1,090", "21.4%", "-1"]);
  await press(page, "Name");
  await expect(names(page)).toHaveText(["Grain", "<b>Oats</b>", "Rye", "Roots", "Beet"]);
  await expect(page.getByRole("columnheader", { name: "Name" })).toHaveAttribute(
    "aria-sort",
    "ascending",
  );
  await expect(page.getByRole("button", { name: "Name" })).toBeFocused();
  await press(page, "Grain");
  await expect(names(page)).toHaveText(["<b>Oats</b>", "Rye"]);
  expect(await page.evaluate(() => chart.currentItem.name)).toBe("Grain");
  expect((await new AxeBuilder({ page }).include("#table").analyze()).violations).toEqual([]);
  await page.evaluate(() => chart.drillTo("Roots"));
  await expect(names(page)).toHaveText(["Beet"]);
  await page.evaluate(() => chart.dispose());
  await expect(page.locator("#table")).toBeEmpty();
});

test("a table of 100,000 items shows a page, and turns to the selection", async ({
  page,
  stage,
}) => {
  await withTable(page, stage, { ...harvest, selectable: "single" });
  await page.evaluate(
    () =>
      void (chart.data = Array.from({ length: 1e5 }, (_, i) => ({
        name: `n${i}`,
        value: 1e5 - i,
      }))),
  );
  await expect(page.locator("#table [role=status]")).toHaveText("1 to 50 of 100,000");
  await press(page, "Next");
  await expect(names(page).first()).toHaveText("n50");
  await page.evaluate(() => void (chart.selection = ["n77777"]));
  await expect(page.locator("tr[aria-current] th")).toHaveText("n77777");
  await press(page, "n77778");
  expect(await page.evaluate(() => chart.selection)).toEqual(["n77778"]);
});

test("the table of a flow lists its links", async ({ page, stage }) => {
  await withTable(page, stage, {
    type: "SankeyDiagram",
    data: [{ from: "Oats", to: "Mill", value: 3 }],
  });
  await expect(page.getByRole("row").last().locator("th, td")).toHaveText([
    "Oats",
    "Mill",
    "3",
    "100.0%",
  ]);
});

for (const type of ["TreeMap", "Sunburst", "Pack"]) {
  test(`notes on a ${type} cover no label, as the browser measures them`, async ({
    page,
    stage,
  }) => {
    const children = ["Asia/India", "Europe/Poland", "Africa"].map((target) => ({
      type: "Annotation",
      target,
      text: "{name} has {value} people",
    }));
    await stage.draw({
      type,
      data: corpusCSV("gapminder-2007.csv"),
      dataFields: { levels: ["continent", "country"], value: "pop" },
      children,
    });
    const covered = await page.evaluate(() => {
      const notes = [...document.querySelectorAll(".ramify-annotation")];
      const labels = [...document.querySelectorAll("svg text")].filter(
        (text) => !notes.some((note) => note.contains(text)),
      );
      const covers = (note, text) => {
        const box = note.getBoundingClientRect();
        return Array.from({ length: text.getNumberOfChars() }, (_, i) =>
          text.getExtentOfChar(i),
        ).some(({ x, y, width, height }) => {
          const middle = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(
            text.getScreenCTM(),
          );
          return (
            middle.x > box.left &&
            middle.x < box.right &&
            middle.y > box.top &&
            middle.y < box.bottom
          );
        });
      };
      return notes.map((note) =>
        labels.filter((text) => covers(note, text)).map((text) => text.textContent),
      );
    });
    expect(covered).toEqual([[], [], []]);
  });
}
