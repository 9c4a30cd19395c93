import type { Ticker } from "../base/animation/animation";
import { colorWithoutPage, parseColor, type Color } from "../base/color/color";
import { RamifyError } from "../base/faults/ramify-error";
import { quote } from "../base/faults/wording";
import type { Size } from "../base/geometry/box";
import type { Environment, Font, Host, HostListener } from "../output/host/host";
import { fontList } from "../output/marks/font-list";
import type { Mark, Target } from "../output/marks/mark";
import { writeSVG } from "../output/marks/svg-writer";

const [MOST_CACHED_FONTS, MOST_CACHED_WIDTHS] = [200, 50_000];

/** How much a picture holds of a chart that pans or scrolls: what is in `"view"`, or `"all"`. */
export type Extent = "view" | "all";

export interface PictureOptions {
  /** `"all"` gives the whole of a tree or a flame graph, at its full size. Default `"view"`. */
  extent?: Extent;
}

/** What a screen shows. */
export interface Content extends Pick<HostListener, "pointer" | "key"> {
  draw(size: Size): Mark | undefined;
  /** What lies over the picture and is in no export, such as a tooltip. */
  overlay(): Mark | undefined;
  /** What a screen reader calls the picture. */
  name(): string;
  /** Whether its first data is on its way. */
  isLoading(): boolean;
  /** The size, the fonts or the page's colours have changed. */
  restyle(): void;
  cameToRest(): void;
  warn(code: string, message: string): void;
  dispose(): void;
}

/** Joins some content to a host. It draws at most once a frame, and sleeps when idle. */
export class Screen {
  /** Why the last frame could not be drawn, if it could not. */
  failure?: unknown;

  private content!: Content;
  private cachedEnvironment?: Environment;
  private cancelFrame?: () => void;
  private readonly tickers = new Set<Ticker>();
  private readonly holds = new Set<PromiseLike<unknown>>();
  private readonly rulers = new Map<string, (text: string) => number>();
  private readonly pageColors = new Map<string, string>();
  private tasks: (() => void)[] = [];
  private waiting: { resolve(): void; needsSize: boolean }[] = [];
  private disposed = false;

  constructor(readonly host: Host) {}

  /** Takes the host's place over, and draws in the next frame. */
  show(content: Content): void {
    this.content = content;
    this.host.attach({
      checkEnvironment: () => this.checkEnvironment(),
      environmentChanged: () => this.refresh(),
      pointer: (input) => content.pointer(input),
      key: (input) => content.key(input),
      replaced: () => {
        console.warn(
          "Ramify: The element already held a chart, which was disposed. Call its dispose() first.",
        );
        content.dispose();
      },
    });
    this.refresh();
  }

  get environment(): Environment {
    return (this.cachedEnvironment ??= this.host.environment());
  }

  get animates(): boolean {
    return !this.disposed && this.environment.animates;
  }

  /** Reads the size and fonts again, and redraws everything. */
  refresh(): void {
    this.cachedEnvironment = undefined;
    this.rulers.clear();
    this.pageColors.clear();
    this.content.restyle();
  }

  /** Measures texts in one font, and remembers their widths. */
  readonly ruler = (font: Font): ((text: string) => number) => {
    const name = `${font.size} ${font.weight} ${font.style} ${font.family}`;
    const known = this.rulers.get(name);
    if (known) return known;
    if (this.rulers.size > MOST_CACHED_FONTS) this.rulers.clear();
    const widths = new Map<string, number>();
    const ruler = (text: string): number => {
      let width = widths.get(text);
      if (width === undefined) {
        if (widths.size > MOST_CACHED_WIDTHS) widths.clear();
        widths.set(text, (width = this.host.measureText(text, font)));
      }
      return width;
    };
    this.rulers.set(name, ruler);
    return ruler;
  };

  /** The sRGB colour that one of the page's stands for just now. */
  resolveColor(css: string): string {
    const { pageColors, host } = this;
    if (pageColors.has(css)) return pageColors.get(css)!;
    if (!host.page && !colorWithoutPage(css))
      this.content.warn(
        "no-page",
        `${quote(css)} has no value without a page, and is drawn grey. Give it a fallback, as in var(--brand, #2f4b7c).`,
      );
    return pageColors.set(css, host.resolveColor(css)).get(css)!;
  }

  /** A colour with the page's value for any CSS variable. */
  solid(color: Color): Color {
    return (color.variable && parseColor(this.resolveColor(color.variable))) || color;
  }

  resolveFont(css: string): string {
    return (
      this.host.resolveFont?.(css) ??
      fontList(/,(.*)\)\s*$/.exec(css)?.[1]?.trim() ?? this.environment.fontFamily)
    );
  }

  requestDraw(): void {
    if (!this.disposed) this.cancelFrame ??= this.host.requestFrame((now) => this.frame(now));
  }

  /** Steps a ticker once a frame until it is done. */
  play(ticker: Ticker): void {
    this.tickers.add(ticker);
    this.requestDraw();
  }

  /** Runs a task once the next picture is out, where it is safe to call the user's code. */
  afterDraw(task: () => void): void {
    this.tasks.push(task);
  }

  /** Keeps the screen from counting as at rest until some outside work has ended. */
  hold(work: PromiseLike<unknown>): void {
    const release = (): void => {
      this.holds.delete(work);
      this.requestDraw();
    };
    this.holds.add(work);
    work.then(release, release);
  }

  focus(target: Target): void {
    this.afterDraw(() => this.host.focus(target));
    this.requestDraw();
  }

  /** Resolves once nothing is left to load, move or draw, or the screen is disposed. */
  atRest(): Promise<void> {
    return this.wait(true);
  }

  /** The same, but a screen with no size does not wait to be given one. */
  idle(): Promise<void> {
    return this.wait(false);
  }

  picture({ width, height }: Size = this.environment): Mark {
    const { fontFamily } = this.environment;
    const content = this.content.draw({ width, height });
    const attrs = {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "font-family": fontFamily,
      class: "ramify",
      role: "graphics-document",
      "aria-label": this.content.name(),
    };
    return { tag: "svg", attrs, children: content ? [content] : [] };
  }

  /** `extend` may add to the picture. */
  toSVG(extend = (picture: Mark): Mark => picture): string {
    const { width, height } = this.environment;
    if (!width || !height)
      throw new RamifyError(
        "no-size",
        "The chart's element is hidden or has no size, so there is no picture.",
      );
    return writeSVG(extend(this.picture()), this);
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.cancelFrame?.();
    for (const ticker of this.tickers) ticker.stop();
    this.host.dispose();
    for (const { resolve } of this.waiting.splice(0)) resolve();
  }

  private wait(needsSize: boolean): Promise<void> {
    if (this.disposed) return Promise.resolve();
    // The host reports a resize only after the next frame, which would be too late.
    this.checkEnvironment();
    if (this.rests(needsSize)) return Promise.resolve();
    return new Promise((resolve) => this.waiting.push({ resolve, needsSize }));
  }

  private checkEnvironment(): void {
    const known = this.cachedEnvironment;
    if (!known) return;
    const isRecolored = [...this.pageColors].some(
      ([css, was]) => this.host.resolveColor(css) !== was,
    );
    if (isRecolored || JSON.stringify(known) !== JSON.stringify(this.host.environment()))
      this.refresh();
  }

  private rests(needsSize: boolean): boolean {
    const { width, height } = this.environment;
    return !this.cancelFrame && !this.holds.size && (!needsSize || (width > 0 && height > 0));
  }

  private frame(now: number): void {
    try {
      for (const ticker of [...this.tickers]) if (!ticker.advance(now)) this.tickers.delete(ticker);
    } catch (error) {
      this.tickers.clear();
      console.error(error);
    }
    // Up to here, changes join this frame. From here, they ask for the next.
    this.cancelFrame = undefined;
    if (this.disposed) return;
    if (this.environment.width && this.environment.height) this.render();
    for (const task of this.tasks.splice(0)) if (!this.disposed) task();
    if (this.tickers.size) this.requestDraw();
    if (this.rests(true)) this.content.cameToRest();
    for (const waiter of this.waiting.splice(0)) {
      if (this.rests(waiter.needsSize)) waiter.resolve();
      else this.waiting.push(waiter);
    }
  }

  private render(): void {
    try {
      const picture = this.picture();
      const overlay = this.content.overlay();
      this.host.render(
        overlay ? { ...picture, children: [...picture.children!, overlay] } : picture,
        this.holds.size + this.tickers.size > 0 || this.content.isLoading(),
      );
      this.failure = undefined;
    } catch (error) {
      if (!this.failure) console.error(error);
      this.failure = error;
    }
  }
}
