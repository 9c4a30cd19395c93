// The checks that other tests rely on must be able to fail.
import { checkLabels, expect, test } from "../support";

async function report(page, stage, markup) {
  await stage.open([]);
  await page.locator("#chart").evaluate((element, markup) => {
    element.innerHTML = `<svg width="400" height="300" font-size="14">${markup}</svg>`;
  }, markup);
  return checkLabels(stage.svg);
}

const tile = (x, width) => `<rect class="ramify-node" x="${x}" width="${width}" height="100"/>`;

test("passes labels that keep to their shapes", async ({ page, stage }) => {
  const markup = `${tile(0, 100)}${tile(100, 100)}
    <text x="5" y="20"><tspan>Rolled</tspan><tspan x="5" dy="16">oats</tspan></text>
    <text x="105" y="20">Rye</text>
    <text x="105" y="20" visibility="hidden">Hidden</text>
    <text x="5" y="200">A title</text>`;
  expect(await report(page, stage, markup)).toEqual({ count: 3, overlaps: [], spills: [] });
});

test("finds a label that leaves its tile, its circle or the drawing", async ({ page, stage }) => {
  const markup = `${tile(0, 50)}${tile(50, 100)}<text x="5" y="20">Buckwheat</text>
    <circle class="ramify-node" cx="250" cy="50" r="50"/><text x="205" y="20">Millet</text>
    <text x="380" y="200">Barley</text>`;
  expect((await report(page, stage, markup)).spills).toEqual([
    '"Buckwheat"',
    '"Millet"',
    '"Barley"',
  ]);
});

test("finds labels that collide, and not slanted ones that lie close", async ({ page, stage }) => {
  const markup = `<text x="5" y="20">Oats</text><text x="25" y="28">Rye</text>
    <g transform="translate(100 100) rotate(45)"><text>Buckwheat</text><text y="18">Sorghum</text></g>`;
  expect((await report(page, stage, markup)).overlaps).toEqual(['"Oats" and "Rye"']);
});

test("is meant to fail: it leaves a warning in the console", async ({ page, stage }) => {
  await stage.open([]);
  test.fail();
  await page.evaluate(() => console.warn("unexpected"));
});
