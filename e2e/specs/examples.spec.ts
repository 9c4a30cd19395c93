import { readdirSync } from "node:fs";
import { checkLabels, expect, expectMarkup, expectPicture, test } from "../support";

function filesOf(folder, extension) {
  return readdirSync(new URL(folder, import.meta.url), { recursive: true, encoding: "utf8" })
    .filter((path) => extension.test(path))
    .map((path) => path.replace(extension, "").replaceAll("\\", "/"));
}

for (const id of filesOf("../../apps/gallery/examples", /\.tsx?$/)) {
  test(`${id} matches its baselines`, async ({ page, stage }) => {
    await stage.openExample(id);
    await expectPicture(page, id);
    await expectMarkup(page, id);
    for (const svg of await page.locator("#stage svg").all()) {
      expect((await checkLabels(svg)).overlaps).toEqual([]);
    }
  });
}
