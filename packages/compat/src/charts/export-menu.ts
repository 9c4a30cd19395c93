import { ExportMenu as DrawnMenu } from "@ramify/export";
import type { Chart, Sprite } from "@ramify/core";
import { escapeMarkup, kinds, property, quote } from "@ramify/core/internal";
import { declare, override } from "../extend";
import { FORMATS } from "./export-files";
import { greet } from "../new-objects";

export interface MenuItem {
  type?: string;
  label?: string;
  menu?: MenuItem[];
  options?: { callback?: (options: object) => void };
}

/** The export menu as programs describe it. Its branches are drawn as one list. */
export class ExportMenu {
  items: MenuItem[] = [{ menu: FORMATS.map((type) => ({ type })) }];
  align = "right";
  verticalAlign = "top";
}

function leavesOf(items: readonly MenuItem[]): MenuItem[] {
  return items.flatMap((item) => (item.menu ? leavesOf(item.menu) : item));
}

const choosers = new WeakMap<Sprite, (index: number) => void>();

/** Adds a menu to a chart. It reads the description each time that it is drawn. */
export function drawMenu(
  chart: Chart,
  menu: ExportMenu,
  choose: (format: string) => void,
  isOn: (format: string) => boolean,
): Sprite {
  const offered = (): MenuItem[] =>
    leavesOf(menu.items).filter(({ type = "" }) => {
      if (!isOn(type)) return false;
      if (type === "custom" || FORMATS.includes(type)) return true;
      chart.warn("unsupported", `The export format ${quote(type)} is not in @ramify/compat.`);
      return false;
    });
  const names = (): string[] =>
    offered().map(({ label, type }) => label ?? (type === "print" ? "Print" : type!.toUpperCase()));
  const drawn = chart.children.push(greet(new DrawnMenu()));
  drawn.adapter.add("align", () => menu.align as never);
  drawn.adapter.add("valign", () => menu.verticalAlign as never);
  drawn.adapter.add("formats", () => names().map((name) => name.toLowerCase()) as never);
  drawn.items.template.label.adapter.add("text", (text, { outer }) =>
    escapeMarkup(names()[drawn.items.indexOf(outer as never)] ?? text),
  );
  choosers.set(drawn, (index) => {
    const { type, options = {} } = offered()[index]!;
    if (type === "custom") options.callback?.(options);
    else choose(type!);
  });
  // A format that is not there is reported before anyone opens the menu.
  queueMicrotask(offered);
  return drawn;
}

declare(DrawnMenu, { formats: property(kinds.arrayOf(kinds.text), []) });
override(
  DrawnMenu,
  (Base) =>
    class extends Base {
      override answerHit(path: readonly Sprite[]): void {
        const index = this.items.entries.findIndex((item) => path.includes(item));
        // With no entry in the path, the menu only opens or closes.
        super.answerHit([]);
        if (index >= 0) choosers.get(this)!(index);
      }
    },
);
