import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { expect, test } from "../support";

// Ceilings just above today's sizes, so that no growth goes unnoticed. docs/performance.md gives the sizes.
const CEILINGS = { treemap: 136.5, everything: 371 };

const FUNCTIONS = {
  drawTreemap: 87,
  drawSunburst: 89.5,
  drawPartition: 81.5,
  drawPack: 85,
  drawVoronoi: 87.5,
  drawTree: 102,
  drawSankey: 89,
  drawChord: 84.5,
  drawForce: 123.5,
};

const PROGRAM = 'import { create, TreeMap } from "@ramify/charts"; create("chart", TreeMap);';
/** What a chart loads by `import()`, once it needs it. */
const LOADED_LATER = [
  /core\/dist\/read\//,
  /core\/dist\/objects\/loading\/replies\//,
  /\/chardet\//,
];
const CULORI = /\/culori\//;

interface Chunk {
  name: string;
  code: string;
  /** The chunks that it needs before it can run. */
  imports: string[];
  modules: string[];
}

async function byEsbuild(options = {}): Promise<Chunk[]> {
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: PROGRAM, resolveDir: import.meta.dirname },
    // The repository's own tsconfig.json would lead to the sources, and not to the packages as shipped.
    tsconfigRaw: {},
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    outdir: "out",
    entryNames: "program",
    metafile: true,
    write: false,
    logLevel: "error",
    ...options,
  });
  return Object.entries(metafile.outputs).map(([file, { imports, inputs }]) => ({
    name: basename(file),
    code: outputFiles.find(({ path }) => basename(path) === basename(file)).text,
    imports: imports
      .filter(({ kind, external }) => kind === "import-statement" && !external)
      .map(({ path }) => basename(path)),
    modules: Object.keys(inputs).filter((id) => inputs[id].bytesInOutput),
  }));
}

async function byVite(): Promise<Chunk[]> {
  const input = test.info().outputPath("program.js");
  writeFileSync(input, PROGRAM);
  const { output } = await vite.build({
    configFile: false,
    logLevel: "silent",
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, output: { entryFileNames: "program.js" } },
    },
  });
  return output.map(({ fileName, code, imports, modules }) => ({
    name: fileName,
    code,
    imports,
    modules: Object.keys(modules).filter((id) => modules[id].renderedLength),
  }));
}

/** The chunks that are sent before the chart is drawn. */
function sentFirst(chunks: Chunk[]): Chunk[] {
  const names = new Set(["program.js"]);
  for (const name of names)
    for (const each of chunks.find((chunk) => chunk.name === name).imports) names.add(each);
  return chunks.filter(({ name }) => names.has(name));
}

const modulesOf = (chunks, pattern) =>
  chunks.flatMap(({ modules }) => modules).filter((id) => pattern.test(id));
const kilobytes = (...files) =>
  files.reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;

for (const [bundler, bundle] of Object.entries({ esbuild: byEsbuild, Vite: byVite })) {
  test(`a treemap program by ${bundler} sends only what its first picture needs`, async () => {
    const chunks = await bundle();
    const first = sentFirst(chunks);

    const packages = modulesOf(first, /packages\//).map((id) => /packages\/([\w-]+)/.exec(id)[1]);
    expect([...new Set(packages)].sort()).toEqual(["core", "treemap"]);
    expect(modulesOf(chunks, CULORI)).toEqual([]);
    for (const pattern of LOADED_LATER) expect(modulesOf(first, pattern)).toEqual([]);
    expect(modulesOf(chunks, LOADED_LATER[0])).not.toEqual([]);

    const size = kilobytes(...first.map(({ code }) => code));
    console.log(`A treemap program by ${bundler}: ${size} kB gzipped, in ${first.length} files`);
    expect(size).toBeLessThan(CEILINGS.treemap);
  });
}

for (const [host, options] of Object.entries({
  Node: { platform: "node" },
  "Node with a simulated page": { platform: "node", conditions: ["browser"] },
  "an edge runtime": { conditions: ["workerd", "worker", "browser"] },
  "an unknown host": { platform: "neutral", mainFields: ["module", "main"] },
})) {
  test(`a program for ${host} has culori, to read colours with no browser`, async () => {
    expect(modulesOf(sentFirst(await byEsbuild(options)), CULORI)).not.toEqual([]);
  });
}

test("the whole script stays under its ceiling", () => {
  const size = kilobytes(
    readFileSync(new URL("../../packages/charts/dist/ramify.umd.js", import.meta.url)),
  );
  console.log(`ramify.umd.js: ${size} kB gzipped`);
  expect(size).toBeLessThan(CEILINGS.everything);
});

const OBJECT_MODEL = /core\/dist\/objects\/(entity\/entity|sprites\/|scene\/)/;
const OPTIONAL = /\/(number-column|find-rows|prove-totals|periods|changes|date-parser)\.js/;
const drawing = (name) => `import { ${name} } from "@ramify/charts"; ${name}("chart", {});`;
const sentBy = async (contents) =>
  sentFirst(
    await byEsbuild({ stdin: { contents, resolveDir: import.meta.dirname }, external: ["react*"] }),
  );

for (const [name, ceiling] of Object.entries(FUNCTIONS)) {
  test(`a program of ${name} holds no object model`, async () => {
    const first = await sentBy(drawing(name));
    expect(modulesOf(first, /core\/dist\/objects\//)).toEqual([]);
    expect(modulesOf(first, OPTIONAL)).toEqual([]);
    const size = kilobytes(...first.map(({ code }) => code));
    console.log(`A program of ${name}: ${size} kB gzipped`);
    expect(size).toBeLessThan(ceiling);
  });
}

test("the React component brings the object model only with a class", async () => {
  const showing = (type) =>
    sentBy(
      `import { ${type} } from "@ramify/charts"; import { RamifyChart } from "@ramify/react"; RamifyChart({ type: ${type} });`,
    );
  expect(modulesOf(await showing("drawTreemap"), OBJECT_MODEL)).toEqual([]);
  expect(modulesOf(await showing("TreeMap"), OBJECT_MODEL)).not.toEqual([]);
});

test("a function in a page fetches more code only for data that needs it", async ({ page }) => {
  const contents = 'export { drawTreemap } from "@ramify/charts";';
  const chunks = await byEsbuild({ stdin: { contents, resolveDir: import.meta.dirname } });
  const fetched = [];
  await page.route("**/bundle/*", (route) => {
    const chunk = chunks.find(({ name }) => route.request().url().endsWith(`/${name}`));
    fetched.push(chunk);
    return route.fulfill({ body: chunk.code, contentType: "text/javascript" });
  });
  await page.goto("/blank.html");
  const totalOf = (values) =>
    page.evaluate(async (values) => {
      const { drawTreemap } = await import("/bundle/program.js");
      const element = document.body.appendChild(document.createElement("div"));
      const view = drawTreemap(element, { data: values.map((value) => ({ name: "Oak", value })) });
      await view.whenReady();
      return [view.total, element.textContent];
    }, values);

  expect(await totalOf([1200, "30"])).toEqual([1230, expect.stringContaining("1,200")]);
  expect(modulesOf(fetched, OPTIONAL)).toEqual([]);
  expect(await totalOf(["$1,200", "$30"])).toEqual([1230, expect.stringContaining("$1,200")]);
  expect(modulesOf(fetched, OPTIONAL)).not.toEqual([]);
});
