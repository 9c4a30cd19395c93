import { download, ExportMenu, toPNG, type ExportFormat } from "@ramify/export";
import { Chart } from "@ramify/core";
import { declare } from "../extend";
import { alias } from "@ramify/core/internal";

/** A chart's `exporting`. */
export class Exporting {
  filePrefix = "chart";
  private shown?: ExportMenu;

  constructor(private readonly chart: Chart) {}

  get menu(): ExportMenu | undefined {
    return this.shown;
  }
  /** A config gives the menu's settings in its place. */
  set menu(menu: ExportMenu | object | undefined) {
    this.shown?.dispose();
    this.shown =
      menu && this.chart.children.push(menu instanceof ExportMenu ? menu : new ExportMenu());
    if (menu !== this.shown) this.shown?.assembly.applyConfig(menu, ["exporting", "menu"]);
    this.shown?.adapter.add("fileName", () => this.filePrefix);
  }

  /** Saves the chart as a file. */
  export(format: ExportFormat): Promise<void> {
    return download(this.chart, format, this.filePrefix);
  }

  /** The picture as a `data:` address. */
  async getImage(): Promise<string> {
    const bytes = new Uint8Array(await (await toPNG(this.chart)).arrayBuffer());
    return `data:image/png;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
  }
}

declare(ExportMenu, { verticalAlign: alias("valign") });
