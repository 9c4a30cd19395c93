import type { Diagnostic } from "../model/rows/diagnostics";
import type { TimeOptions } from "../model/time/over-time";
import { hasLayout, settingsThatSuit } from "./format-settings";
import { renumbered } from "./layout/report";
import { tidyFile } from "./layout/tidy-file";
import type { FileContents } from "./read-file";

/** What a chart is to read in place of a file's own rows, and how. */
export interface Interpretation {
  data: unknown;
  options: TimeOptions;
  /** All there is to say, given the faults that the chart then found. */
  withFaults(faults: Diagnostic[]): Diagnostic[];
}

export type Interpreter = (data: unknown, options: TimeOptions) => Interpretation;

/** A file's meaning depends on the chart's settings, so the chart asks again whenever those change. */
export function interpreterOf(contents: FileContents): Interpreter {
  const [own, isLaidOut] = [contents.settings, hasLayout(contents)];
  return (data, asked) => {
    const format = settingsThatSuit(own, asked.dataFields);
    const named = Object.entries(asked.dataFields).filter(([, field]) => field !== undefined);
    const options = {
      ...asked,
      dataFields: { ...format.dataFields, ...Object.fromEntries(named) },
      pathSeparator: asked.pathSeparator ?? format.pathSeparator,
      parentValues: asked.parentValues ?? format.parentValues,
      subtotals: format.subtotals ?? asked.subtotals,
    };
    if (!isLaidOut) return { data, options, withFaults: (faults) => faults };
    const tidy = tidyFile(data, options);
    return {
      data: tidy.data,
      options: { ...options, ...tidy.settings },
      withFaults: (faults) => [
        ...tidy.diagnostics,
        ...faults.map((fault) => renumbered(fault, tidy.places)),
      ],
    };
  };
}
