import { placeBlock, type Block } from "../../draw/frame/block";
import { group, type Mark } from "../../output/marks/mark";
import type { Kinds } from "../../pipeline/chart-type";
import type { Crumb } from "../../pipeline/hierarchy/crumbs";
import { CRUMBS } from "../../style/presets";
import { themed } from "../canvas";
import type { Stage } from "../drawing";
import { textBlock } from "../furniture";

/** The way to the current view, in lines that wrap. Each step but the last can be clicked. */
export function breadcrumbs<K extends Kinds>(
  crumbs: readonly Crumb[],
  stage: Stage<K>,
  width: number,
): Block {
  const { canvas } = stage;
  const { padding, entry, separator } = CRUMBS;
  const room = { width: width - 2 * padding.side, height: Infinity };
  const base = { ...entry, ...themed("NavigationBar") };
  const marks: Mark[] = [];
  let [x, y, line] = [0, padding.top as number, 0];
  const add = (block: Block, margin = 0): void => {
    const outer = block.width + 2 * margin;
    if (x && x + outer > room.width + 0.01) [x, y] = [0, y + line];
    const start = padding.side + x + margin;
    const corner = { x: canvas.rtl ? width - start - block.width : start, y: y + entry.marginTop };
    marks.push(placeBlock(block, corner));
    x += outer;
    line = block.height + entry.marginTop + entry.marginBottom;
  };
  crumbs.forEach(({ name, go }, i) => {
    if (i)
      add(textBlock(canvas, separator.text, { ...base, ...separator }, room), separator.marginLeft);
    const text = textBlock(canvas, name, { ...base, ...(go ? CRUMBS.link : CRUMBS.current) }, room);
    if (go && text.mark) {
      text.mark.attrs.tabindex = 0;
      text.mark.target = stage.controlNamed(`crumb ${i}`, go);
    }
    add(text);
  });
  const height = y + line + padding.bottom;
  // In a file nothing leads home, but a reader still needs to know which branch this is.
  const still = (): Mark | undefined => {
    const names = crumbs.slice(1).map(({ name }) => name);
    const settings = { ...base, ...CRUMBS.current, wrap: true, maxWidth: undefined };
    const text = textBlock(canvas, names.join(` ${separator.text} `), settings, {
      ...room,
      height,
    });
    const x = canvas.rtl ? width - padding.side - text.width : padding.side;
    return names.length ? placeBlock(text, { x, y: padding.top + entry.marginTop }) : undefined;
  };
  const trail = { ...group(marks, { class: "ramify-breadcrumbs" }), transient: true, still };
  return { width, height, mark: trail };
}
