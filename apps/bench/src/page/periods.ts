import type * as Library from "@ramify/charts";
import type * as Peer from "echarts";
import { periodRows, type Branch, type PeriodRow } from "../data.ts";
import { echartsOption } from "../echarts-option.ts";
import { framesOf } from "./frames.ts";
import { timeToScreen } from "./time-to-screen.ts";

declare const Ramify: typeof Library;
declare const echarts: typeof Peer;

const [LEAVES, PERIODS] = [10_000, 50];
const PLAYED_STEPS = 4;

/** A drawn chart. A step resolves once the library has nothing more to draw. */
interface Player {
  step(period: number): Promise<unknown>;
  play?(): Promise<unknown>;
}

async function ramify(element: HTMLElement, data: PeriodRow[]): Promise<Player> {
  const dataFields = { levels: ["group", "team", "item"], period: "period" };
  const chart = Ramify.createFromConfig<Library.TreeMap>(
    { type: "TreeMap", maxLevels: 3, data, dataFields },
    element,
  );
  await chart.whenReady();
  return {
    step: (period) => chart.set("period", period).whenReady(),
    async play() {
      const timeline = chart.createChild(Ramify.Timeline);
      const last = +chart.period! + PLAYED_STEPS;
      timeline.play();
      while (+chart.period! < last) await new Promise((resolve) => setTimeout(resolve, 100));
      timeline.pause();
      await chart.whenReady();
    },
  };
}

/** The trees of all periods are made beforehand, so a step is `setOption` alone. */
async function peer(element: HTMLElement, rows: PeriodRow[]): Promise<Player> {
  const trees = Array.from({ length: PERIODS }, (): Branch[] => []);
  for (const { group, team, item, period, value } of rows) {
    let siblings = trees[period]!;
    for (const name of [group, team]) {
      if (siblings.at(-1)?.name !== name) siblings.push({ name, children: [] });
      siblings = siblings.at(-1)!.children!;
    }
    siblings.push({ name: item, value });
  }
  const chart = echarts.init(element);
  const step = (period: number): Promise<void> =>
    new Promise((resolve) => {
      chart.off("finished").on("finished", () => resolve());
      chart.setOption(echartsOption({ kind: "treemap", size: LEAVES }, trees[period]!));
    });
  await step(PERIODS - 1);
  return { step };
}

function prepare(library: "Ramify" | "ECharts canvas", names: readonly string[]) {
  const rows = periodRows(LEAVES, PERIODS, names);
  const element = document.getElementById("chart")!;
  let player: Player;
  return {
    paint: () =>
      timeToScreen(
        async () => (player = await (library === "Ramify" ? ramify : peer)(element, rows)),
      ),
    step: (period: number) => timeToScreen(() => player.step(period)),
    play: () => player.play && framesOf(player.play),
  };
}

declare global {
  var preparePeriods: typeof prepare;
  var periodTrial: ReturnType<typeof prepare>;
}

globalThis.preparePeriods = prepare;
