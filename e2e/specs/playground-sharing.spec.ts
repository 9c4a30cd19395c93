import { expect, test } from "../support";
import { fill, pick, settled, tick } from "../support/playground";

const STAFF = `name,dept,tax,salary
Annika,Ops,TX-101,30
Boris,Ops,TX-202,14
Cyril,Law,TX-303,21
,Law,TX-404,6
`;
const BY_DEPT = { type: "TreeMap", dataFields: { levels: ["dept"], value: "salary" } };

async function share(page) {
  await page.getByRole("button", { name: "Share settings" }).click();
  await expect(page.locator("#linked")).toContainText("Copied");
  return {
    link: decodeURIComponent(await page.getByLabel("Link", { exact: true }).inputValue()),
    said: await page.locator("#linked").textContent(),
  };
}

test.beforeEach(async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/gallery/playground.html");
  await settled(page);
  await fill(page, "CSV or JSON text", STAFF);
});

test("a link says which of the table's values it names", async ({ page }) => {
  expect((await share(page)).said).toBe("Copied. It holds no data.");
  await pick(page, { Filter: "name" });
  await tick(page, "name", "Boris");
  expect((await share(page)).said).toMatch(/names this value: Boris\.$/);
  const viewState = { hidden: ["Law"] };
  await fill(page, "Config, as JSON", { ...BY_DEPT, viewState, data: [{ name: "Cyril" }] });
  const { link, said } = await share(page);
  expect(said).toContain("Law");
  expect(link).not.toContain("Cyril");
});

test("a pasted table's decimal mark is that of the whole table, or of the config", async ({
  page,
}) => {
  const lines = [
    "Rent\t1.200 €\t6,7%",
    "Tax\t3.450 €\t19,2%",
    "Pay\t12.500 €\t69,6%",
    "Tea\t800 €\t4,5%",
  ];
  await fill(page, "CSV or JSON text", ["Item\tAmount\tShare", ...lines].join("\n"));
  await expect(page.locator("#total")).toHaveText("Total: 17,950");
  await expect(page.locator("#messages")).toBeEmpty();
  const dataFields = { levels: ["Item"], value: "Amount" };
  await fill(page, "Config, as JSON", { type: "TreeMap", dataFields, decimalSeparator: "." });
  await expect(page.locator("#total")).toHaveText("Total: 817.15");
});

test("all but blanks lists no names, in a link or in the command", async ({ page }) => {
  await fill(page, "Config, as JSON", { ...BY_DEPT, fillDown: false });
  await pick(page, { Filter: "name", "The ticked values": "Leave out" });
  await tick(page, "name", "(blank)");
  await expect(page.locator("#total")).toHaveText("Total: 65");
  const { link, said } = await share(page);
  expect([link, said]).toEqual([
    expect.not.stringMatching(/Annika|Boris/),
    "Copied. It holds no data.",
  ]);
  await page.locator("#targets").getByText("Command").click();
  await expect(page.locator(".source code")).not.toContainText("Annika");
});

test("the code holds only what the chart shows", async ({ page }) => {
  await fill(page, "Config, as JSON", { ...BY_DEPT, filter: { dept: "Ops" } });
  for (const target of await page.locator("#targets input").all()) {
    await target.check({ force: true });
    const code = await page.locator(".source code").textContent();
    expect(code).not.toMatch(/Annika|TX-|Law|\b30\b/);
    if ((await target.inputValue()) !== "command") expect(code).toContain('"salary": 44');
  }
});
