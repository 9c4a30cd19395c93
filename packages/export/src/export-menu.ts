import { Button, Container, ListTemplate, type Box, type Sprite } from "@ramify/core";
import {
  collaborators,
  kinds,
  paddingSettings,
  part,
  presetPanel,
  property,
  type Attributes,
  type Mark,
} from "@ramify/core/internal";
import { FORMATS, type ExportFormat } from "./download";
import { GAP, MenuFigure } from "./menu-figure";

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
@collaborators({ figure: MenuFigure })
export class ExportMenu extends Container {
  static override readonly typeName: string = "ExportMenu";

  /** @internal */
  declare readonly figure: MenuFigure;

  /** What the menu offers. Default `["png", "svg", "csv", "json"]`. */
  @property(kinds.arrayOf(kinds.oneOf(...FORMATS)), FORMATS)
  declare formats: readonly ExportFormat[];
  /** The name of a saved file, without its extension. Default `"chart"`. */
  @property(kinds.text, "chart") declare fileName: string;
  /** Opens the menu. */
  @part(menuButton) declare readonly button: Button;
  /** The entries. */
  @part(() => new ListTemplate(menuItem())) declare readonly items: ListTemplate<Button>;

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
    this.figure.list.owner = this;
    this.items.supply = () => this.figure.list.children.entries as Button[];
  }

  protected override derived(key: string): unknown {
    if (key === "contentAlign") return this.align;
    return key === "align" ? (this.scene?.environment.rtl ? "left" : "right") : super.derived(key);
  }

  protected override members(): readonly Sprite[] {
    const { list, isOpen } = this.figure;
    const readerTitle = this.translate("Export");
    const button = this.button.preset({ readerTitle }) as MenuButton;
    button.aria = { "aria-haspopup": "menu", "aria-expanded": `${isOpen}` };
    button.figure.forget();
    presetPanel(list.preset({ readerTitle }));
    return isOpen ? [button, list] : [button];
  }

  protected override paint(extent: Box): Mark | undefined {
    return { ...super.paint(extent)!, transient: true };
  }
}
