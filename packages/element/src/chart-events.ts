import type { Chart, ChartEvents, DataItem, Diagnostic, HierarchyEvents } from "@ramify/core";

/** The `detail` of each event that the element passes on from its chart. */
interface Details extends Pick<
  ChartEvents,
  "itemhit" | "itemrightclick" | "itemtoggled" | "periodchanged" | "selectionchanged"
> {
  drilled: HierarchyEvents["drilled"];
  branchtoggled: { dataItem: DataItem; collapsed: boolean };
  warning: Diagnostic;
}

/** The events of `<ramify-chart>`, by name. */
export type RamifyChartEventMap = { [Type in keyof Details]: CustomEvent<Details[Type]> } & {
  /** The element has made a chart. */
  chartchange: Event;
  /** A config cannot be used. The error is logged unless the event is cancelled. */
  charterror: CustomEvent<Error>;
};

/** Whether each has a default that a listener can prevent. */
const CANCELABLE: Record<keyof Details, boolean> = {
  itemhit: true,
  itemrightclick: true,
  itemtoggled: false,
  periodchanged: false,
  branchtoggled: false,
  drilled: false,
  selectionchanged: false,
  warning: true,
};

/** Has an element dispatch a chart's events, for as long as the chart lives. */
export function passEvents(chart: Chart, element: Element): void {
  for (const [type, cancelable] of Object.entries(CANCELABLE))
    chart.events.on(type as "itemhit", (detail) => {
      const event = new CustomEvent(type, { detail, cancelable, bubbles: true });
      const isPrevented = !element.dispatchEvent(event);
      if (type !== "warning") return isPrevented && detail.preventDefault();
      // The chart takes this handler for a listener, and so no longer logs what nobody else hears.
      if (!isPrevented && chart.events.count(type) === 1)
        console.warn(`Ramify: ${(detail as unknown as Diagnostic).message}`);
    });
}
