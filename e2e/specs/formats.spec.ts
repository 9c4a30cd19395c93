import { formatCases, runFormatCase } from "ramify-testing/format-cases";
import { expect, test } from "../support";

for (const timezoneId of ["America/Los_Angeles", "Asia/Kolkata"]) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test("the formatters give every reference result", async ({ page, stage }) => {
      await stage.open();
      const results = await page.evaluate(
        `${JSON.stringify(formatCases)}.map((each) => (${runFormatCase})(Ramify, each))`,
      );
      expect(results).toEqual(formatCases.map((each) => each.expect));
    });
  });
}

test("a locale script is known by its name, and the gallery switches locales live", async ({
  page,
  stage,
}) => {
  await stage.open();
  await page.addScriptTag({ url: "/packages/core/dist/lang-scripts/ru_RU.js" });
  await stage.draw({ type: "TreeMap", language: { locale: "ru_RU" } });
  expect(await stage.texts()).toEqual(["Нет данных"]);

  await stage.openExample("locales/durations");
  await page.getByRole("button", { name: "Deutsch" }).click();
  await stage.ready();
  expect((await stage.texts()).join()).toMatch(/Start.*Sonstige\d+T \d\dStd\d+,\d%/);
});
