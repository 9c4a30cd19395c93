import type { Settings } from "./state/work";

/** Gives the function that sets the size of the chart's element. One that is too large for the frame is shown smaller. */
export function sizerOf(
  frame: HTMLElement,
  element: HTMLElement,
): (size: Settings["size"]) => void {
  let size: Settings["size"];
  function fit(): void {
    const room = { width: frame.clientWidth, height: frame.clientHeight };
    const { width = room.width, height = room.height } = size ?? {};
    const scale = Math.min(1, room.width / width, room.height / height);
    const [left, top] = [(room.width - width * scale) / 2, (room.height - height * scale) / 2];
    element.classList.toggle("sized", !!size);
    element.style.cssText = size
      ? `width: ${width}px; height: ${height}px; translate: ${left}px ${top}px; scale: ${scale}`
      : "";
  }
  new ResizeObserver(fit).observe(frame);
  return (given) => {
    size = given;
    fit();
  };
}
