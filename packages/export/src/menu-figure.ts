import { Button, Chart, Container, type Point, type Size, type Sprite } from "@ramify/core";
import { ContainerFigure, paddingSettings, type KeyInput, type Mark } from "@ramify/core/internal";
import { download } from "./download";
import type { ExportMenu, MenuButton } from "./export-menu";

export const GAP = 3;

/** Opens and closes the menu, by pointer and by key, and keeps it clear of the chart's own buttons. */
export class MenuFigure extends ContainerFigure {
  declare readonly sprite: ExportMenu;

  readonly list = new Container().preset({
    layout: "vertical",
    role: "menu",
    ...paddingSettings(2),
  });
  isOpen = false;
  /** The entry that has the focus, or is about to get it. */
  private current?: Sprite;

  override handleHit(path: readonly Sprite[]): void {
    const { sprite } = this;
    const format = sprite.formats[sprite.items.entries.findIndex((item) => path.includes(item))];
    if (!this.isOpen) return this.openAt(0);
    this.close().button.focus();
    if (format)
      download(sprite.baseSprite as Chart, format, sprite.fileName).catch((error: Error) =>
        sprite.warn("export-failed", `The export failed. ${error.message}`),
      );
  }

  /** The keys of the WAI-ARIA menu button pattern. */
  override handleKey({ key = "" }: KeyInput): boolean {
    const at = this.sprite.items.entries.indexOf(this.current as Button);
    if (key === "ArrowDown") this.openAt(at + 1);
    else if (key === "ArrowUp") this.openAt(Math.max(at, 0) - 1);
    else if (!this.isOpen) return false;
    else if (key === "Escape") this.close().button.focus();
    else if (key === "Home" || key === "End") this.openAt(key === "Home" ? 0 : -1);
    else {
      if (key === "Tab") this.close();
      const typed = this.sprite.formats.findIndex((format) => format[0] === key.toLowerCase());
      if (typed < 0) return false;
      this.openAt(typed);
    }
    return true;
  }

  /** Moves below any of the chart's own buttons that are in the same corner. */
  override draw({ x, y }: Point, room: Size): Mark | undefined {
    const { sprite } = this;
    const { width, height } = this.extent(room);
    const chart = sprite.baseSprite;
    for (const { bounds } of chart instanceof Chart ? chart.plotter.controls() : []) {
      const own = sprite.outer!.figure.toGlobal({ x, y, width, height });
      const across = own.x < bounds.x + bounds.width && bounds.x < own.x + width;
      if (across && bounds.y < own.y + sprite.button.figure.lastExtent.height)
        y += Math.max(0, bounds.y + bounds.height + GAP - own.y);
    }
    return super.draw({ x, y }, room);
  }

  /** Closes the menu, unless the focus only moves within it. A press on the button toggles it. */
  private blurred(item: Sprite): void {
    if (this.current === item && !this.sprite.isHover) this.close();
  }

  private close(): ExportMenu {
    this.isOpen = false;
    this.current = undefined;
    this.sprite.invalidate("paint");
    return this.sprite;
  }

  /** Shows the entries, with the focus on one of them. The index wraps around. */
  private openAt(index: number): void {
    const { sprite, list } = this;
    const { formats } = sprite;
    if (!this.isOpen) {
      for (const item of [...sprite.items]) item.dispose();
      for (const format of formats) {
        const item = list.children.push(sprite.items.make(list)) as MenuButton;
        item.preset({ role: "menuitem" }).aria = { tabindex: -1 };
        item.label.preset({ text: format.toUpperCase() });
        item.events.on("focus", () => (this.current = item));
        item.events.on("blur", () => this.blurred(item));
      }
    }
    this.isOpen = formats.length > 0;
    this.current = sprite.items.entries.at(index % formats.length);
    this.current?.focus();
    sprite.invalidate("paint");
  }
}
