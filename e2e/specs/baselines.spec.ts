// A baseline is worth keeping only if a small fault fails it.
import { expect, expectMarkup, expectPicture, test } from "../support";

const EXAMPLE = "treemap/drill-down";

const FAULTS = {
  "a changed colour": () => void (chart.find(["flare", "util", "Strings"]).sprite.fill = "#8a8a8a"),
  "a shifted tile": () => void (chart.find(["flare", "util", "Strings"]).sprite.dx = 4),
};

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`${name} fails both baselines of an example`, async ({ page, stage }, { config }) => {
    test.skip(config.updateSnapshots !== "none", "It would store the fault as the baseline");
    await stage.openExample(EXAMPLE);
    await page.evaluate(fault);
    await stage.ready();
    await expect(expectPicture(page, EXAMPLE)).rejects.toThrow(/pixels .* are different/);
    await expect(expectMarkup(page, EXAMPLE)).rejects.toThrow(/whole: /);
  });
}
