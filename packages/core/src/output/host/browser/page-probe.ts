import { boxAround, clamp, type Box, type Point } from "../../../base/geometry/box";
import { HEADLESS_FONT, measureGlyphs } from "../glyph-widths";
import type { Environment, Font, HostListener } from "../host";
import { colorWithoutPage } from "../../../base/color/color";
import { PageStyles } from "./page-styles";

/** A chart that starts further in is in a column, or centred, and will stand elsewhere on paper. */
const WIDEST_MARGIN = 64;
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
  resolveColor(css: string): string;
  resolveFont(css: string): string;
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
): PageProbe {
  // Every browser has this. A simulated page, such as that of jsdom or happy-dom, lays nothing out.
  return view.document.fonts ? new LiveProbe(view, frame, svg) : simulatedProbe(container);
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
    // Every real page would have to load the further glyphs too.
    measureText: (text, font) => measureGlyphs(text, font),
    resolveColor: (css) => `${colorWithoutPage(css) ?? "#808080"}`,
    resolveFont: () => HEADLESS_FONT,
    visibleBox: () => ({ x: 0, y: 0, ...size() }),
    toSVG: ({ x = 0, y = 0 }) => ({ x, y }),
    toWindow: (point) => point,
  };
}

class LiveProbe implements PageProbe {
  private readonly styles: PageStyles;

  constructor(
    private readonly view: View,
    private readonly frame: HTMLElement,
    private readonly svg: SVGSVGElement,
  ) {
    this.styles = new PageStyles(view, frame);
  }

  environment(): Environment {
    const { frame, view } = this;
    // A height of 100% overrides the ratio as soon as the container has a height.
    if (frame.clientWidth && !frame.clientHeight) frame.style.aspectRatio = "3/2";
    const { fontFamily, direction, colorScheme } = view.getComputedStyle(frame);
    const [light, dark] = ["light", "dark"].map((scheme) => colorScheme.includes(scheme));
    const family = UNCHOSEN_FONT.test(fontFamily) ? "system-ui, sans-serif" : fontFamily;
    return {
      width: frame.clientWidth,
      height: frame.clientHeight,
      fontFamily: family,
      fontVersion: this.styles.fontVersion(family),
      rtl: direction === "rtl",
      animates: !view.matchMedia(REDUCED_MOTION).matches,
      dark: light === dark ? view.matchMedia(PREFERS_DARK).matches : dark,
      forcedSurface: view.matchMedia(FORCED_COLORS).matches
        ? this.resolveColor("Canvas")
        : undefined,
    };
  }

  watch(listener: HostListener, signal: AbortSignal): { disconnect(): void }[] {
    const { view, frame } = this;
    const { documentElement, fonts } = view.document;
    const check = (): void => listener.checkEnvironment();
    // A page switches its theme or its direction by an attribute of any element around the chart.
    const restyled = new view.MutationObserver(check);
    const watchAncestors = (): void => {
      restyled.disconnect();
      for (const each of [documentElement, ...elementsAround(frame)])
        restyled.observe(each, { attributes: true });
    };
    watchAncestors();
    // A chart that is put elsewhere in the page nearly always changes its size on the way.
    const resized = new view.ResizeObserver(() => (watchAncestors(), check()));
    resized.observe(frame);
    // On paper the picture shrinks to its frame, which must not be wider than the sheet.
    const fitPaper = (): void => {
      const margin = clamp(frame.getBoundingClientRect().left + view.scrollX, 0, WIDEST_MARGIN);
      frame.style.maxWidth = `calc(100vw - ${margin}px)`;
    };
    view.addEventListener("beforeprint", fitPaper, { signal });
    view.addEventListener("afterprint", () => (frame.style.maxWidth = ""), { signal });
    fonts.addEventListener("loadingdone", () => listener.environmentChanged(), { signal });
    for (const query of [REDUCED_MOTION, PREFERS_DARK, FORCED_COLORS])
      view.matchMedia(query).addEventListener("change", check, { signal });
    return [resized, restyled, this.styles.watch(listener, signal)];
  }

  measureText(text: string, font: Font): number {
    return this.styles.measure(text, font);
  }

  resolveColor(css: string): string {
    return this.styles.color(css);
  }

  resolveFont(css: string): string {
    return this.styles.family(css);
  }

  visibleBox(): Box {
    const { svg, view } = this;
    let [left, top, right, bottom] = [0, 0, view.innerWidth, view.innerHeight];
    for (const each of [svg, ...elementsAround(svg)]) {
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
    const point = new DOMPoint(x, y).matrixTransform(this.matrix().inverse());
    return { x: point.x, y: point.y };
  }

  toWindow({ x, y }: Point): Point {
    return new DOMPoint(x, y).matrixTransform(this.matrix());
  }

  /** From the SVG's pixels to the window's. WebKit's own matrix leaves out the scale of the elements around. */
  private matrix(): DOMMatrix {
    const { svg } = this;
    const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = svg.getScreenCTM() ?? {};
    const [width, height] = [svg.width.baseVal.value, svg.height.baseVal.value];
    const seen = svg.getBoundingClientRect();
    const isTrue =
      b ||
      c ||
      !width ||
      !height ||
      Math.abs(Math.abs(a) * width - seen.width) + Math.abs(Math.abs(d) * height - seen.height) < 2;
    return new DOMMatrix(
      isTrue
        ? [a, b, c, d, e, f]
        : [seen.width / width, 0, 0, seen.height / height, seen.x, seen.y],
    );
  }
}

/** The elements that one is drawn inside, through slots and out of shadow roots. */
export function elementsAround(element: Element): Element[] {
  const outer =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return outer ? [outer, ...elementsAround(outer)] : [];
}
