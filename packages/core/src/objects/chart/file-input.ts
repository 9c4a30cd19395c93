import type { ReadOptions } from "../../model/rows/values";
import type { Input } from "../../pipeline/source";
import type { FileOptions } from "../../read/read-file";
import type { Entity } from "../entity/entity";
import type { DataSource } from "../loading/data-source";
import type { Sprite } from "../sprites/sprite";

export function ownDataSource(holder: Entity): DataSource | undefined {
  return holder.ownParts?.get("dataSource") as DataSource | undefined;
}

/** A component's data, as its file means it if it came in one. A series may be reading its chart's file. */
export function inputOf(component: Sprite, given: ReadOptions): Input {
  const [data, unadapted] = [component.readSetting("data"), component.unadaptedValue("data")];
  for (let holder: Entity | undefined = component; holder; holder = holder.owner) {
    const delivered = ownDataSource(holder)?.delivered;
    if (!delivered || delivered.data !== unadapted) continue;
    const own = holder === component ? delivered : undefined;
    const { numberHints } = given;
    const file = delivered.interpret(data, {
      ...given,
      numberHints: {
        ...numberHints,
        delimiter: delivered.hints?.delimiter,
        decimalSeparator: delivered.hints?.decimalSeparator ?? numberHints.decimalSeparator,
      },
      parentValues: component.askedValue("parentValues") as ReadOptions["parentValues"],
      pathSeparator: component.askedValue("pathSeparator") as string | undefined,
    });
    return {
      ...file,
      withFaults: (faults) => [...(own?.diagnostics ?? []), ...file.withFaults(faults)],
    };
  }
  return { data, options: given };
}

/** What a component's way of reading rows says of how to read a file. */
export function fileOptionsOf(component: Sprite, options: ReadOptions): FileOptions {
  const { dataFields, limits, numberHints } = options;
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
    dateFormatter: component.nearest("dateFormatter"),
  };
}
