/** The proportions of the last still in each container, which every later chart there keeps. */
const ratios = new WeakMap<Element, string>();

/** The SVG that a server has put in a chart's container. It shows until the chart has a picture of its own. */
export class StillPicture {
  private shown?: { svg: SVGSVGElement; style: string };
  private isOver = false;

  /** `frame` is the element that the chart fills. */
  constructor(
    private readonly container: Element,
    private readonly frame: HTMLElement,
  ) {}

  /** Whether there is one. It looks each time, since a page that is still loading may yet bring it. */
  get shows(): boolean {
    if (!this.shown && !this.isOver) this.find();
    return !!this.shown;
  }

  remove(): void {
    this.shown?.svg.remove();
    this.shown = undefined;
    this.isOver = true;
  }

  /** Leaves it as it was, for the next chart. */
  release(): void {
    if (this.shown) this.shown.svg.style.cssText = this.shown.style;
  }

  private find(): void {
    const { container, frame } = this;
    const svg = [...container.children]
      .flatMap((child) => (child as HTMLSlotElement).assignedElements?.() ?? child)
      .find((child): child is SVGSVGElement => child.matches("svg.ramify"));
    if (svg) {
      this.shown = { svg, style: svg.style.cssText };
      const { width, height } = container.ownerDocument.defaultView?.getComputedStyle(svg) ?? {};
      // Out of the flow it stays where it is, and the frame comes to lie in the same place.
      Object.assign(svg.style, { position: "absolute", width, height });
      ratios.set(container, `${svg.getAttribute("viewBox")?.split(" ").slice(2).join("/")}`);
    }
    if (ratios.has(container)) frame.style.aspectRatio = ratios.get(container)!;
  }
}
