import type { TimeOptions } from "../../model/time/over-time";
import type { Input } from "../../pipeline/source";
import type { Entity } from "../entity/entity";
import type { DataSource } from "../loading/data-source";
import type { Sprite } from "../sprites/sprite";

export function ownDataSource(holder: Entity): DataSource | undefined {
  return holder.ownParts?.get("dataSource") as DataSource | undefined;
}

/** A component's data, as its file means it if it came in one. A series may be reading its chart's file. */
export function inputOf(component: Sprite, given: TimeOptions): Input {
  const [data, unadapted] = [component.readSetting("data"), component.unadaptedValue("data")];
  for (let holder: Entity | undefined = component; holder; holder = holder.owner) {
    const delivered = ownDataSource(holder)?.delivered;
    if (!delivered || delivered.data !== unadapted) continue;
    const faultsOfFile = holder === component ? delivered.diagnostics : [];
    const file = delivered.read(data, {
      ...given,
      parentValues: component.askedValue("parentValues") as TimeOptions["parentValues"],
      pathSeparator: component.askedValue("pathSeparator") as string | undefined,
    });
    return {
      ...file,
      withFaults: (faults) => [...faultsOfFile, ...file.withFaults(faults)],
    };
  }
  return { data, options: given };
}
