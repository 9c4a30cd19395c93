import { RamifyError } from "../../../base/faults/ramify-error";
import { quote } from "../../../base/faults/wording";
import { boxAround, type Box } from "../../../base/geometry/box";
import type { Mark } from "../../marks/mark";
import { SVG_NAMESPACE } from "../../marks/svg-writer";
import type { Environment, Font, Host, HostListener } from "../host";
import { listenForInput, toSvgPoint } from "./dom-input";
import { DomPatcher } from "./dom-patcher";

const REDUCED_MOTION = "(prefers-reduced-motion: reduce)";
const PREFERS_DARK = "(prefers-color-scheme: dark)";
const FORCED_COLORS = "(forced-colors: active)";
/** A page that has chosen no font gets the browser's serif, which suits no chart. */
const UNCHOSEN_FONT = /^("?Times( New Roman)?"?|serif|-webkit-standard)?$/;
/** A registered symbol, so that any copy of the library finds the chart in an element. */
const OCCUPANT = Symbol.for("ramify.occupant");

type Occupied = Element & { [OCCUPANT]?: HostListener };

/** The element that an id or an element stands for. */
export function findElement(container: string | Element): Element {
  const found =
    typeof container === "string" ? globalThis.document?.getElementById(container) : container;
  if (found?.nodeType === 1) return found;
  throw new RamifyError(
    "no-container",
    typeof container === "string"
      ? `There is no element with the id ${quote(container)}. Create the chart after the element exists.`
      : `The container is ${quote(container)}. Expected an element or its id.`,
  );
}

/** Draws into a page element. Styles go through the CSSOM, which a content security policy allows. */
export class BrowserHost implements Host {
  private readonly view: Window & typeof globalThis;
  private readonly frame: HTMLElement;
  private readonly svg: SVGSVGElement;
  private readonly status: HTMLElement;
  private readonly patcher: DomPatcher;
  private readonly canvas: CanvasRenderingContext2D;
  private readonly listening: AbortController;
  private observers: (ResizeObserver | MutationObserver)[] = [];
  private font?: string;
  private hasStarted = false;

  constructor(private readonly container: Occupied) {
    const { ownerDocument } = container;
    this.view = ownerDocument.defaultView ?? window;
    this.listening = new this.view.AbortController();
    this.frame = ownerDocument.createElement("div");
    this.svg = this.frame.appendChild(ownerDocument.createElementNS(SVG_NAMESPACE, "svg"));
    this.status = this.frame.appendChild(ownerDocument.createElement("div"));
    this.status.ariaLive = "polite";
    this.status.style.cssText =
      "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
    this.patcher = new DomPatcher(this.svg);
    this.canvas = ownerDocument.createElement("canvas").getContext("2d")!;
    // The SVG is out of the flow, so it never props its container open.
    this.frame.style.cssText =
      "position:relative;width:100%;height:100%;min-height:inherit;max-height:inherit";
    // Inherited text styles would make the drawn text differ from the measured text.
    this.svg.style.cssText =
      "position:absolute;left:0;top:0;max-width:none;overflow:visible;direction:ltr;font-weight:400;font-style:normal;" +
      "font-variant:normal;letter-spacing:0;word-spacing:0;text-transform:none;user-select:none;" +
      "-webkit-user-select:none;-webkit-tap-highlight-color:transparent";
    this.svg.setAttribute("width", "0");
    this.svg.setAttribute("height", "0");
  }

  get page(): Document {
    return this.container.ownerDocument;
  }

  attach(listener: HostListener): void {
    const { container, view } = this;
    const { signal } = this.listening;
    container[OCCUPANT]?.replaced();
    container[OCCUPANT] = listener;
    container.append(this.frame);

    const { documentElement, fonts } = container.ownerDocument;
    const check = (): void => listener.checkEnvironment();
    const resized = new view.ResizeObserver(check);
    resized.observe(this.frame);
    // A page switches its theme or its direction by an attribute of its root.
    const restyled = new view.MutationObserver(check);
    restyled.observe(documentElement, { attributes: true });
    this.observers = [resized, restyled];
    fonts.addEventListener("loadingdone", () => listener.environmentChanged(), { signal });
    for (const query of [REDUCED_MOTION, PREFERS_DARK, FORCED_COLORS])
      view.matchMedia(query).addEventListener("change", check, { signal });
    listenForInput(this.svg, this.patcher, listener, signal);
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

  measureText(text: string, { style, weight, size, family }: Font): number {
    const font = `${style} ${weight} ${size}px ${family}`;
    if (font !== this.font) this.canvas.font = this.font = font;
    return this.canvas.measureText(text).width;
  }

  resolveColor(css: string): string {
    this.status.style.color = css;
    return this.view.getComputedStyle(this.status).color;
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
    return boxAround([toSvgPoint(svg, left, top), toSvgPoint(svg, right, bottom)]);
  }

  requestFrame(callback: (now: number) => void): () => void {
    const { view } = this;
    const cancel = (): void => {
      view.cancelAnimationFrame(request);
      view.clearTimeout(timer);
    };
    const run = (now: number): void => {
      cancel();
      this.hasStarted = true;
      callback(now);
    };
    const request = view.requestAnimationFrame(run);
    // The first picture takes longest, so it does not leave the page idle until the next frame.
    const timer = this.hasStarted ? undefined : view.setTimeout(() => run(view.performance.now()));
    return cancel;
  }

  render(svg: Mark): void {
    const focused = this.svg.querySelector<SVGElement>(":focus");
    this.patcher.patch(svg);
    if (!focused || focused.matches("[tabindex]:focus")) return;
    // A control that has done its work and gone, such as a breadcrumb, hands the focus to the plot.
    const stays = focused.isConnected && focused.hasAttribute("tabindex");
    (stays ? focused : this.svg.querySelector<SVGElement>("[role=tree]"))?.focus({
      preventScroll: true,
    });
  }

  focus(target: Mark["target"]): void {
    this.patcher.focusableFor(target)?.focus();
  }

  fetch(...request: Parameters<typeof fetch>): Promise<Response> {
    return this.view.fetch(...request);
  }

  announce(text: string): void {
    this.status.textContent = text;
  }

  dispose(): void {
    this.listening.abort();
    for (const observer of this.observers) observer.disconnect();
    this.frame.remove();
    delete this.container[OCCUPANT];
  }
}
