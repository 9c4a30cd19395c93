import { CHART_TYPES, menu } from "ramify-testing/every-chart";
import { expect, expectPicture, test } from "../support";

/** What a screen reader says of the node that has the focus. */
const spoken = (page) =>
  page.evaluate(() =>
    document
      .getElementById(document.activeElement.getAttribute("aria-activedescendant"))
      ?.getAttribute("aria-label"),
  );

async function press(page, stage, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await stage.ready();
  }
}

for (const type of CHART_TYPES) {
  test(`${type} can be used with keys alone`, async ({ page, stage }) => {
    await stage.draw({ type, ...menu, legend: {} });
    await page.evaluate(() =>
      document.body.append(
        Object.assign(document.createElement("button"), { textContent: "After" }),
      ),
    );
    expect(await stage.svg.ariaSnapshot()).toMatchSnapshot(["readers", `${type}.txt`]);

    await press(page, stage, "Tab");
    expect(await spoken(page)).toMatch(/^Soup/);
    await expect(stage.svg.locator(".ramify-focus")).toBeVisible();
    await expect(stage.svg.getByRole("tooltip")).toContainText("Soup");
    await press(page, stage, "End");
    // All the nodes of a ring are siblings.
    expect(await spoken(page)).toMatch(type === "ChordDiagram" ? /^Black/ : /^Tea/);
    await press(page, stage, "m");
    expect(await spoken(page)).toMatch(/^Miso/);
    await page.evaluate((data) => (chart.data = data.toReversed()), menu.data);
    await stage.ready();
    expect(await spoken(page)).toMatch(/^Miso/);

    await press(page, stage, "Home", "c", "Enter");
    await expect(page.locator("#chart [aria-live]")).toContainText("Cake");
    await press(page, stage, /Tree$|Diagram$/.test(type) ? "Enter" : "Escape");
    expect(await spoken(page)).toMatch(/^Cake/);

    // A flame graph's colours stand for packages, which a legend does not list.
    if (type !== "FlameGraph") {
      await press(page, stage, "Tab", "Space");
      await expect(stage.svg.locator("[role=switch]:focus")).not.toBeChecked();
    }
    await press(page, stage, "Tab");
    await expect(page.getByRole("button", { name: "After" })).toBeFocused();
    await expect(stage.svg.locator(".ramify-focus")).toHaveCount(0);
  });
}

test("Tab, Right and Enter drill into a treemap's second tile, and a breadcrumb leads back", async ({
  page,
  stage,
}) => {
  await stage.draw({ type: "TreeMap", ...menu, navigationBar: {} });
  await press(page, stage, "Tab", "ArrowRight", "Enter");
  expect([await page.evaluate(() => chart.currentItem.name), await spoken(page)]).toEqual([
    "Cake",
    "Plum: 25, 55.6%",
  ]);
  await press(page, stage, "Shift+Tab", "Enter");
  expect(await page.evaluate(() => chart.currentItem)).toBeUndefined();
  await expect(stage.svg.getByRole("tree")).toBeFocused();
});

test("keys reach a node with no element, and a reader is given only the row around it", async ({
  page,
  stage,
}) => {
  await stage.draw({
    type: "TreeMap",
    data: Array.from({ length: 20_000 }, (_, i) => ({ name: `n${i}`, value: 1 })),
  });
  await press(page, stage, "Tab", "End", "ArrowLeft");
  expect(await spoken(page)).toMatch(/^n19998:/);
  expect(await stage.svg.getByRole("treeitem").count()).toBeLessThan(50);
});

test("reduced motion turns transitions off", async ({ page, stage }) => {
  await stage.draw({ type: "TreeMap", ...menu, transitionDuration: 3_600_000 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await stage.click(["Soup", "Leek"]);
  expect((await stage.bounds(["Soup"])).width).toBe(800);
});

test("forced colours outline the tiles against the system's background", async ({
  page,
  stage,
}) => {
  await stage.draw({ type: "TreeMap", ...menu });
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  await expect(stage.svg.locator(".ramify-node").first()).toHaveAttribute("stroke", "#ffffff");
});

test("the auto theme follows the user's preference, unless the page has chosen", async ({
  page,
  stage,
}) => {
  await stage.draw({ type: "TreeMap", ...menu });
  await page.evaluate(() => Ramify.useTheme(Ramify.themes.auto));
  const tile = stage.svg.locator(".ramify-node").first();
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(tile).toHaveAttribute("stroke", "#16191f");
  await page.evaluate(() => (document.documentElement.style.colorScheme = "light"));
  await expect(tile).toHaveAttribute("stroke", "#ffffff");
});

const LOOKS = {
  dark: { theme: "dark" },
  patterns: { theme: "patterns" },
  "right-to-left": { dir: "rtl" },
  phone: { width: 340 },
};

for (const [name, look] of Object.entries(LOOKS)) {
  test(`every chart matches its ${name} baseline`, async ({ page, stage }) => {
    await page.setViewportSize({ width: look.width ? 4 * (look.width + 10) : 1600, height: 965 });
    await stage.open();
    await page.evaluate(
      ([types, menu, { theme, dir = "ltr" }]) => {
        document.body.style.cssText =
          "display: grid; grid-template: repeat(3, 315px) / repeat(4, 1fr); gap: 10px";
        document.body.replaceChildren();
        document.dir = dir;
        const configs = [
          ...types.map((type) => ({ type })),
          { type: "TreeMap", navigationBar: {}, currentItem: ["Soup"] },
        ];
        const themes = [Ramify.themes[theme] ?? {}];
        globalThis.charts = configs.map((config) =>
          Ramify.createFromConfig(
            { ...menu, ...config, themes, legend: {} },
            document.body.appendChild(document.createElement("div")),
          ),
        );
      },
      [CHART_TYPES, menu, look],
    );
    await stage.ready();
    await expectPicture(page, `looks/${name}`);
  });
}
