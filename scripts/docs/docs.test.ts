import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { runInThisContext } from "node:vm";
import { HeadlessHost } from "@ramify/core";
import { takeConsole } from "ramify-testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { anchorsOf, fencesOf, localLinksOf } from "./markdown";
import { programOf, statementsOf } from "./program";

const root = join(import.meta.dirname, "../..");
const read = (path: string) => readFileSync(join(root, path), "utf8");

/** Runs a page's `js` examples. A container's id stands for a new headless host. */
async function runExamples(page: string, filename = "page.md") {
  const fences = fencesOf(page);
  const charts = [];
  const headless =
    (make, at: number) =>
    (...args) => {
      const chart = make(
        ...(typeof args[at] === "string" ? args.with(at, new HeadlessHost()) : args),
      );
      onTestFinished(() => chart.dispose());
      charts.push(chart);
      return chart;
    };

  async function load(name: string) {
    const [, folder, file = "index"] = /^@ramify\/([\w-]+)(?:\/(.+))?$/.exec(name) ?? [];
    const exported = await import(folder ? join(root, `packages/${folder}/src/${file}.ts`) : name);
    if (!exported.createFromConfig) return exported;
    return {
      ...exported,
      create: headless(exported.create, 0),
      createFromConfig: headless(exported.createFromConfig, 1),
      useTheme(theme) {
        exported.useTheme(theme);
        onTestFinished(() => exported.unuseTheme(theme));
      },
    };
  }

  async function settle(line: number, warnings: string[]) {
    for (const chart of charts) await (chart.whenReady?.() ?? chart.scene?.atRest());
    expect(takeConsole(), `The warnings of ${filename}:${line}`).toEqual(
      warnings.map((text) => expect.stringContaining(text)),
    );
  }

  vi.stubGlobal("fetch", async (url) => {
    const name = basename(new URL(url, "http://localhost/").pathname);
    const dataset = `apps/gallery/node_modules/vega-datasets/data/${name}`;
    const shown = fences.find(({ info }) => info[1] === name)?.code;
    const body = shown ?? (existsSync(join(root, dataset)) ? read(dataset) : undefined);
    return new Response(body, { status: body ? 200 : 404 });
  });
  onTestFinished(() => void vi.unstubAllGlobals());

  const examples = fences.filter(({ info }) => info[0] === "js");
  for (const { code } of examples.filter(({ info }) => info[1] === "browser"))
    runInThisContext(`async () => {${statementsOf(code)}}`, { filename });
  const globals = {
    Ramify: await load("@ramify/charts"),
    console: { ...console, log() {} },
    docs: { load, settle, expect },
  };
  const runnable = examples.filter(({ info }) => info[1] !== "browser");
  await runInThisContext(programOf(runnable, Object.keys(globals)), { filename })(globals);
}

function brokenLinks(page: string, path: string): string[] {
  return localLinksOf(page).filter((link) => {
    const [file, anchor] = link.split("#");
    const target = join(dirname(path), decodeURI(file));
    if (!existsSync(join(root, target))) return true;
    return anchor && !anchorsOf(file ? read(target) : page).includes(anchor);
  });
}

const pages = [".", "docs"].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name)),
);

describe.each(pages)("%s", (path) => {
  const page = read(path);

  test("links only to files and headings that exist", () => {
    expect(brokenLinks(page, path)).toEqual([]);
  });

  if (fencesOf(page).some(({ info }) => info[0] === "js"))
    test("has examples that run and give what they state", () => runExamples(page, path));
});

describe("the check itself", () => {
  const pageOf = (...examples: string[]) =>
    examples.map((code) => `\`\`\`js\n${code}\n\`\`\`\n`).join("\n");
  const chart = 'const chart = Ramify.create("chart", Ramify.TreeMap);';

  test.each([
    ["a wrong result", [chart, "chart.maxLevels; // → 3"], /to deeply equal 3/],
    ["a warning that is not stated", [chart, 'chart.set("maxLevel", 1);'], /page.md:5/],
    ["a stated warning that does not come", [`${chart} // Warns: maxLevel`], /page.md:1/],
    ["a chart that cannot be drawn", [chart, "chart.data = 5;"], /The data is 5/],
  ])("fails a page with %s", async (_, examples, message) => {
    await expect(runExamples(pageOf(...examples))).rejects.toThrow(message);
    takeConsole();
  });

  test("finds a missing file and a missing heading", () => {
    const page = "# A `b`\n[1](#a-b) [2](#c) [3](gone.md) [4](../LICENSE) [5](https://example.org)";
    expect(brokenLinks(page, "docs/page.md")).toEqual(["#c", "gone.md"]);
  });
});
