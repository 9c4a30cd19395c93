import { clamp, type Point } from "../../../base/geometry/box";
import type { Tip } from "../host";
import { elementsAround } from "./page-probe";

/** Pixels between the pointer and the tip, and between the tip and the edge of the window. */
const [GAP, INSET] = [14, 4];

/**
 * Shows a tooltip's own content. As a popover it lies above the whole page, a modal dialog too, and
 * nothing clips it. It stays inside the chart's element, and so has the styles of its shadow root.
 */
export class TipPopover {
  private readonly element: HTMLElement;
  private readonly resized?: ResizeObserver;
  private tip?: Tip;

  constructor(
    private readonly view: Window & typeof globalThis,
    private readonly parent: Element,
    /** A point of the SVG, in the window's pixels. */
    private readonly toWindow: (point: Point) => Point,
    signal: AbortSignal,
  ) {
    const element = (this.element = parent.ownerDocument.createElement("div"));
    element.className = "ramify-tooltip";
    element.setAttribute("role", "tooltip");
    element.setAttribute("popover", "manual");
    element.style.cssText =
      "position:fixed;inset:auto;margin:0;z-index:2147483647;box-sizing:border-box;width:max-content;" +
      "height:max-content;overflow:hidden;overflow-wrap:anywhere;pointer-events:none;line-height:1.3";
    // The content may change its size later, as when an image loads or a framework renders it.
    if (view.ResizeObserver) this.resized = new view.ResizeObserver(() => this.place());
    view.addEventListener("scroll", () => this.place(), { signal, capture: true, passive: true });
  }

  show(tip: Tip | undefined): void {
    const { element, tip: before } = this;
    this.tip = tip;
    if (!tip) {
      this.resized?.disconnect();
      element.remove();
      return element.replaceChildren();
    }
    const { content, look } = tip;
    if (content !== before?.content) element.replaceChildren(content);
    Object.assign(element.style, look.style, {
      whiteSpace: typeof content === "string" ? "pre-line" : "normal",
    });
    if (!before) {
      this.parent.append(element);
      if (element.isConnected) element.showPopover?.();
      this.resized?.observe(element);
    }
    this.place();
  }

  private place(): void {
    const { element, tip, view } = this;
    if (!tip) return;
    const { x, y } = this.toWindow(tip.point);
    // CSS `zoom` multiplies every length that the element is given, and the window's pixels are not zoomed.
    const zoom = elementsAround(element).reduce(
      (product, each) => product * (Number(view.getComputedStyle(each).zoom) || 1),
      1,
    );
    const width = view.document.documentElement.clientWidth || view.innerWidth;
    element.style.maxWidth = `${Math.min(tip.look.maxWidth, (width - 2 * INSET) / zoom)}px`;
    element.style.maxHeight = `${(view.innerHeight - 2 * INSET) / zoom}px`;
    const beside = (at: number, size: number, room: number): string => {
      const most = Math.max(INSET, room - INSET - size);
      const start = clamp(at + GAP > most ? at - GAP - size : at + GAP, INSET, most);
      return `${Math.round(start) / zoom}px`;
    };
    element.style.left = beside(x, element.offsetWidth * zoom, width);
    element.style.top = beside(y, element.offsetHeight * zoom, view.innerHeight);
  }
}
