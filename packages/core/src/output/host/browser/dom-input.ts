import type { PageProbe } from "./page-probe";
import type { HostListener, PointerInput } from "../host";
import type { DomPatcher } from "./dom-patcher";

const POINTER_KINDS = {
  pointermove: "move",
  // A still pointer gets only this one when the picture changes under it.
  pointerover: "move",
  pointerdown: "down",
  pointerup: "up",
  pointercancel: "cancel",
  pointerleave: "leave",
  click: "click",
  dblclick: "dblclick",
  contextmenu: "contextmenu",
  wheel: "wheel",
} as const satisfies Record<string, PointerInput["kind"]>;

/** Pixels for each unit of `WheelEvent.deltaMode`. */
const WHEEL_UNITS = [1, 16, 400];

/** A trackpad's pinch is a wheel with Ctrl, of 100 × ln(scale) pixels. This makes it zoom by that very scale. */
const PINCH = 4 / Math.LN2;

/** Gives a chart its one set of listeners, until `signal` aborts. */
export function listenForInput(
  svg: SVGSVGElement,
  patcher: DomPatcher,
  probe: PageProbe,
  listener: HostListener,
  signal: AbortSignal,
): void {
  const on = <Type extends keyof DocumentEventMap>(
    target: EventTarget,
    type: Type,
    handle: (event: DocumentEventMap[Type]) => boolean | void,
  ): void =>
    target.addEventListener(
      type,
      (event) =>
        handle(event as DocumentEventMap[Type]) && event.cancelable && event.preventDefault(),
      { signal, passive: false },
    );

  /** The pointers that the chart keeps from the page. */
  const claimed = new Set<number>();

  let isPressed = false;

  /** Only the main button presses. While another is held, its changes come as moves, and a menu may swallow its release. */
  const kindOf = (
    event: MouseEvent,
    given: PointerInput["kind"],
  ): PointerInput["kind"] | undefined => {
    let kind = given;
    if (
      event.isTrusted &&
      event.type === "pointermove" &&
      (event as PointerEvent).pointerType === "mouse"
    ) {
      if (isPressed && !(event.buttons & 1)) kind = "up";
      else if (event.button === 0 && event.buttons & 1) kind = "down";
    } else if (event.button && (kind === "down" || (kind === "up" && !isPressed))) return undefined;
    if (kind === "down" || kind === "up" || kind === "cancel") isPressed = kind === "down";
    return kind;
  };

  for (const [type, given] of Object.entries(POINTER_KINDS)) {
    on(svg, type as keyof typeof POINTER_KINDS, (event) => {
      const {
        pointerId = 0,
        pointerType,
        deltaY = 0,
        deltaMode = 0,
      } = event as Partial<PointerEvent & WheelEvent>;
      const kind = kindOf(event, given);
      if (!kind) return false;
      const taken = listener.pointer({
        kind,
        point: probe.toSVG({ x: event.clientX, y: event.clientY }),
        target: patcher.targetAt(event.target as Node),
        pointerId,
        touch: pointerType === "touch",
        deltaY: deltaY * WHEEL_UNITS[deltaMode]! * (event.ctrlKey && !deltaMode ? PINCH : 1),
        event,
      });
      if (kind === "up" || kind === "cancel") claimed.delete(pointerId);
      else if (taken && (kind === "down" || kind === "move")) claimed.add(pointerId);
      // Capturing at the press would send the click to the SVG instead of the sprite.
      if (taken && kind === "move" && event.isTrusted && event.buttons)
        svg.setPointerCapture(pointerId);
      return taken && kind !== "down";
    });
  }
  // A node that is a link is still dragged as a node.
  on(svg, "dragstart", () => true);
  on(svg, "touchmove", () => claimed.size > 0);

  on(svg, "keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    (event.target as SVGElement).style.outline = "";
    return listener.key({
      kind: "key",
      key: event.key,
      target: patcher.targetAt(event.target as Node),
      event,
    });
  });
  // Chromium makes an SVG element focusable if it has focus listeners, so these go around it.
  for (const [type, kind] of [
    ["focusin", "focus"],
    ["focusout", "blur"],
  ] as const) {
    on(svg.parentNode!, type, (event) => {
      const element = event.target as SVGElement;
      const byPointer = kind === "focus" && !element.matches(":focus-visible");
      // Chromium rings a focused SVG element even after a click.
      element.style.outline = byPointer ? "none" : "";
      listener.key({ kind, target: patcher.targetAt(element), byPointer, event });
    });
  }

  // A tooltip closes on Escape or a press elsewhere, wherever the focus is.
  const outside = (event: Event): boolean => {
    const root = svg.getRootNode() as Partial<ShadowRoot>;
    return !event.composedPath().includes(root.mode === "closed" ? root.host! : svg);
  };
  on(svg.ownerDocument, "keydown", (event) => {
    if (event.key === "Escape" && outside(event))
      listener.key({ kind: "key", key: event.key, event });
  });
  on(svg.ownerDocument, "pointerdown", (event) => {
    if (outside(event))
      listener.pointer({
        kind: "leave",
        point: probe.toSVG({ x: event.clientX, y: event.clientY }),
        event,
      });
  });
}
