import type {
  RamifyChartElement,
  RamifyChartEventMap,
  RamifyChartProperties,
} from "@ramify/element";
import type { HTMLAttributes } from "svelte/elements";

type Listeners = {
  [Type in keyof RamifyChartEventMap as `on${Type}` | `on:${Type}`]?: (
    event: RamifyChartEventMap[Type],
  ) => void;
};

declare module "svelte/elements" {
  interface SvelteHTMLElements {
    "ramify-chart": HTMLAttributes<RamifyChartElement> & RamifyChartProperties & Listeners;
  }
}
