import { checkLabels, expect, expectPicture, test } from "../support";

test.use({ viewport: { width: 375, height: 760 } });

for (const [name, needed] of [
  ["income-statement", ["Revenue", "Gross profit", "Net profit", "Tax"]],
  ["market-map", ["Technology", "Energy", "NOVA", "WOOL"]],
  ["budget", ["Schools", "Town hall", "Snow clearing"]],
]) {
  test(`${name} keeps its names on a phone`, async ({ page, stage }) => {
    await stage.openExample(`figures/${name}`);
    await expectPicture(page, `figures/${name}-phone`);
    const svg = page.locator("#stage svg");
    expect((await checkLabels(svg)).overlaps).toEqual([]);
    const text = (await svg.locator("text").allTextContents()).join().replaceAll(" ", "");
    expect(needed.filter((each) => !text.includes(each.replace(" ", "")))).toEqual([]);
  });
}
