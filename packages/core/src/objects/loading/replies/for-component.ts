import type { TimeOptions } from "../../../model/time/over-time";
import type { Input } from "../../../pipeline/source";
import { interpreterOf } from "../../../read/for-chart";
import type { FileContents, FileOptions } from "../../../read/read-file";

/** What a component's way of reading rows says of how to read a file. */
export function fileOptionsOf({ dataFields, limits, numberHints }: TimeOptions): FileOptions {
  const expected = Object.values(dataFields)
    .flat()
    .filter((field) => typeof field === "string");
  const value = dataFields.value ?? "value";
  // Several columns of amounts stay as they are written, for the chart to read them all in one unit.
  const isAlone =
    !dataFields.previous && ![dataFields.period, dataFields.panel].some(Array.isArray);
  return {
    ...numberHints,
    limits,
    valueField: isAlone && typeof value === "string" ? value : undefined,
    subtotals: "keep",
    outlineField: typeof dataFields.outline === "string" ? dataFields.outline : undefined,
    expected: [...expected, "name", "value"],
  };
}

/** Gives a file's rows as the file means them. `decimalSeparator` is the parser's, which wins over the component's. */
export function inputReader(
  contents: FileContents,
  decimalSeparator: FileOptions["decimalSeparator"],
): (data: unknown, options: TimeOptions) => Required<Input> {
  const [interpret, { delimiter }] = [interpreterOf(contents), contents];
  return (data, { numberHints, ...options }) =>
    interpret(data, {
      ...options,
      numberHints: {
        ...numberHints,
        delimiter,
        decimalSeparator: decimalSeparator ?? numberHints.decimalSeparator,
      },
    });
}
