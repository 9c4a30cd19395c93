import type { DataItem } from "@ramify/core";
import { useEffect, useReducer, useRef } from "react";
import type { Handle } from "./binding";

/** Reports the selections that the user asks for, and holds the chart to `selection` if there is one. */
export function useSelection(
  chart: Handle | undefined,
  selection: readonly string[] | undefined,
  onChange: ((selection: string[], dataItems: DataItem[]) => void) | undefined,
): void {
  const isAssigning = useRef(false);
  // A parent that refuses a change does not render, and the chart still has to go back.
  const [requests, noteRequest] = useReducer((count: number) => count + 1, 0);
  const isControlled = selection !== undefined;

  useEffect(
    () =>
      chart?.on("selectionchanged", (event) => {
        if (isAssigning.current) return;
        onChange?.(event.selection, event.dataItems);
        if (isControlled) noteRequest();
      }),
    [chart, onChange, isControlled],
  );

  useEffect(() => {
    if (!chart || !selection) return;
    isAssigning.current = true;
    chart.live.selection = selection;
    isAssigning.current = false;
  }, [chart, selection, requests]);
}
