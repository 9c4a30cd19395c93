import { Container } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import type { Chart } from "./chart";

/** What a chart needs of the sprite in its `legend`. */
export interface ChartLegend extends Container {
  position: "top" | "bottom" | "left" | "right" | "absolute";
}

/** Holds a chart's plot, its legend, and any further children below them. */
export class ChartContainer extends Container {
  constructor() {
    super();
    this.preset({ width: "100%", height: "100%", layout: "vertical" });
  }

  protected override members(): readonly Sprite[] {
    const chart = this.outer as Chart;
    const { legend, plot } = chart;
    if (legend?.owner === chart) legend.owner = this;
    const position = legend?.owner === this ? legend.position : undefined;
    this.preset({
      layout: position === "left" || position === "right" ? "horizontal" : "vertical",
    });
    const pair = !position
      ? [plot]
      : position === "left" || position === "top"
        ? [legend!, plot]
        : [plot, legend!];
    return [...pair, ...super.members()];
  }
}
