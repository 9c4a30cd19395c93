import type * as Library from "echarts";
import type { Branch } from "../data.ts";
import { echartsOption } from "../echarts-option.ts";
import type { Contender, Data } from "./contender.ts";

declare const echarts: typeof Library;

export const echartsWith =
  (renderer: "canvas" | "svg"): Contender =>
  async (element, kind, data) => {
    const chart = echarts.init(element, null, { renderer });
    let shown = data;
    const update = (next: Data): Promise<unknown> =>
      new Promise<void>((finished) => {
        chart.off("finished");
        chart.on("finished", finished);
        chart.setOption(echartsOption(kind, (shown = next)));
      });
    await update(data);
    return { update, drill: () => update((shown as Branch[])[0]!.children!) };
  };
