import { RamifyChart } from "@ramify/react";
import { TreeMap } from "@ramify/treemap";
import { StrictMode, useRef, useState } from "react";
import { createRoot } from "react-dom/client";

const rows = (crop: string) => [
  { kind: "Grain", crop, value: 60 },
  { kind: "Fruit", crop: "Pears", value: 40 },
];

function App() {
  const chart = useRef<TreeMap>(null);
  const [data, setData] = useState(rows("Oats"));
  const [drills, setDrills] = useState(0);
  const [isShown, setShown] = useState(true);
  return (
    <>
      <button onClick={() => chart.current?.drillTo(["Grain"])}>Drill</button>
      <button onClick={() => setData(rows("Rye"))}>Update</button>
      <button onClick={() => setShown(false)}>Remove</button>
      <output>{drills}</output>
      {isShown && (
        <RamifyChart
          type={TreeMap}
          data={data}
          chartRef={chart}
          config={{
            dataFields: { levels: ["kind", "crop"] },
            titles: drills ? undefined : [{ text: "Harvest" }],
            events: { drilled: () => setDrills((count) => count + 1) },
            callback: (made) => Object.assign(globalThis, { chart: made }),
          }}
          style={{ height: 300 }}
        />
      )}
    </>
  );
}

// @ts-expect-error The config is checked against the class.
export const mistake = <RamifyChart type={TreeMap} config={{ maxLevel: 1 }} />;

createRoot(document.getElementById("app")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
