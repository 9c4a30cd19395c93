import type * as Library from "@ramify/charts";
import { randomLcg, select } from "d3";
import flamegraph from "d3-flame-graph";
import { OrgChart } from "d3-org-chart";
import { HEIGHT, WIDTH } from "./contender.ts";
import { timeToScreen } from "./time-to-screen.ts";

declare const Ramify: typeof Library;

const [PEOPLE, FRAMES, DEEPEST] = [5000, 50_000, 60];

interface Person {
  id: string;
  parentId: string;
  name: string;
  title: string;
}

interface Frame {
  name: string;
  value: number;
  children: Frame[];
}

/** The two steps of a job. Each resolves once the library has nothing more to draw. */
interface Job {
  open(): Promise<unknown>;
  act(): Promise<unknown>;
}

function company(names: readonly string[]): Person[] {
  return Array.from({ length: PEOPLE }, (_, i) => ({
    id: `p${i}`,
    parentId: i ? `p${Math.floor((i - 1) / 6)}` : "",
    name: names[i % names.length]!,
    title: `Team ${i % 97}`,
  }));
}

/** Stacks that branch off earlier ones, with a few hot leaves among many cold ones. */
function profile(): Frame {
  const random = randomLcg(0.42);
  const stacks: Frame[][] = [[{ name: "main", value: 0, children: [] }]];
  for (let count = 1; count < FRAMES;) {
    const from = stacks[Math.floor(random() * stacks.length)]!;
    const stack = from.slice(0, Math.ceil(Math.sqrt(random()) * from.length));
    for (
      let more = 1 + random() * 12;
      more >= 1 && stack.length < DEEPEST && count < FRAMES;
      more--
    ) {
      const name = `org/app/part${Math.floor(random() * 20)}/Worker${count % 300}.step${count++}`;
      const frame = { name, value: 0, children: [] };
      stack.at(-1)!.children.push(frame);
      stack.push(frame);
    }
    const samples = Math.ceil(random() ** -0.8);
    for (const frame of stack) frame.value += samples;
    stacks.push(stack);
  }
  return stacks[0]![0]!;
}

/** The names down to the first frame on the widest way that has under a tenth of the samples. */
function wayIn(root: Frame): string[] {
  const way = [root];
  while (way.at(-1)!.value > root.value / 10 && way.at(-1)!.children.length)
    way.push(way.at(-1)!.children.reduce((a, b) => (b.value > a.value ? b : a)));
  return way.map(({ name }) => name);
}

/** d3 applies even a transition of no duration by a timer, and marks an element until it has. */
async function transitionsEnded(element: Element): Promise<void> {
  while ([...element.querySelectorAll("*")].some((each) => "__transition" in each))
    await new Promise((resolve) => setTimeout(resolve));
}

const SOUGHT = `p${PEOPLE - 100}`;

const JOBS = {
  "org chart": {
    Ramify(element, names) {
      const data = company(names);
      let view: Library.TreeView<Person>;
      const look = { nodeShape: "card", orientation: "vertical", compact: true } as const;
      // The head and two levels beneath, as the peer shows.
      const options = { label: "[bold]{name}[/]\n{title}", maxLevels: 2, transitionDuration: 0 };
      return {
        open: () =>
          (view = Ramify.drawTree(element, {
            data,
            dataFields: { parent: "parentId" },
            ...look,
            ...options,
          })).whenReady(),
        act: () => (view.reveal(SOUGHT), view.whenReady()),
      };
    },
    peer(element, names) {
      const data = company(names);
      const chart = new OrgChart<Person>();
      return {
        open() {
          chart
            .container("#chart")
            .svgHeight(HEIGHT)
            .data(data)
            .nodeWidth(() => 160)
            .nodeHeight(() => 48)
            .nodeContent(
              ({ data: { name, title } }) =>
                `<div style="border: 1px solid"><b>${name}</b><br>${title}</div>`,
            )
            .initialExpandLevel(2)
            .duration(0)
            .render()
            .fit();
          return transitionsEnded(element);
        },
        act: () => (chart.setCentered(SOUGHT).render(), transitionsEnded(element)),
      };
    },
  },
  profile: {
    Ramify(element) {
      const data = profile();
      const way = wayIn(data);
      let view: Library.FlameGraphView<Frame>;
      return {
        open: () =>
          (view = Ramify.drawFlameGraph(element, {
            data,
            parentValues: "total",
            transitionDuration: 0,
          })).whenReady(),
        act: () => (view.drillTo(way), view.whenReady()),
      };
    },
    peer(element) {
      const data = profile();
      const name = wayIn(data).at(-1);
      // Its users leave out the frames under a pixel for a profile of this size.
      const chart = flamegraph().width(WIDTH).minFrameSize(1).transitionDuration(0);
      return {
        open: () => (select(element).datum(data).call(chart), transitionsEnded(element)),
        act() {
          element.querySelector(`g[name="${name}"]`)!.dispatchEvent(new MouseEvent("click"));
          return transitionsEnded(element);
        },
      };
    },
  },
} satisfies Record<
  string,
  Record<"Ramify" | "peer", (element: HTMLElement, names: readonly string[]) => Job>
>;

export type JobName = keyof typeof JOBS;

declare global {
  var jobSteps: Record<keyof Job, () => Promise<number>>;
  function prepareJob(job: JobName, who: "Ramify" | "peer", names: readonly string[]): void;
}

globalThis.prepareJob = (job, who, names) => {
  const { open, act } = JOBS[job][who](document.getElementById("chart")!, names);
  globalThis.jobSteps = { open: () => timeToScreen(open), act: () => timeToScreen(act) };
};
