import type {
  RamifyChartElement,
  RamifyChartEventMap,
  RamifyChartProperties,
} from "@ramify/element";
import type { DetailedHTMLProps, HTMLAttributes } from "react";

type Listeners = {
  [Type in keyof RamifyChartEventMap as `on${Type}`]?: (event: RamifyChartEventMap[Type]) => void;
};

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "ramify-chart": DetailedHTMLProps<HTMLAttributes<RamifyChartElement>, RamifyChartElement> &
        RamifyChartProperties &
        Listeners;
    }
  }
}
