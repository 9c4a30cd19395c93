import { boxAround, type Box, type Point } from "../../../base/geometry/box";
import { HEADLESS_FONT, measureGlyphs } from "../glyph-widths";
import type { Environment, Font, HostListener } from "../host";

const REDUCED_MOTION = "(prefers-reduced-motion: reduce)";
const PREFERS_DARK = "(prefers-color-scheme: dark)";
const FORCED_COLORS = "(forced-colors: active)";

/** A page that has chosen no font gets the browser's serif, which suits no chart. */
const UNCHOSEN_FONT = /^("?Times( New Roman)?"?|serif|-webkit-standard)?$/;

/** What only a page's layout can tell. */
export interface PageProbe {
  environment(): Environment;
  /** Reports changes until `signal` aborts, and the observers that it gives are disconnected. */
  watch(listener: HostListener, signal: AbortSignal): { disconnect(): void }[];
  measureText(text: string, font: Font): number;
  /** The part of the SVG that is on screen. */
  visibleBox(): Box;
  /** A point of the window in the SVG's own pixels, under any CSS transform or zoom. */
  toSVG(point: Point): Point;
  toWindow(point: Point): Point;
}

type View = Window & typeof globalThis;

/** `frame` is the element that the SVG fills, inside the user's `container`. */
export function probeFor(
  view: View,
  container: Element,
  frame: HTMLElement,
  svg: SVGSVGElement,
  resolveColor: (css: string) => string,
): PageProbe {
  // Every browser has this. A simulated page, such as that of jsdom or happy-dom, lays nothing out.
  return view.document.fonts
    ? new LiveProbe(view, frame, svg, resolveColor)
    : simulatedProbe(container);
}

/** The size is the one that the container's `style` gives in pixels, or else 800 by 600. */
function simulatedProbe(container: Element): PageProbe {
  const pixels = (side: "width" | "height", fallback: number): number =>
    Number(/^([\d.]+)px$/.exec((container as HTMLElement).style?.[side] ?? "")?.[1]) || fallback;
  const size = (): { width: number; height: number } => ({
    width: pixels("width", 800),
    height: pixels("height", 600),
  });
  return {
    environment: () => ({ ...size(), fontFamily: HEADLESS_FONT, rtl: false, animates: false }),
    watch: () => [],
    measureText: measureGlyphs,
    visibleBox: () => ({ x: 0, y: 0, ...size() }),
    toSVG: ({ x = 0, y = 0 }) => ({ x, y }),
    toWindow: (point) => point,
  };
}

class LiveProbe implements PageProbe {
  private readonly canvas: CanvasRenderingContext2D;
  private font?: string;

  constructor(
    private readonly view: View,
    private readonly frame: HTMLElement,
    private readonly svg: SVGSVGElement,
    private readonly resolveColor: (css: string) => string,
  ) {
    this.canvas = view.document.createElement("canvas").getContext("2d")!;
  }

  environment(): Environment {
    const { frame, view } = this;
    // A height of 100% overrides the ratio as soon as the container has a height.
    if (frame.clientWidth && !frame.clientHeight) frame.style.aspectRatio = "3/2";
    const { fontFamily, direction, colorScheme } = view.getComputedStyle(frame);
    const [light, dark] = ["light", "dark"].map((scheme) => colorScheme.includes(scheme));
    this.font = undefined;
    return {
      width: frame.clientWidth,
      height: frame.clientHeight,
      fontFamily: UNCHOSEN_FONT.test(fontFamily) ? "system-ui, sans-serif" : fontFamily,
      rtl: direction === "rtl",
      animates: !view.matchMedia(REDUCED_MOTION).matches,
      dark: light === dark ? view.matchMedia(PREFERS_DARK).matches : dark,
      forcedSurface: view.matchMedia(FORCED_COLORS).matches
        ? this.resolveColor("Canvas")
        : undefined,
    };
  }

  watch(listener: HostListener, signal: AbortSignal): { disconnect(): void }[] {
    const { view } = this;
    const { documentElement, fonts } = view.document;
    const check = (): void => listener.checkEnvironment();
    const resized = new view.ResizeObserver(check);
    resized.observe(this.frame);
    // A page switches its theme or its direction by an attribute of its root.
    const restyled = new view.MutationObserver(check);
    restyled.observe(documentElement, { attributes: true });
    fonts.addEventListener("loadingdone", () => listener.environmentChanged(), { signal });
    for (const query of [REDUCED_MOTION, PREFERS_DARK, FORCED_COLORS])
      view.matchMedia(query).addEventListener("change", check, { signal });
    return [resized, restyled];
  }

  measureText(text: string, { style, weight, size, family }: Font): number {
    const font = `${style} ${weight} ${size}px ${family}`;
    if (font !== this.font) this.canvas.font = this.font = font;
    return this.canvas.measureText(text).width;
  }

  visibleBox(): Box {
    const { svg, view } = this;
    let [left, top, right, bottom] = [0, 0, view.innerWidth, view.innerHeight];
    for (
      let each: Element | undefined = svg;
      each;
      each = each.parentElement ?? (each.parentNode as ShadowRoot | null)?.host
    ) {
      const scrollsPage =
        each === svg.ownerDocument.body || each === svg.ownerDocument.documentElement;
      if (each !== svg && (scrollsPage || view.getComputedStyle(each).overflow === "visible"))
        continue;
      const clip = each.getBoundingClientRect();
      [left, top] = [Math.max(left, clip.left), Math.max(top, clip.top)];
      [right, bottom] = [Math.min(right, clip.right), Math.min(bottom, clip.bottom)];
    }
    return boxAround([this.toSVG({ x: left, y: top }), this.toSVG({ x: right, y: bottom })]);
  }

  toSVG({ x, y }: Point): Point {
    const point = new DOMPoint(x, y).matrixTransform(this.svg.getScreenCTM()?.inverse());
    return { x: point.x, y: point.y };
  }

  toWindow({ x, y }: Point): Point {
    return new DOMPoint(x, y).matrixTransform(this.svg.getScreenCTM() ?? undefined);
  }
}
