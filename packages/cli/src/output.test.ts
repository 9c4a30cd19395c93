import { execSync } from "node:child_process";
import {
  chownSync,
  linkSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Resvg } from "@resvg/resvg-js";
import { renderToSVG } from "@ramify/charts";
import { expect, onTestFinished, test } from "vitest";
import { fontFile, renderPNG } from "./png";
import { writeOutput } from "./write-output";

const COMMAND = `node ${fileURLToPath(new URL("../dist/ramify.js", import.meta.url))}`;

function folder() {
  const path = mkdtempSync(join(tmpdir(), "ramify-output-"));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return (name = "") => join(path, name);
}

test("a file keeps its other names and its owner, and a dangling link gets its file", async () => {
  const at = folder();
  for (const name of ["a", "owned"]) writeFileSync(at(name), "old", { mode: 0o640 });
  linkSync(at("a"), at("twin"));
  symlinkSync("target", at("link"));
  if (process.getuid() === 0) chownSync(at("owned"), 1234, 1234);
  const { uid, mode } = statSync(at("owned"));
  for (const name of ["a", "link", "owned"]) await writeOutput(at(name), "new");
  expect(["twin", "target", "owned"].map((name) => readFileSync(at(name), "utf8"))).toEqual([
    "new",
    "new",
    "new",
  ]);
  expect(statSync(at("owned"))).toMatchObject({ uid, mode });
  expect([lstatSync(at("link")).isSymbolicLink(), readdirSync(at()).length]).toEqual([true, 5]);
});

test("output to /dev/stdout is appended to a log, and is the same in any locale", () => {
  const at = folder();
  const numberFormatter = { numberFormat: { maximumFractionDigits: 1 } };
  writeFileSync(
    at("chart.json"),
    JSON.stringify({ type: "TreeMap", data: [{ name: "A", value: 1234.5 }], numberFormatter }),
  );
  writeFileSync(at("log"), "earlier\n");
  for (const LC_ALL of ["en_US.UTF-8", "de_DE.UTF-8"])
    execSync(`${COMMAND} render chart.json --format svg -o /dev/stdout >> log`, {
      cwd: at(),
      env: { ...process.env, LC_ALL },
      stdio: "ignore",
    });
  expect(readFileSync(at("log"), "utf8")).toMatch(/^earlier\n(<svg.*1,234\.5.*<\/svg>\n?)\1$/s);
});

test("a label from the right stays on its own tile in a PNG", async () => {
  const data = [
    { name: "שלום עולם (1)", value: 1 },
    { name: " ", value: 1 },
  ];
  const svg = await renderToSVG(
    {
      type: "TreeMap",
      subtotals: "keep",
      data,
      seriesTemplates: { 0: { labels: { textAlign: "end" } } },
    },
    { width: 400, height: 100 },
  );
  const textOnly = svg.replace(/<path[^>]*>/g, "");
  const { x, width } = new Resvg(textOnly, {
    font: {
      fontFiles: [fontFile("400Regular")],
      loadSystemFonts: false,
      defaultFontFamily: "Arimo",
    },
  }).getBBox();
  expect([x > 100, x + width < 200]).toEqual([true, true]);
});

test("a character that no font can draw is named", async () => {
  const warnings = [];
  const size = { width: 400, height: 100 };
  await renderPNG(
    await renderToSVG({ type: "TreeMap", data: [{ name: "Zoë \u{10fff0}", value: 1 }] }, size),
    1,
    (text) => warnings.push(text),
  );
  expect(warnings).toEqual([expect.stringContaining("No font here can draw \u{10fff0},")]);
});
