import * as Ramify from "@ramify/charts";
import { RamifyChart } from "@ramify/react";
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { configOf, type Way } from "../way.ts";

export const draw: Way = (element, job) =>
  new Promise((resolve) =>
    createRoot(element).render(
      createElement(RamifyChart, {
        type: Ramify[job.type as "Pack"],
        config: configOf(job),
        chartRef: (chart: Ramify.Chart | null) => void (chart && resolve(chart.whenReady())),
        style: { height: "100%" },
      }),
    ),
  );
