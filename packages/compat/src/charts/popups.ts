import { Chart, EventDispatcher } from "@ramify/core";
import { attached, extend, adopt, override } from "../extend";
import { itemList } from "../items/item-list";

const ENDS: Record<string, string> = { left: "start", top: "start", right: "end", bottom: "end" };
const length = (value: unknown): string => (typeof value === "number" ? `${value}px` : `${value}`);

/** A box of the program's own HTML over a chart. */
class Popup {
  readonly events = adopt(new EventDispatcher<unknown>(this));
  title = "";
  closable = true;
  showCurtain = false;
  align = "center";
  verticalAlign = "middle";
  /** Pixels or a percent from the chart's edge, in place of the alignment. */
  left: unknown;
  top: unknown;
  private html = "";
  private layer?: HTMLElement;

  constructor(private readonly chart: Chart) {}

  get content(): string {
    return this.html;
  }
  set content(html: string) {
    this.html = html;
    this.layer?.querySelector(".ampopup-inside")!.replaceChildren(this.parsed());
  }

  open(): void {
    const holder = Reflect.get(this.chart, "htmlContainer") as HTMLElement;
    this.layer?.remove();
    const layer = (this.layer = holder.appendChild(this.build(holder.ownerDocument)));
    if (getComputedStyle(holder).position === "static") holder.style.position = "relative";
    // A program places a popup once it has opened it.
    queueMicrotask(() => this.place(layer));
    this.events.dispatch("opened");
  }

  close(): void {
    if (!this.layer) return;
    this.layer.remove();
    this.layer = undefined;
    this.events.dispatch("closed");
  }

  dispose(): void {
    this.close();
  }

  private parsed(): Node {
    const page = this.chart.scene!.host.page!;
    return Object.assign(page.createElement("template"), { innerHTML: this.html }).content;
  }

  /** The class names are those that programs' style sheets select. */
  private build(page: Document): HTMLElement {
    const make = (
      tag: string,
      className: string,
      css: string,
      ...inside: (Node | string)[]
    ): HTMLElement => {
      const element = Object.assign(page.createElement(tag), { className });
      element.style.cssText = css;
      element.append(...inside);
      return element;
    };
    const closer = make(
      "button",
      "ampopup-close",
      "float:right;margin-left:1em;border:0;background:none;font:inherit;cursor:pointer",
      "×",
    );
    closer.ariaLabel = this.chart.translate("Close");
    closer.onclick = () => this.close();
    const box = make(
      "div",
      "ampopup-content",
      "max-width:90%;max-height:90%;box-sizing:border-box;overflow:auto;padding:.75em 1em;border-radius:4px;" +
        "background:#fff;color:#222;box-shadow:0 1px 6px #0005;pointer-events:auto",
      this.closable ? closer : "",
      make("div", "ampopup-title", "font-weight:bold", this.title),
      make("div", "ampopup-inside", "", this.parsed()),
    );
    Object.assign(box, { role: "dialog", ariaLabel: this.title || null, tabIndex: -1 });
    box.onkeydown = ({ key }) => void (key === "Escape" && this.closable && this.close());
    const curtain = this.showCurtain ? "background:#8886" : "pointer-events:none";
    const layer = make("div", "ampopup", `position:absolute;inset:0;display:flex;${curtain}`, box);
    layer.onclick = ({ target }) => void (target === layer && this.closable && this.close());
    return layer;
  }

  private place(layer: HTMLElement): void {
    const box = layer.firstChild as HTMLElement;
    layer.style.justifyContent = ENDS[this.align] ?? "center";
    layer.style.alignItems = ENDS[this.verticalAlign] ?? "center";
    for (const side of ["left", "top"] as const)
      if (this[side] != null)
        Object.assign(box.style, { position: "absolute", [side]: length(this[side]) });
    box.focus({ preventScroll: true });
  }
}

const openOf = (chart: Chart): Set<Popup> => attached(chart, "open popups", () => new Set());

function popupOf(chart: Chart, settings: object): Popup {
  const popup = Object.assign(new Popup(chart), settings);
  popup.events.on("opened", () => openOf(chart).add(popup));
  popup.events.on("closed", () => openOf(chart).delete(popup));
  return popup;
}

extend(Chart, {
  /** Those that are open. New ones take the settings of `template`. */
  get popups(): object {
    const template = attached(this, "popup template", () => ({}));
    return Object.assign(itemList(openOf(this)), { template });
  },
  get modal(): Popup {
    return attached(this, "modal", () => popupOf(this, { showCurtain: true }));
  },
  openPopup(content: string, title = ""): Popup {
    const popup = popupOf(this, { ...this.popups.template, content, ...(title && { title }) });
    popup.open();
    return popup;
  },
  openModal(content: string, title = ""): Popup {
    Object.assign(this.modal, { content, title }).open();
    return this.modal;
  },
  closeModal(): void {
    this.modal.close();
  },
  closeAllPopups(): void {
    for (const popup of openOf(this)) popup.close();
  },
});
override(Chart, (Base) => {
  abstract class Ours extends Base {
    override dispose(): void {
      this.closeAllPopups();
      super.dispose();
    }
  }
  return Ours;
});
