import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fencesOf } from "../../scripts/docs/markdown.ts";
import { ROOT } from "../../scripts/workspace.js";
import { expect } from "../support";
import { folderOf, pinned, test } from "../support/installs";

const react = pinned(folderOf("react"), "react", "react-dom");
const testingLibrary = ["@testing-library/react@16.3.3", "@testing-library/dom@10.4.2", ...react];
const charts = ({ core, treemap, sankey, react }) => [core, treemap, sankey, react];
const manual = fencesOf(readFileSync(join(ROOT, "docs/frameworks.md"), "utf8"));

/** The component test, with its imports in one of the two module systems. */
function componentTest(importOf) {
  const imports = Object.entries({
    "@testing-library/react": "fireEvent, render, screen",
    "@ramify/react": "RamifyChart",
    "@ramify/sankey": "SankeyDiagram",
    "@ramify/treemap": "TreeMap",
    react: "createElement",
  });
  const body = readFileSync(join(ROOT, "e2e/apps/component-test/body.js"), "utf8");
  return imports.map(([from, names]) => importOf(names, from)).join("\n") + body;
}

test("a component test runs under Vitest, in jsdom and in happy-dom", async ({ app, tarballs }) => {
  const pages = ["jsdom@26.1.0", "happy-dom@21.0.4"];
  await app.install([...charts(tarballs), ...testingLibrary, ...pages, ...pinned(ROOT, "vitest")]);
  app.write(
    "sales.test.js",
    componentTest((names, from) => `import { ${names} } from "${from}";`),
  );
  for (const page of ["jsdom", "happy-dom"])
    expect(
      await app.run(`npx --no -- vitest run --globals --environment ${page} 2>&1`, {
        NO_COLOR: "1",
      }),
    ).toMatch(/^(?!.*(stderr|Not implemented)).*Tests +2 passed/s);
});

test("a component test runs under Jest as it comes, and Node has one core for import and require", async ({
  app,
  tarballs,
}) => {
  await app.install([
    ...charts(tarballs),
    ...testingLibrary,
    "jest@30.5.2",
    "jest-environment-jsdom@30.5.2",
  ]);
  app.write("package.json", "{}");
  app.write(
    "sales.test.js",
    componentTest((names, from) => `const { ${names} } = require("${from}");`),
  );
  expect(await app.run("npx --no -- jest --env=jsdom 2>&1")).toMatch(
    /^(?!.*console\.).*Tests: +2 passed/s,
  );

  app.write(
    "both.cjs",
    `const { TreeMap } = require("@ramify/treemap");
     import("@ramify/core").then(({ Chart }) => console.log(new TreeMap() instanceof Chart));`,
  );
  expect(await app.run("node both.cjs")).toBe("true\n");
});

test('the types are found under moduleResolution "node"', async ({ app, tarballs }) => {
  await app.install([tarballs.core, tarballs.treemap, "typescript@5.9.3"]);
  app.write(
    "main.ts",
    `import { create } from "@ramify/core";
     import german from "@ramify/core/lang/de_DE";
     import { TreeMap } from "@ramify/treemap";
     const chart = create("chart", TreeMap<{ revenue: number }>);
     chart.language.locale = german;
     chart.dataFields.value = "revenue";
     // @ts-expect-error
     chart.dataFields.value = "revenu";`,
  );
  const options =
    "--strict --noEmit --skipLibCheck --target es2022 --module commonjs --moduleResolution node";
  expect(await app.run(`npx --no -- tsc ${options} main.ts`)).toBe("");
});

test("the manual's Next.js page has its picture in the HTML, and the chart takes its place", async ({
  app,
  tarballs,
  page,
}) => {
  app.copy("next");
  for (const { info, code } of manual) if (info[1]?.startsWith("app/")) app.write(info[1], code);
  await app.install([...charts(tarballs), tarballs.export, ...react, "next@16.5.3"]);
  await app.run("npx --no -- next build", { NEXT_TELEMETRY_DISABLED: "1" });
  expect(readFileSync(join(app.folder, "dist/index.html"), "utf8")).toMatch(
    /<svg .*>Leeds<\/text>/,
  );

  await page.addInitScript(() => {
    globalThis.seen = [];
    (function note() {
      const state = [...document.querySelectorAll("svg.ramify")]
        .filter((svg) => svg.textContent.includes("Leeds"))
        .map((svg) => {
          const { y, width, height } = svg.getBoundingClientRect();
          return `${svg.querySelector("[role=tree]") ? "live" : "still"} ${y} ${width}×${height}`;
        })
        .join();
      if (state !== (seen.at(-1) ?? "")) seen.push(state);
      requestAnimationFrame(note);
    })();
  });
  await app.open(page, () => expect.poll(() => page.evaluate(() => seen)).toHaveLength(1));
  await expect.poll(() => page.evaluate(() => seen)).toEqual(["still 8 884×500", "live 8 884×500"]);
  await expect(page.locator("svg")).toHaveCount(1);
});

test("templates in Vue, Svelte and JSX know the element's properties and events", async ({
  app,
  tarballs,
}) => {
  app.copy("template-types");
  await app.install([
    tarballs.core,
    tarballs.element,
    ...pinned(folderOf("react"), "@types/react"),
    ...["typescript@5.9.3", "vue@3.5.48", "vue-tsc@3.4.5", "svelte@5.63.0", "svelte-check@4.8.2"],
  ]);
  // Each file misspells `dataItem` once, which only a typed event can tell, and has no other mistake.
  const mistakes = async (command) =>
    (await app.run(`npx --no -- ${command} || true`))
      .split("\n")
      .filter((line) => /\berror\b(?!s)/i.test(line));
  const misspelt = (file) =>
    expect.stringMatching(new RegExp(`${file}.*'dataIten' does not exist`));
  expect(await mistakes("vue-tsc")).toEqual(["Sales.vue", "plain.ts", "sales.tsx"].map(misspelt));
  const ofSvelte = await mistakes("svelte-check --output machine");
  expect(ofSvelte.filter((line) => line.includes(".svelte"))).toEqual([misspelt("Sales.svelte")]);
});

test("Vue can hold the chart in a ref, and its rows in reactive", async ({ app, tarballs }) => {
  await app.install([tarballs.core, tarballs.treemap, "vue@3.5.48"]);
  app.write(
    "main.js",
    `import { create, HeadlessHost } from "@ramify/core";
     import { TreeMap } from "@ramify/treemap";
     import { nextTick, reactive, ref, watch } from "vue";
     const rows = reactive([{ name: "Oats", value: 2 }]);
     const chart = ref(create(new HeadlessHost(), TreeMap));
     chart.value.data = rows;
     watch(rows, () => chart.value.update());
     await chart.value.whenReady();
     rows.push({ name: "Rye", value: 1 });
     await nextTick();
     const picked = ref(chart.value.find("Rye"));
     chart.value.selection = [picked.value.id];
     console.log(picked.value.selectedValue, chart.value.toSVG());`,
  );
  expect(await app.run("node main.js")).toMatch(/^1 <svg.*>Oats<.*>Rye</s);
});
