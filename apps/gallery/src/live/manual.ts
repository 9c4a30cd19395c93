import type * as Charts from "@ramify/charts";
import { programOf } from "../../../../scripts/docs/program.ts";
import { element } from "../element";
import { Stage } from "../stage";
import type { Editable } from "./editable";
import { evaluate, loadPackage } from "./modules";
import { reporting, watching, type Report } from "./problems";

type Program = (globals: object) => Promise<void>;

/** The line of a page's program after which one of its examples starts. */
const lineBefore = (examples: string[], i: number): number =>
  examples.slice(0, i).reduce((sum, code) => sum + code.split("\n").length + 1, 1);

/**
 * Runs some examples of a page in turn, since each may use the variables of those before it. It leaves the
 * charts that the last one names in the element, or else the latest chart.
 */
async function drawLast(
  examples: string[],
  holder: HTMLElement,
  report: Report,
): Promise<Charts.Chart[]> {
  const made: { chart: Charts.Chart; box: HTMLElement }[] = [];
  const inBox = (make: (box: HTMLElement) => Charts.Chart): Charts.Chart => {
    const box = holder.appendChild(element("div"));
    return made[made.push({ box, chart: make(box) }) - 1]!.chart;
  };
  async function load(name: string): Promise<object> {
    const exported = watching(await loadPackage(name), report);
    const functions = Object.entries(exported as object)
      .filter(([key]) => /^draw[A-Z]/.test(key))
      .map(([key, draw]) => [
        key,
        (_: string, options: object) =>
          inBox((box) => draw(box, { dark: "auto", onWarning: reporting(report), ...options })),
      ]);
    return {
      ...exported,
      ...Object.fromEntries(functions),
      create: (_: string, type: typeof Charts.TreeMap) =>
        inBox((box) => exported.create(box, type)),
      createFromConfig: (config: never) => inBox((box) => exported.createFromConfig(config, box)),
    };
  }

  const named = new Set<unknown>();
  const names = examples.flatMap((code) =>
    [...code.matchAll(/^const (\w+) = /gm)].map((m) => m[1]),
  );
  const last = examples.at(-1)!;
  const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(last));
  const fences = [...examples, `docs.show(${used})`].map((code, i, all) => ({
    code: `${code}\n`,
    info: [],
    line: lineBefore(all, i),
  }));
  const docs = {
    load,
    expect: () => ({ toEqual() {} }),
    // Only the last step is seen, so the earlier ones are not waited for.
    settle() {},
    show: (...values: unknown[]) => values.forEach((value) => named.add(value)),
  };
  let shown: typeof made = [];
  try {
    const program = await evaluate<Program>(programOf(fences, ["Ramify", "docs"]));
    await program({ Ramify: await load("@ramify/charts"), docs });
    shown = made.filter(({ chart }) => named.has(chart));
    if (!shown.length) shown = made.slice(-1);
    return shown.map(({ chart }) => chart);
  } finally {
    for (const { chart, box } of made.filter((each) => !shown.includes(each))) {
      chart.dispose();
      box.remove();
    }
  }
}

/** Draws each example of a manual page under its code, once it comes near the window. Returns how to draw them again from one on. */
export function bringToLife(
  steps: { card: HTMLElement; source: Editable }[],
): (first: number) => void {
  const redraws = steps.map(({ card, source }, i) => {
    const stage = new Stage(card.querySelector(".stage")!);
    function draw(): void {
      near.disconnect();
      const examples = steps.slice(0, i + 1).map((step) => step.source.code);
      const [add, start] = [source.startRun(), lineBefore(examples, i)];
      // A line of an earlier example is marked in that one.
      const report: Report = ({ line = 0, ...problem }) =>
        add({ ...problem, line: line > start ? line - start : undefined });
      void stage.run(async () => (holder) => drawLast(examples, holder, report), report);
    }
    const near = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && draw(),
      { rootMargin: "300px" },
    );
    near.observe(card);
    return { now: draw, whenNear: () => near.observe(card) };
  });
  return (first) => {
    redraws[first]!.now();
    for (const later of redraws.slice(first + 1)) later.whenNear();
  };
}
