import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { runInThisContext } from "node:vm";
import { HeadlessHost } from "@ramify/core";
import { takeConsole } from "../../testing/console-guard.ts";
import { expect, onTestFinished, vi } from "vitest";
import { fencesOf } from "./markdown.ts";
import { programOf, statementsOf } from "./program.ts";

const root = join(import.meta.dirname, "../..");

type Drawn = { dispose(): void; whenReady?(): unknown; scene?: { atRest(): unknown } };
type Make = (...args: unknown[]) => Drawn;

/**
 * Runs a page's `js` examples. A container's id stands for a new headless host. With `anyWording`,
 * a stated warning must come, but may say what it likes.
 */
export async function runExamples(
  page: string,
  filename = "page.md",
  { anyWording = false } = {},
): Promise<void> {
  const fences = fencesOf(page);
  const charts: Drawn[] = [];
  const headless =
    (make: Make, at: number): Make =>
    (...args) => {
      const chart = make(
        ...(typeof args[at] === "string" ? args.with(at, new HeadlessHost()) : args),
      );
      onTestFinished(() => chart.dispose());
      charts.push(chart);
      return chart;
    };

  async function load(name: string): Promise<unknown> {
    const [, folder, file = "index"] = /^@ramify\/([\w-]+)(?:\/(.+))?$/.exec(name) ?? [];
    const exported = await import(
      folder
        ? join(root, `packages/${folder}/src/${file.replace(/^lang/, "text/locales")}.ts`)
        : name
    );
    const names = Object.keys(exported).filter((key) => /^draw[A-Z]/.test(key));
    const functions = Object.fromEntries(names.map((key) => [key, headless(exported[key], 0)]));
    if (!exported.createFromConfig) return names.length ? { ...exported, ...functions } : exported;
    return {
      ...exported,
      ...functions,
      create: headless(exported.create, 0),
      createFromConfig: headless(exported.createFromConfig, 1),
      useTheme(theme: unknown) {
        exported.useTheme(theme);
        onTestFinished(() => exported.unuseTheme(theme));
      },
    };
  }

  async function settle(line: number, warnings: string[]): Promise<void> {
    for (const chart of charts) await (chart.whenReady?.() ?? chart.scene?.atRest());
    expect(takeConsole(), `The warnings of ${filename}:${line}`).toEqual(
      warnings.map((text) => expect.stringContaining(anyWording ? "" : text)),
    );
  }

  vi.stubGlobal("fetch", async (url: string) => {
    const name = basename(new URL(url, "http://localhost/").pathname);
    const dataset = `apps/gallery/node_modules/vega-datasets/data/${name}`;
    const shown = fences.find(({ info }) => info[1] === name)?.code;
    const body =
      shown ??
      (existsSync(join(root, dataset)) ? readFileSync(join(root, dataset), "utf8") : undefined);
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
