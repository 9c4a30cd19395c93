import { parseColor } from "../../../base/color/color";
import { fontList, isPageFont } from "../../marks/font-list";
import type { Font, HostListener } from "../host";

const SAMPLE = "Hamburgefonstiv 0123456789 ";
const LEAST_SAMPLE_SIZE = 10;

/**
 * Asks the page what its colours and fonts are, and hears when an answer changes, whatever the cause. It does so through
 * unseen elements, so nothing runs while nothing changes. They are in a shadow root, out of reach of the page's rules.
 */
export class PageStyles {
  private readonly root: ShadowRoot;
  private readonly reader: HTMLElement;
  private readonly canvas: CanvasRenderingContext2D;
  private readonly watchedColors = new Set<string>();
  private readonly watchedFonts = new Map<string, { font: Font; sample: string; width: number }>();
  private readonly families = new Map<string, string>();
  private resized?: ResizeObserver;
  private canvasFont?: Font;
  private changes = 0;

  constructor(
    private readonly view: Window & typeof globalThis,
    frame: HTMLElement,
  ) {
    const { document } = view;
    const holder = frame.appendChild(document.createElement("span"));
    holder.style.cssText = "position:absolute;width:0;height:0;overflow:hidden;visibility:hidden";
    this.root = holder.attachShadow({ mode: "closed" });
    this.reader = this.add("");
    this.canvas = document.createElement("canvas").getContext("2d")!;
  }

  watch(listener: HostListener, signal: AbortSignal): { disconnect(): void } {
    this.root.addEventListener("transitionrun", () => listener.checkEnvironment(), { signal });
    // No event tells of a font that is added once it has loaded, but text in it changes its size.
    return (this.resized = new this.view.ResizeObserver(() => listener.checkEnvironment()));
  }

  /** Takes the font that text inherits. Gives a count that grows once any font that was measured has become another. */
  fontVersion(inherited: string): number {
    this.reader.style.fontFamily = inherited;
    this.canvasFont = undefined;
    this.families.clear();
    const changed = [...this.watchedFonts.values()].filter(
      ({ font, sample, width }) => this.widthOf(sample, font) !== width,
    );
    for (const each of changed) each.width = this.widthOf(each.sample, each.font);
    return (this.changes += changed.length);
  }

  /** A colour in plain sRGB. */
  color(css: string): string {
    if (!this.watchedColors.has(css)) {
      this.watchedColors.add(css);
      const sentinel = this.add("transition:color 1ms");
      sentinel.style.color = css;
      // A transition needs a value to start from.
      void this.view.getComputedStyle(sentinel).color;
    }
    const computed = this.computed("color", css);
    return `${parseColor(computed) ?? computed}`;
  }

  /** The fonts that a list stands for. */
  family(list: string): string {
    if (!this.families.has(list))
      this.families.set(
        list,
        isPageFont(list) ? this.computed("font-family", list) : fontList(list),
      );
    return this.families.get(list)!;
  }

  measure(text: string, font: Font): number {
    if (font !== this.canvasFont) this.watchFont(font, text);
    return this.widthOf(text, font);
  }

  private watchFont(font: Font, text: string): void {
    const key = `${font.style} ${font.weight} ${font.family}`;
    if (this.watchedFonts.has(key)) return;

    const sample = SAMPLE + text;
    const sentinel = Object.assign(this.add("position:absolute;white-space:pre"), {
      textContent: sample,
    });
    Object.assign(sentinel.style, {
      // Each further size is a further font for the browser to set up.
      fontSize: `${Math.max(font.size, LEAST_SAMPLE_SIZE)}px`,
      fontFamily: fontList(font.family),
      fontWeight: font.weight,
      fontStyle: font.style,
    });
    this.resized?.observe(sentinel);
    this.watchedFonts.set(key, { font, sample, width: this.widthOf(sample, font) });
  }

  private widthOf(text: string, font: Font): number {
    if (font !== this.canvasFont) {
      const { style, weight, size, family } = (this.canvasFont = font);
      this.canvas.font = `${style} ${weight} ${size}px ${this.family(family)}`;
    }
    return this.canvas.measureText(text).width;
  }

  private computed(property: string, value: string): string {
    const probe = this.reader.appendChild(this.view.document.createElement("span"));
    probe.style.setProperty(property, value);
    const found = this.view.getComputedStyle(probe).getPropertyValue(property);
    probe.remove();
    return found;
  }

  private add(style: string): HTMLElement {
    const element = this.root.appendChild(this.view.document.createElement("span"));
    element.style.cssText = style;
    return element;
  }
}
