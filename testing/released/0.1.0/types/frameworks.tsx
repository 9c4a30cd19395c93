import { RamifyChart } from "@ramify/react";
import { TreeMap } from "@ramify/treemap";

export function Sales({ rows }: { rows: object[] }) {
  return (
    <RamifyChart
      type={TreeMap}
      data={rows}
      config={{ dataFields: { levels: ["region", "city"], value: "revenue" }, navigationBar: {} }}
      style={{ height: 500 }}
    />
  );
}
