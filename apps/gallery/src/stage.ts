import { themes, useTheme, type Chart } from "@ramify/charts";
import type { Draw } from "./live/compile-example";
import { problemOf, watch, type Report } from "./live/problems";

const examples = import.meta.glob<Draw>("../examples/*/*.{ts,tsx}", { import: "default" });

useTheme(themes.auto);

/** The place on the page where one example at a time runs. */
export class Stage {
  #charts: Chart[] = [];

  constructor(private readonly frame: HTMLElement) {}

  /** Runs one of the gallery's examples. */
  show(id: string): Promise<void> {
    const load = examples[`../examples/${id}.ts`] ?? examples[`../examples/${id}.tsx`];
    return this.run(load ?? (() => Promise.reject(new Error(`There is no example "${id}".`))));
  }

  /** Runs the edited code of an example. */
  showEdited(code: string, report: Report = () => {}): Promise<void> {
    const compile = async (): Promise<Draw> =>
      (await import("./live/compile-example")).compileExample(code, report);
    return this.run(compile, report);
  }

  /**
   * Replaces the running example. The frame's `data-state` goes from "loading" to "ready" or
   * "failed", and the globals `chart` and `charts` let a visitor try things in the console.
   */
  async run(load: () => Promise<Draw>, report?: Report): Promise<void> {
    for (const chart of this.#charts.splice(0)) chart.dispose();
    const element = document.createElement("div");
    this.frame.replaceChildren(element);
    this.frame.dataset.state = "loading";
    const overtaken = () => !element.isConnected;

    try {
      const draw = await load();
      const charts = [(await draw(element)) ?? []].flat();
      if (overtaken()) return charts.forEach((chart) => chart.dispose());
      this.#charts = charts;
      if (report) for (const chart of charts) watch(chart, report);
      Object.assign(globalThis, { chart: charts[0], charts });
      await Promise.all(charts.map((chart) => chart.whenReady()));
      if (!overtaken()) this.frame.dataset.state = "ready";
    } catch (error) {
      if (overtaken()) return;
      this.frame.dataset.state = "failed";
      if (!this.#charts.length) element.textContent = `This example failed. ${error}`;
      console.error(error);
      report?.(problemOf(error));
    }
  }
}
