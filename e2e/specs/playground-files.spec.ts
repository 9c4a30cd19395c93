import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { CASE_TOTALS } from "ramify-testing/cases/totals";
import { expect, test } from "../support";
import { drop, settled, texts } from "../support/playground";

const caseFile = (path) => [
  ...readFileSync(new URL(`../../testing/cases/${path}`, import.meta.url)),
];

test.beforeEach(async ({ page }) => {
  await page.goto("/gallery/playground.html");
  await settled(page);
});

for (const type of new Set(CASE_TOTALS.map(([, type]) => type))) {
  test(`every case for a ${type} has the command's total`, async ({ page }) => {
    test.slow();
    for (const [path, , total] of CASE_TOTALS.filter((each) => each[1] === type)) {
      // Each file starts from a total that none has.
      await page.getByLabel("CSV or JSON text").fill("from,to,value\na,b,0.125");
      await page.locator(`#types label:has(input[value=${type}])`).click();
      await expect(page.locator("#total")).toHaveText("Total: 0.125");
      await settled(page);
      await drop(page, basename(path), caseFile(path));
      await expect
        .soft(page.locator("#total"), path)
        .toHaveText(`Total: ${total.toLocaleString("en")}`);
    }
  });
}

test("the picture says what it measures", async ({ page }) => {
  await drop(page, "bank.csv", caseFile("more-files/balance-as-size.csv"));
  await expect(page.locator("#total")).toHaveText("Total: 1,300");
  expect(await texts(page)).toContain("Debit by Details");
});

test("a column of sizes with no ground is a question", async ({ page }) => {
  const rows = Array.from({ length: 30 }, (_, i) => `City ${i},${34.5 + (i % 10)}`);
  await page.getByLabel("CSV or JSON text").fill(["city,value", ...rows].join("\n"));
  await settled(page, "asking");
  await page.getByRole("button", { name: "Count the rows" }).click();
  await expect(page.locator("#total")).toHaveText("Total: 30");
});

test("tables side by side are refused, with the cause", async ({ page }) => {
  await page.getByLabel("CSV or JSON text").fill("Town,Cost,Town,Cost\nAsh,5,Elm,7\nOak,9,Yew,2");
  await settled(page, "asking");
  await expect(page.getByRole("alert")).toContainText("it has tables side by side");
  await expect(page.getByRole("alert")).not.toContainText("dataFields");
  await expect(page.locator("#stage svg")).toHaveCount(0);
});

test("a doubtful total is a question, whose answers are buttons", async ({ page }) => {
  await page.getByLabel("CSV or JSON text").fill("Area,People\nWorld,95\nAsia,60\nEurope,20");
  await settled(page, "asking");
  await expect(page.getByRole("alert")).toContainText('"World" (95) may be a total');
  await expect(page.locator("#stage svg")).toHaveCount(0);

  await page.getByRole("button", { name: 'Leave out "World"' }).click();
  await expect(page.locator("#total")).toHaveText("Total: 80");
  await expect(page.getByLabel("Config, as JSON")).toHaveValue(/"except"/);
  await expect(page.locator("#preview .left-out")).toHaveText([/World/]);
  await page.getByRole("button", { name: "Share settings" }).click();
  await expect(page.locator("#linked")).toContainText("names this value: World");

  await page.getByLabel("Filter", { exact: true }).selectOption("All rows");
  await page.getByRole("button", { name: "Draw every row" }).click();
  await expect(page.locator("#total")).toHaveText("Total: 175");
  await expect(page.getByRole("log")).toBeEmpty();
});

test("a parent below its children is a question, which its answer ends", async ({ page }) => {
  const text = "id,parent,cost\nAl,,500\nBo,Al,90\nCy,Al,80\nDi,Bo,60\nEd,Bo,70\nFay,Cy,20";
  await page.getByLabel("CSV or JSON text").fill(text);
  await settled(page, "asking");
  await expect(page.getByRole("alert")).toContainText('"Bo" (90) is below');
  await expect(page.locator("#guess")).not.toContainText("taken as a total");

  await page.getByRole("button", { name: /gives 820/ }).click();
  await expect(page.locator("#total")).toHaveText("Total: 820");
  await expect(page.getByLabel("Config, as JSON")).toHaveValue(/"parentValues": "remainder"/);
});

test("the preview marks a pivot table's totals, and not the rows that were filled", async ({
  page,
}) => {
  const text = "Dept,Item,Cost\nParks,Mow,30\n,Trees,20\nRoads,Tar,70\n,Signs,10\nTotal,,130";
  await page.getByLabel("CSV or JSON text").fill(text);
  await expect(page.locator("#total")).toHaveText("Total: 130");
  await expect(page.locator("#preview .left-out")).toHaveText([/5total row/]);
});

test("rows that flow through three columns count once", async ({ page }) => {
  await page.locator("#types").getByText("Sankey").click();
  await page.getByLabel("CSV or JSON text").fill("a,b,c\nx,p,u\nx,q,v\ny,p,v\ny,q,u");
  await expect(page.locator("#total")).toHaveText("Total: 4");
});
