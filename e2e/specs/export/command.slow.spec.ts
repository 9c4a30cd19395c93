import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "../../support";
import { ramify } from "./command";

const NAMES = [
  "</script><script>alert(1)//",
  "<!--<script>",
  "a&amp;b ]]>",
  "[0-18) {value}",
  "$& `${x}`",
];
const rows = (names) =>
  JSON.stringify(names.map((name, i) => ({ group: `G${i % 2}`, name, n: 1000.5 })));
const flags = ["--levels", "group,name", "--value", "n"];

test("the HTML file is a live chart that loads nothing, and names stay text", async ({
  page,
  stage,
}, info) => {
  const file = info.outputPath("chart.html");
  const look = ["--title", "</title>&", "--theme", "dark", "--locale", "de_DE", "--format", "html"];
  writeFileSync(file, ramify(["treemap", ...flags, ...look], rows(NAMES)));
  const requests = [];
  page.on(
    "request",
    (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()),
  );
  await page.goto(pathToFileURL(file).href);
  await stage.ready();
  // A tile shows its value on a line below its name.
  expect(await stage.texts()).toEqual(expect.arrayContaining(NAMES.map((name) => `${name}1.000`)));
  expect(await page.title()).toBe("</title>&");

  await stage.click(["G1", NAMES[1]]);
  expect(await page.evaluate(() => [chart.currentItem.name, chart.surfaceColor.hex])).toEqual([
    "G1",
    "#16191f",
  ]);
  await stage.hover(["G1", NAMES[1]]);
  await expect(page.locator(".ramify-tooltip")).toContainText("1.000,5");
  await page.locator(".ramify-export").click();
  await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "PNG" }).click(),
  ]);
  expect(requests).toHaveLength(1);
});

for (const command of ["sunburst", "voronoi", "tree", "sankey", "chord", "force"]) {
  test(`the live ${command} of an HTML file takes the place of its picture`, async ({
    page,
    stage,
  }, info) => {
    const file = info.outputPath("chart.html");
    writeFileSync(
      file,
      ramify([command, ...flags, "--legend", "--format", "html"], rows(["a", "b"])),
    );
    await page.goto(pathToFileURL(file).href);
    await stage.ready();
    await expect(page.locator("svg")).toHaveCount(1);
    await expect(page.getByRole("switch", { name: "G1" })).toBeVisible();
  });
}

for (const command of ["treemap", "sunburst", "partition", "pack", "tree", "sankey", "force"]) {
  test(`${command} is well-formed XML whatever the names hold, and resvg draws it`, async ({
    page,
  }) => {
    // As groups, the names are in the legend even where their labels find no room.
    const names = [...NAMES, "nul\0 esc\x1b", "lone \ud800 \uffff", '"quoted"'];
    const input = JSON.stringify(names.map((group) => ({ group, name: "a", n: 1 })));
    const args = [command, ...flags, "--legend"];
    const parsed = await page.evaluate((svg) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      return { error: root.querySelector("parsererror")?.textContent, text: root.textContent };
    }, ramify(args, input).toString());
    expect(parsed).toEqual({ error: undefined, text: expect.stringContaining("nul") });
    expect(ramify([...args, "--format", "png"], input).length).toBeGreaterThan(5000);
  });
}

test("the HTML file shows an aggregate without holding the rows behind it", async ({
  page,
  stage,
}, info) => {
  const file = info.outputPath("staff.html");
  const staff = "name,dept,age,salary\nAnnika,Ops,31,30\nBoris,Ops,46,14\nCyril,Law,52,21\n";
  const config = {
    aggregates: { age: "mean" },
    seriesTemplates: { 0: { labels: { text: "{name} {value} {age}" } } },
  };
  const args = ["--levels", "dept", "--value", "salary", "--config", JSON.stringify(config)];
  const html = ramify(["treemap", ...args, "--format", "html"], staff);
  writeFileSync(file, html);
  await page.goto(pathToFileURL(file).href);
  await stage.ready();
  expect(await stage.texts()).toEqual(expect.arrayContaining(["Ops 44 38.5", "Law 21 52"]));
  expect(`${html}`).not.toMatch(/Annika|Boris|Cyril/);
});
