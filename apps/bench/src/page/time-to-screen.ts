/** Milliseconds from the start of some work until the frame with its result is on screen. */
export async function timeToScreen(work: () => unknown): Promise<number> {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const start = performance.now();
  await work();
  // Element Timing reports when the frame that first shows this text was presented.
  const marker = Object.assign(document.createElement("p"), { textContent: "." });
  marker.setAttribute("elementtiming", "marker");
  marker.style.cssText = "position: fixed; top: 0; margin: 0";
  const shown = new Promise<number>((resolve) => {
    new PerformanceObserver((entries, observer) => {
      observer.disconnect();
      resolve(entries.getEntries()[0]!.startTime);
    }).observe({ type: "element" });
  });
  document.body.append(marker);
  return (await shown) - start;
}
