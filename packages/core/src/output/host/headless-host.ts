import type { Box } from "../../base/geometry/box";
import type { Mark } from "../marks/mark";
import { BEYOND_ASCII } from "./glyph-table";
import { HEADLESS_FONT, measureGlyphs } from "./glyph-widths";
import type { Environment, Font, Host, HostListener } from "./host";
import { colorWithoutPage } from "../../base/color/color";

const FRAME = 1000 / 60;

/** A host with no DOM, for a server, a worker or a test: `create(new HeadlessHost(size), Class)`. */
export class HeadlessHost implements Host {
  /** @internal Where a test sends its input. */
  listener?: HostListener;
  /** @internal The last picture. */
  picture?: Mark;
  /** @internal How many frames have run. Time follows it, not the clock. */
  frames = 0;
  /** @internal The last thing said to screen readers. */
  announcement = "";
  private settings: Environment;
  private focused?: Mark["target"];

  /** Defaults: 800 by 600, Arial, left to right, and no animation. */
  constructor(environment: Partial<Environment> = {}) {
    const defaults = {
      width: 800,
      height: 600,
      fontFamily: HEADLESS_FONT,
      rtl: false,
      animates: false,
    };
    this.settings = { ...defaults, ...environment };
  }

  /** Changes the size or another part of the environment. */
  change(environment: Partial<Environment>): void {
    this.settings = { ...this.settings, ...environment };
    this.listener?.environmentChanged();
  }

  attach(listener: HostListener): void {
    this.listener?.replaced();
    this.listener = listener;
  }

  environment(): Environment {
    return this.settings;
  }

  measureText(text: string, font: Font): number {
    return measureGlyphs(text, font, BEYOND_ASCII);
  }

  resolveColor(css: string): string {
    return `${colorWithoutPage(css, this.settings.dark) ?? "#808080"}`;
  }

  visibleBox(): Box {
    return { x: 0, y: 0, width: this.settings.width, height: this.settings.height };
  }

  requestFrame(callback: (now: number) => void): () => void {
    const timer = setTimeout(() => callback(++this.frames * FRAME));
    return () => clearTimeout(timer);
  }

  render(svg: Mark): void {
    this.picture = svg;
  }

  focus(target: Mark["target"]): void {
    if (this.focused) this.listener?.key({ kind: "blur", target: this.focused });
    this.listener?.key({ kind: "focus", target: (this.focused = target) });
  }

  /** There is no page to hold the content, so the chart draws any text of it itself. */
  showTip(): boolean {
    return false;
  }

  /** Nothing opens. A listener for `itemhit` can act on the click instead. */
  follow(_url: string): void {}

  fetch(...request: Parameters<typeof fetch>): Promise<Response> {
    return fetch(...request);
  }

  announce(text: string): void {
    this.announcement = text;
  }

  dispose(): void {
    this.listener = this.picture = undefined;
  }
}
