import { themes, useTheme, type Chart } from "@ramify/charts";

/** The default export of an example: it draws in the element and returns what it made. */
type Draw = (element: HTMLElement) => Chart | Chart[] | Promise<Chart | Chart[]>;

const examples = import.meta.glob<Draw>("../examples/*/*.{ts,tsx}", { import: "default" });

useTheme(themes.auto);

/** The place on the page where one example at a time runs. */
export class Stage {
  #charts: Chart[] = [];

  constructor(private readonly frame: HTMLElement) {}

  /**
   * Replaces the running example. The frame's `data-state` goes from "loading" to "ready" or
   * "failed", and the globals `chart` and `charts` let a visitor try things in the console.
   */
  async show(id: string): Promise<void> {
    for (const chart of this.#charts.splice(0)) chart.dispose();
    const element = document.createElement("div");
    this.frame.replaceChildren(element);
    this.frame.dataset.state = "loading";
    const overtaken = () => !element.isConnected;

    try {
      const draw = await (
        examples[`../examples/${id}.ts`] ?? examples[`../examples/${id}.tsx`]
      )?.();
      if (!draw) throw new Error(`There is no example "${id}".`);
      const charts = [await draw(element)].flat();
      if (overtaken()) return charts.forEach((chart) => chart.dispose());
      this.#charts = charts;
      Object.assign(globalThis, { chart: charts[0], charts });
      await Promise.all(charts.map((chart) => chart.whenReady()));
      if (!overtaken()) this.frame.dataset.state = "ready";
    } catch (error) {
      if (overtaken()) return;
      this.frame.dataset.state = "failed";
      if (!element.hasChildNodes()) element.textContent = `This example failed. ${error}`;
      console.error(error);
    }
  }
}
