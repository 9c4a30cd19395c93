import type { RamifyChartEventMap, RamifyChartProperties } from "@ramify/element";
import type { HTMLAttributes, PublicProps } from "vue";

type Listeners = {
  [Type in keyof RamifyChartEventMap as `on${Capitalize<Type>}`]?: (
    event: RamifyChartEventMap[Type],
  ) => void;
};

declare module "vue" {
  interface GlobalComponents {
    "ramify-chart": new () => {
      $props: HTMLAttributes & PublicProps & RamifyChartProperties & Listeners;
    };
  }
}
