import * as Ramify from "@ramify/charts";
import { defineChartElement } from "@ramify/element";
import { configOf, type Way } from "../way.ts";

export const draw: Way = async (element, job) => {
  defineChartElement();
  const chart = document.createElement("ramify-chart");
  chart.style.height = "100%";
  chart.config = { ...configOf(job), type: Ramify[job.type as "Pack"] };
  element.append(chart);
  // The element takes in all the changes of a tick at once.
  await Promise.resolve();
  return chart.chart!.whenReady();
};
