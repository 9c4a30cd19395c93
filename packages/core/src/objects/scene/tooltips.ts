import { centerOf, type Point } from "../../base/geometry/box";
import type { Host } from "../../output/host/host";
import type { Mark } from "../../output/marks/mark";
import { Tooltip } from "../elements/tooltip";
import type { Sprite } from "../sprites/sprite";
import { itemOf } from "../sprites/item-of";

/** Shows the tooltip of whatever is pointed at: as a mark, or as the user's own content through the host. */
export class Tooltips {
  private spare?: Tooltip;
  /** The user's function runs once for each item, and not for each move of the pointer. */
  private rendered?: { subject: unknown; render: unknown; content: Node | string | undefined };

  constructor(
    private readonly host: Host,
    private readonly root: Sprite,
  ) {}

  /** `path` is what is pointed at, innermost first. With no point, the tooltip goes by its sprite. */
  draw({ path = [], point }: { path?: readonly Sprite[]; point?: Point } = {}): Mark | undefined {
    const { host } = this;
    const source =
      path.every((sprite) => sprite.isDrawable) &&
      path.find((sprite) => sprite.tooltipText !== undefined);
    if (!source || !source.tooltipText) return void this.hideContent();

    const tooltip = tooltipOn(path) ?? (this.spare ??= new Tooltip());
    tooltip.owner = this.root;
    const at = point ?? centerOf(source.bounds);
    const content = this.contentOf(tooltip, source);
    if (content === "") return void host.showTip(undefined);
    if (
      host.showTip(
        content === undefined ? undefined : { content, point: at, look: tooltip.panelLook(source) },
      )
    )
      return undefined;
    return tooltip.drawFor(
      source,
      at,
      host.visibleBox(),
      typeof content === "string" ? content : undefined,
    );
  }

  private hideContent(): void {
    this.rendered = undefined;
    this.host.showTip(undefined);
  }

  private contentOf(tooltip: Tooltip, source: Sprite): Node | string | undefined {
    const [subject, { render }] = [itemOf(source) ?? source, tooltip];
    if (this.rendered?.subject !== subject || this.rendered.render !== render) {
      this.rendered = { subject, render, content: undefined };
      try {
        this.rendered.content = tooltip.contentFor(source);
      } catch (error) {
        console.error(error);
      }
    }
    return this.rendered.content;
  }
}

/** That of the nearest level, series or chart on a path that has one. Each adds to the settings of the next. */
export function tooltipOn(path: readonly Sprite[]): Tooltip | undefined {
  const holders = path.filter(
    (sprite) =>
      sprite.hasPart("tooltip") || (sprite === sprite.baseSprite && sprite.properties.tooltip),
  );
  const [nearest, chart] = holders.map((sprite) => sprite.partFor("tooltip") as Tooltip);
  let top = nearest;
  while (top?.basis && top.basis !== chart) top = top.basis as Tooltip;
  if (chart && top !== chart) top!.setBasis(chart);
  return nearest;
}
