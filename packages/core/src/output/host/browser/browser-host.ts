import { RamifyError } from "../../../base/faults/ramify-error";
import { quote } from "../../../base/faults/wording";
import type { Box } from "../../../base/geometry/box";
import type { Mark } from "../../marks/mark";
import { SVG_NAMESPACE } from "../../marks/svg-writer";
import type { Environment, Font, Host, HostListener, Tip } from "../host";
import { probeFor, type PageProbe } from "./page-probe";
import { StillPicture } from "./still-picture";
import { TipPopover } from "./tip-popover";
import { listenForInput } from "./dom-input";
import { DomPatcher } from "./dom-patcher";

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
  readonly svg: SVGSVGElement;
  private readonly status: HTMLElement;
  readonly patcher: DomPatcher;
  private readonly probe: PageProbe;
  private readonly still: StillPicture;
  private readonly listening: AbortController;
  private observers: { disconnect(): void }[] = [];
  private popover?: TipPopover;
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
    this.probe = probeFor(this.view, container, this.frame, this.svg);
    this.still = new StillPicture(container, this.frame);
    // The SVG is out of the flow, so it never props its container open.
    this.frame.style.cssText =
      "position:relative;width:100%;height:100%;min-height:inherit;max-height:inherit";
    // Where it cannot be drawn again in time, as for a printer, it shrinks to the frame.
    // Inherited text styles would make the drawn text differ from the measured text.
    this.svg.style.cssText =
      "position:absolute;left:0;top:0;max-width:calc(100% + 1px);overflow:visible;direction:ltr;font-weight:400;font-style:normal;" +
      "font-variant:normal;letter-spacing:0;word-spacing:0;text-transform:none;user-select:none;" +
      "-webkit-user-select:none;-webkit-tap-highlight-color:transparent";
    this.svg.setAttribute("width", "0");
    this.svg.setAttribute("height", "0");
  }

  get page(): Document {
    return this.container.ownerDocument;
  }

  attach(listener: HostListener): void {
    const { container, probe } = this;
    const { signal } = this.listening;
    container[OCCUPANT]?.replaced();
    container[OCCUPANT] = listener;
    container.append(this.frame);

    this.observers = probe.watch(listener, signal);
    listenForInput(this.svg, this.patcher, probe, listener, signal);
  }

  environment(): Environment {
    // An entrance would start from nothing, where the still has shown the end already.
    const { shows } = this.still;
    return { ...this.probe.environment(), ...(shows && { animates: false }) };
  }

  measureText(text: string, font: Font): number {
    return this.probe.measureText(text, font);
  }

  resolveColor(css: string): string {
    return this.probe.resolveColor(css);
  }

  resolveFont(css: string): string {
    return this.probe.resolveFont(css);
  }

  visibleBox(): Box {
    return this.probe.visibleBox();
  }

  requestFrame(callback: (now: number) => void): () => void {
    const { view } = this;
    const cancel = (): void => {
      if (request !== undefined) view.cancelAnimationFrame(request);
      view.clearTimeout(timer);
    };
    const run = (now: number): void => {
      cancel();
      this.hasStarted = true;
      callback(now);
    };
    // A simulated page may have no frames.
    const request = view.requestAnimationFrame?.(run);
    // The first picture takes longest, so it does not leave the page idle until the next frame.
    const timer =
      this.hasStarted && request !== undefined
        ? undefined
        : view.setTimeout(() => run(view.performance.now()));
    return cancel;
  }

  render(svg: Mark, isEarly?: boolean): void {
    const { still } = this;
    if (still.shows) {
      if (isEarly) return;
      queueMicrotask(() => this.container[OCCUPANT]?.checkEnvironment());
    }
    if (!isEarly) still.remove();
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

  showTip(tip: Tip | undefined): boolean {
    const { view, frame, probe, listening } = this;
    if (tip)
      this.popover ??= new TipPopover(
        view,
        frame,
        (point) => probe.toWindow(point),
        listening.signal,
      );
    this.popover?.show(tip);
    return !!tip;
  }

  follow(url: string, event: Event | undefined): void {
    const anchor = event?.type === "click" && (event.target as Element).closest("a");
    if (anchor && this.svg.contains(anchor)) return;
    // A real click, so that the page's router and the modifier keys work as on any link.
    const link = this.frame.appendChild(Object.assign(this.page.createElement("a"), { href: url }));
    const { ctrlKey, metaKey, shiftKey } = (event ?? {}) as MouseEventInit;
    const init = { ctrlKey, metaKey, shiftKey, bubbles: true, cancelable: true, composed: true };
    link.dispatchEvent(new this.view.MouseEvent("click", init));
    link.remove();
  }

  fetch(...request: Parameters<typeof fetch>): Promise<Response> {
    return this.view.fetch(...request);
  }

  announce(text: string): void {
    this.status.textContent = text;
  }

  successor(): Host {
    return new BrowserHost(this.container);
  }

  dispose(): void {
    this.listening.abort();
    for (const observer of this.observers) observer.disconnect();
    this.popover?.show(undefined);
    this.frame.remove();
    this.still.release();
    delete this.container[OCCUPANT];
  }
}
