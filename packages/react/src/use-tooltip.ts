import type { DataItem } from "@ramify/core";
import { useEffect, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import type { Handle } from "./binding";

/** Renders a chart's tooltips through a portal, so that they have the context of the app around them. */
export function useTooltip(
  chart: Handle | undefined,
  render: ((dataItem: DataItem) => ReactNode) | undefined,
): ReactNode {
  const [shown, setShown] = useState<{ item: DataItem; holder: HTMLElement }>();
  const isWanted = !!render;

  useEffect(() => {
    if (!chart || !isWanted) return;
    const holder = document.createElement("div");
    chart.renderTooltips((item) => {
      setShown({ item, holder });
      return holder;
    });
    const stop = chart.on("highlighted", ({ dataItem }) => dataItem || setShown(undefined));
    return () => {
      stop();
      chart.renderTooltips(undefined);
    };
  }, [chart, isWanted]);

  return shown && render ? createPortal(render(shown.item), shown.holder) : null;
}
