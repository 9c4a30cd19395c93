import { createFromConfig, HeadlessHost } from "@ramify/core";
import type { Mark } from "@ramify/core/internal";
import { onTestFinished } from "vitest";

export type Stage = ReturnType<typeof stage>;

function* walk(mark: Mark | undefined): Generator<Mark> {
  if (!mark) return;
  yield mark;
  for (const child of mark.children ?? []) yield* walk(child);
}

/** A `<text>` as it reads, with a line feed between its lines. */
function textOf(mark: Mark): string {
  const parts = mark.children?.map(
    (child, i) => (i && "y" in child.attrs ? "\n" : "") + textOf(child),
  );
  return mark.text ?? parts?.join("") ?? "";
}

/** A chart on a headless host, with ways to see its picture and to use it. It is disposed with the test. */
export function stage(type, config = {}, environment = {}) {
  const host = new HeadlessHost({ width: 400, height: 300, ...environment });
  const chart = createFromConfig(config, host, type);
  onTestFinished(() => chart.dispose());

  const ready = () => chart.whenReady?.() ?? chart.scene.atRest();
  const marks = (test: (mark: Mark) => unknown = () => true) =>
    [...walk(host.picture)].filter(test);
  const withClass = (name: string) =>
    marks(({ attrs }) => `${attrs.class}`.split(" ").includes(name));
  const textsIn = (mark) => [...walk(mark)].filter(({ tag }) => tag === "text").map(textOf);
  /** A sprite, or the sprite of the item that `chart.find` gives. */
  const sprite = (what) => (what.drawAt ? what : (what.sprite ?? chart.find(what).sprite));
  const pointer = (kind, what, more = {}) => {
    const target = what && sprite(what);
    const { x = 0, y = 0, width = 0, height = 0 } = target?.bounds ?? {};
    return host.listener!.pointer({
      kind,
      target,
      point: { x: x + width / 2, y: y + height / 2 },
      ...more,
    });
  };

  return {
    chart,
    host,
    ready,
    marks,
    withClass,
    sprite,
    pointer,
    /** The attributes that a sprite was drawn with, if it has an element. */
    attrs: (what) => marks(({ target }) => target === sprite(what))[0]?.attrs,
    /** Every text in the picture, the tooltip's included. */
    texts: () => textsIn(host.picture),
    tooltip: () => textsIn(withClass("ramify-tooltip")[0])[0],
    hover: (what?) => (pointer(what ? "move" : "leave", what), ready()),
    async click(what, more = {}) {
      for (const kind of ["down", "up", "click"]) pointer(kind, what, more);
      await ready();
    },
    /** Presses keys, with the focus on the plot or on another sprite. */
    async press(keys: string | string[], target = chart.plotArea) {
      for (const key of [keys].flat()) {
        host.listener!.key({ kind: "key", key, target });
        await ready();
      }
    },
    /** Lets some frames pass, for a look at an animation. Frames follow each other as tasks. */
    async frames(count: number) {
      for (let i = 0; i < count; i++) await new Promise((resolve) => setTimeout(resolve));
    },
  };
}

/** `stage`, once the chart is drawn. */
export async function draw(type, config = {}, environment = {}) {
  const drawn = stage(type, config, environment);
  await drawn.ready();
  return drawn;
}
