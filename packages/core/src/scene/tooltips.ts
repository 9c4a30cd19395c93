import { centerOf, type Point } from "../base/geometry/box";
import { isObject } from "../base/faults/wording";
import type { DataItem } from "../data/rows/data-item";
import type { Host } from "../output/host/host";
import type { Mark } from "../output/marks/mark";
import { Tooltip } from "./elements/tooltip";
import type { Sprite } from "./sprites/sprite";

/** Shows the tooltip of whatever is pointed at: as a mark, or as the user's own content through the host. */
export class Tooltips {
  private spare?: Tooltip;
  /** The user's function runs once for each item, and not for each move of the pointer. */
  private rendered?: { item: DataItem; render: unknown; content: Node | string | undefined };

  constructor(
    private readonly host: Host,
    private readonly root: Sprite,
  ) {}

  /** `path` is what is pointed at, innermost first. With no point, the tooltip goes by its sprite. */
  draw({ path = [], point }: { path?: readonly Sprite[]; point?: Point } = {}): Mark | undefined {
    const { host } = this;
    const source =
      path.every((sprite) => sprite.isShown) &&
      path.find((sprite) => sprite.tooltipText !== undefined);
    if (!source || !source.tooltipText) return void this.hideContent();

    const tooltip = this.tooltipFor(path);
    const at = point ?? centerOf(source.bounds);
    const content = this.contentOf(tooltip, source.dataItem);
    if (content === "") return void host.showTip(undefined);
    if (
      host.showTip(
        content === undefined ? undefined : { content, point: at, look: tooltip.panelLook() },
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

  /** That of the nearest level, series or chart that has one. Each adds to the settings of the next. */
  private tooltipFor(path: readonly Sprite[]): Tooltip {
    const { root } = this;
    const holders = path.filter(
      (sprite) =>
        sprite.hasPart("tooltip") || (sprite === sprite.baseSprite && sprite.properties.tooltip),
    );
    const [nearest, chart] = holders.map((sprite) => sprite.part("tooltip") as Tooltip);
    const tooltip = nearest ?? (this.spare ??= new Tooltip());
    let top = tooltip;
    while (top.basis && top.basis !== chart) top = top.basis as Tooltip;
    if (chart && top !== chart) top.link(chart);
    tooltip.owner = root;
    return tooltip;
  }

  private contentOf({ render }: Tooltip, item: DataItem | undefined): Node | string | undefined {
    if (!render || !item?.owner) return (this.rendered = undefined);
    if (this.rendered?.item !== item || this.rendered.render !== render) {
      this.rendered = { item, render, content: undefined };
      try {
        const content = render(item) ?? undefined;
        this.rendered.content =
          content === undefined || (isObject(content) && "nodeType" in content)
            ? content
            : `${content}`;
      } catch (error) {
        console.error(error);
      }
    }
    return this.rendered.content;
  }
}
