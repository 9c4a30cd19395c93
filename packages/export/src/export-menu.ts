import {
  Button,
  Container,
  ListTemplate,
  Chart,
  type Box,
  type Sprite,
  type Point,
  type Size,
} from "@ramify/core";
import {
  kinds,
  paddingSettings,
  part,
  presetPanel,
  property,
  type Attributes,
  type Mark,
  type KeyInput,
} from "@ramify/core/internal";
import { FORMATS, download, type ExportFormat } from "./download";

const GAP = 3;

export class MenuButton extends Button {
  aria?: Attributes;

  protected override get mirrored(): boolean {
    return !!this.scene?.environment.rtl;
  }

  protected override finish(mark: Mark | undefined): Mark | undefined {
    if (mark) Object.assign(mark.attrs, this.aria);
    return super.finish(mark);
  }
}

function menuButton(): MenuButton {
  const button = new MenuButton().preset({ ...paddingSettings(5), marginBottom: GAP });
  button.icon.preset({ path: "M5,0V7M2,4L5,7L8,4M0,10H10" });
  return button;
}

function menuItem(): MenuButton {
  const item = new MenuButton().preset({ minWidth: 64 });
  item.background.strokeOpacity = 0;
  return item;
}

/** A button in the chart's corner that offers it as a file: `chart.createChild(ExportMenu)`. */
export class ExportMenu extends Container {
  static override readonly typeName: string = "ExportMenu";

  /** What the menu offers. Default `["png", "svg", "pdf", "csv", "json"]`. */
  @property(kinds.arrayOf(kinds.oneOf(...FORMATS)), FORMATS)
  declare formats: readonly ExportFormat[];
  /** The name of a saved file, without its extension. Default `"chart"`. */
  @property(kinds.text, "chart") declare fileName: string;
  /** `"all"` saves the whole of a tree or a flame graph. Default `"view"`. */
  @property(kinds.oneOf("view", "all"), "view") declare extent: "view" | "all";
  /** Opens the menu. */
  @part(menuButton) declare readonly button: Button;
  /** The entries. */
  @part(() => new ListTemplate(menuItem())) declare readonly items: ListTemplate<Button>;

  /** @internal */
  readonly itemList = new Container().preset({
    layout: "vertical",
    role: "menu",
    ...paddingSettings(2),
  });
  /** @internal */
  isOpen = false;
  /** The entry that has the focus, or is about to get it. */
  private currentEntry?: Sprite;

  constructor() {
    super();
    this.preset({
      isMeasured: false,
      layout: "vertical",
      valign: "top",
      zIndex: 1,
      className: "ramify-export",
    });
    this.margin(GAP);
    this.itemList.owner = this;
    this.items.supply = () => this.itemList.children.entries as Button[];
  }

  protected override derived(key: string): unknown {
    if (key === "contentAlign") return this.align;
    return key === "align" ? (this.scene?.environment.rtl ? "left" : "right") : super.derived(key);
  }

  protected override members(): readonly Sprite[] {
    const { itemList: list, isOpen } = this;
    const readerTitle = this.translate("Export");
    const button = this.button.preset({ readerTitle }) as MenuButton;
    button.aria = { "aria-haspopup": "menu", "aria-expanded": `${isOpen}` };
    button.forgetDrawing();
    presetPanel(list.preset({ readerTitle }));
    return isOpen ? [button, list] : [button];
  }

  protected override paint(extent: Box): Mark | undefined {
    return { ...super.paint(extent)!, transient: true };
  }

  /** @internal */
  override answerHit(path: readonly Sprite[]): void {
    const format = this.formats[this.items.entries.findIndex((item) => path.includes(item))];
    if (!this.isOpen) return this.openAt(0);
    this.closeMenu().button.focus();
    if (format)
      download(this.baseSprite as Chart, format, this.fileName, { extent: this.extent }).catch(
        (error: Error) => this.warn("export-failed", `The export failed. ${error.message}`),
      );
  }

  /** @internal The keys of the WAI-ARIA menu button pattern. */
  override answerKey({ key = "" }: KeyInput): boolean {
    const at = this.items.entries.indexOf(this.currentEntry as Button);
    if (key === "ArrowDown") this.openAt(at + 1);
    else if (key === "ArrowUp") this.openAt(Math.max(at, 0) - 1);
    else if (!this.isOpen) return false;
    else if (key === "Escape") this.closeMenu().button.focus();
    else if (key === "Home" || key === "End") this.openAt(key === "Home" ? 0 : -1);
    else {
      if (key === "Tab") this.closeMenu();
      const typed = this.formats.flatMap((format, i) =>
        format[0] === key.toLowerCase() ? [i] : [],
      );
      if (!typed.length) return false;
      this.openAt(typed.find((i) => i > at) ?? typed[0]!);
    }
    return true;
  }

  /** @internal Moves below any of the chart's own buttons that are in the same corner. */
  override drawAt({ x, y }: Point, room: Size): Mark | undefined {
    const { width, height } = this.extentIn(room);
    const chart = this.baseSprite;
    const controls = chart instanceof Chart ? chart.plotControls() : [];
    for (const { bounds } of controls.filter((each) => each instanceof Button)) {
      const own = this.outer!.toGlobalBox({ x, y, width, height });
      const across = own.x < bounds.x + bounds.width && bounds.x < own.x + width;
      if (across && bounds.y < own.y + this.button.lastExtent.height)
        y += Math.max(0, bounds.y + bounds.height + GAP - own.y);
    }
    return super.drawAt({ x, y }, room);
  }

  /** Closes the menu, unless the focus only moves within it. A press on the button toggles it. */
  private blurred(item: Sprite): void {
    if (this.currentEntry === item && !this.isHover) this.closeMenu();
  }

  private closeMenu(): ExportMenu {
    this.isOpen = false;
    this.currentEntry = undefined;
    this.invalidate("paint");
    return this;
  }

  /** Shows the entries, with the focus on one of them. The index wraps around. */
  private openAt(index: number): void {
    const { itemList: list } = this;
    const { formats } = this;
    if (!this.isOpen) {
      for (const item of [...this.items]) item.dispose();
      for (const format of formats) {
        const item = list.children.push(this.items.make(list)) as MenuButton;
        item.preset({ role: "menuitem" }).aria = { tabindex: -1 };
        item.label.preset({ text: format.toUpperCase() });
        item.events.on("focus", () => (this.currentEntry = item));
        item.events.on("blur", () => this.blurred(item));
      }
    }
    this.isOpen = formats.length > 0;
    this.currentEntry = this.items.entries.at(index % formats.length);
    this.currentEntry?.focus();
    this.invalidate("paint");
  }
}
