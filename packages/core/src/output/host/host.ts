import type { Box, Point, Size } from "../../base/geometry/box";
import type { Mark } from "../marks/mark";

/** What the surroundings are like just now. */
export interface Environment extends Size {
  fontFamily: string;
  /** Whether text runs from right to left. */
  rtl: boolean;
  /** `false` where nobody watches, or the user prefers reduced motion. */
  animates: boolean;
  /** Whether the colour scheme is dark. */
  dark?: boolean;
  /** The system's background colour, while it forces its colours on the page. */
  forcedSurface?: string;
  /** Another number once a font that was measured has changed. */
  fontVersion?: number;
}

export interface Font {
  size: number;
  family: string;
  weight: string;
  style: string;
}

export interface PointerInput {
  kind:
    "move" | "down" | "up" | "cancel" | "leave" | "click" | "dblclick" | "contextmenu" | "wheel";
  /** Pixels from the top left corner of the SVG. */
  point: Point;
  /** The `target` of the nearest mark under the pointer. */
  target?: Mark["target"];
  pointerId?: number;
  touch?: boolean;
  /** How far the wheel turned, in pixels. */
  deltaY?: number;
  event?: Event;
}

export interface KeyInput {
  kind: "key" | "focus" | "blur";
  /** As in `KeyboardEvent.key`. */
  key?: string;
  /** Marks a focus that a click or a tap brought, which is not shown. */
  byPointer?: boolean;
  target?: Mark["target"];
  event?: Event;
}

/** A tooltip's own content, and where it points in the SVG. */
export interface Tip {
  content: Node | string;
  point: Point;
  look: { maxWidth: number; style: Partial<Record<keyof CSSStyleDeclaration & string, string>> };
}

/** What a host tells the scene. An input handler returns `true` to keep the input from the page. */
export interface HostListener {
  /** The `Environment` may have changed. */
  checkEnvironment(): void;
  /** Something has changed for sure, such as the fonts that are loaded. */
  environmentChanged(): void;
  pointer(input: PointerInput): boolean;
  key(input: KeyInput): boolean;
  /** Something else is about to take the host's place. */
  replaced(): void;
}

/** Everything that a chart needs from the outside world. */
export interface Host {
  /** The page that the chart is in, if it is in one. */
  readonly page?: Document;
  attach(listener: HostListener): void;
  environment(): Environment;
  /** The width of a line of text, in pixels. */
  measureText(text: string, font: Font): number;
  /** The sRGB colour that one of the page's, such as `var(--name)`, stands for. */
  resolveColor(css: string): string;
  /** The same for a list of fonts. */
  resolveFont?(css: string): string;
  /** The part of the SVG that is on screen. */
  visibleBox(): Box;
  /** Asks for one call before the next paint, and returns a function that cancels it. */
  requestFrame(callback: (now: number) => void): () => void;
  /** `isEarly` marks a picture that was drawn while something is still loading or settling. */
  render(svg: Mark, isEarly?: boolean): void;
  /** Moves the keyboard focus to the element that was drawn for a target. */
  focus(target: Mark["target"]): void;
  /** Shows a tooltip's own content above the page, or with none hides it. Says whether any shows. */
  showTip(tip: Tip | undefined): boolean;
  /** Opens a link, unless `event` is a click on which the page does that itself. */
  follow(url: string, event: Event | undefined): void;
  fetch: typeof fetch;
  /** Says something to screen readers. */
  announce(text: string): void;
  /** A host for the same place, for the chart that comes after this one. Without it, this one serves again. */
  successor?(): Host;
  dispose(): void;
}
