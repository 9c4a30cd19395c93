import { Chart, EventDispatcher, type Sprite } from "@ramify/core";
import { attached, adopt, override } from "../extend";
import { warnOfLack } from "../no-effect";
import { color } from "../namespace/color";
import { addressOf, save } from "./export-files";
import { drawMenu, ExportMenu } from "./export-menu";

/** A chart's `exporting`. */
class Exporting {
  filePrefix = "chart";
  backgroundColor: unknown = undefined;
  readonly events = adopt(new EventDispatcher<unknown>(this));
  /** An adapter gets and returns its value in an object, as in `{ filePrefix }`. */
  readonly adapter = {
    add: (key: string, adapt: (given: object, target: unknown) => object): void => {
      if (key === "filePrefix") this.namers.push(adapt);
      else warnOfLack(this.chart, `exporting.adapter for ${key}`);
    },
  };
  /** Of each format's options, only `disabled` has an effect. */
  readonly formatOptions = {
    getKey: (format: string): object => this.getFormatOptions(format),
    setKey: (format: string, options: object): void => this.setFormatOptions(format, options),
  };
  private readonly options = new Map<string, { disabled?: boolean }>();
  private readonly namers: ((given: object, target: unknown) => object)[] = [];
  private shown: { menu: ExportMenu; drawn: Sprite } | undefined = undefined;

  constructor(private readonly chart: Chart) {}

  get menu(): ExportMenu | undefined {
    return this.shown?.menu;
  }
  /** A config gives the menu's settings in its place. */
  set menu(given: object | undefined) {
    this.shown?.drawn.dispose();
    const menu = given instanceof ExportMenu ? given : Object.assign(new ExportMenu(), given);
    const choose = (format: string): unknown =>
      this.export(format).catch((error: Error) =>
        this.chart.warn("export-failed", `The export failed. ${error.message}`),
      );
    this.shown = given && {
      menu,
      drawn: drawMenu(this.chart, menu, choose, (format) => !this.options.get(format)?.disabled),
    };
  }

  /** Saves the chart as a file, or prints it. */
  async export(format: string): Promise<void> {
    let name = { filePrefix: this.filePrefix };
    for (const adapt of this.namers) name = { ...name, ...adapt(name, this) };
    this.events.dispatch("exportstarted", { format });
    await save(this.chart, format, name.filePrefix);
    this.events.dispatch("exportfinished", { format });
  }

  getFormatOptions(format: string): { disabled?: boolean } {
    return this.options.get(format) ?? this.options.set(format, {}).get(format)!;
  }

  setFormatOptions(format: string, options: object): void {
    this.options.set(format, options);
  }

  /** The picture as a `data:` address. */
  getImage(format = "png"): Promise<string> {
    return addressOf(this.chart, format);
  }
}

/** Options about ways of making a file, none of which is needed here. */
const NEEDLESS = /^(use(WebFonts|Retina|SimplifiedExport)|timeoutDelay|webFontFilter)$/;

export function exportingOf(chart: Chart): Exporting {
  const set = (target: Exporting, key: string, value: unknown): boolean => {
    if (!(key in target || NEEDLESS.test(key))) warnOfLack(chart, `exporting.${key}`);
    return Reflect.set(target, key, value);
  };
  return attached(chart, "exporting", () => new Proxy(new Exporting(chart), { set }));
}

override(Chart, (Base) => {
  abstract class Ours extends Base {
    /** Every exported picture is made from this text. */
    override toSVG(...args: Parameters<Chart["toSVG"]>): string {
      const [svg, { backgroundColor }] = [super.toSVG(...args), exportingOf(this)];
      if (!backgroundColor) return svg;
      const ground = `<rect width="100%" height="100%" fill="${color(backgroundColor)}"/>`;
      return svg.replace(/^<svg[^>]*>(<desc>.*?<\/desc>)?/s, (start) => start + ground);
    }
  }
  return Ours;
});
