import type * as Library from "echarts";
import type { Branch } from "../data.ts";
import { echartsOption } from "../echarts-option.ts";
import type { Contender, Data } from "./contender.ts";

declare const echarts: typeof Library;

export const echartsWith =
  (renderer: "canvas" | "svg"): Contender =>
  async (element, scenario, data) => {
    const chart = echarts.init(element, null, { renderer });
    const animates = scenario.variant === "animated";
    let shown = data;
    const finished = (change: () => void): Promise<void> =>
      new Promise((resolve) => {
        chart.off("finished");
        chart.on("finished", () => resolve());
        change();
      });
    const update = (next: Data): Promise<void> =>
      finished(() => chart.setOption(echartsOption(scenario, (shown = next))));
    await update(data);
    return {
      update,
      drill: () =>
        animates
          ? finished(() =>
              chart.dispatchAction({
                type: "treemapRootToNode",
                targetNode: (data as Branch[])[0]!.name,
              }),
            )
          : update((shown as Branch[])[0]!.children!),
    };
  };
