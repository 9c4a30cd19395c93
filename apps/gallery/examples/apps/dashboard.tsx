/**
 * A linked dashboard in React
 *
 * One table of penguins in two charts. Click a tile, a node or a link to see its share of
 * everything else, or search for a name. Each species has one colour.
 *
 * @credit Palmer Station LTER and Kristen Gorman, via vega-datasets.
 */
import {
  ColorSet,
  Legend,
  linkCharts,
  SankeyDiagram,
  TreeMap,
  type Chart,
  type DataItem,
} from "@ramify/charts";
import { RamifyChart } from "@ramify/react";
import { useEffect, useState } from "react";
import { createRoot } from "react-dom/client";

interface Penguin {
  Species: string;
  Island: string;
  Sex: string | null;
}

const shared = {
  colorBy: "Species",
  colors: new ColorSet(),
  selectable: "multiple",
} as const;

function Card({
  name,
  rows,
  selectedValue,
}: Pick<DataItem<Penguin>, "name" | "rows" | "selectedValue">) {
  return (
    <>
      <strong>{name}</strong>
      <div>
        {rows.length} penguins
        {selectedValue !== undefined && `, ${selectedValue} selected`}
      </div>
    </>
  );
}

function Dashboard({
  rows,
  onReady,
}: {
  rows: Penguin[];
  onReady(charts: Chart[]): void;
}) {
  const [tiles, setTiles] = useState<Chart | null>(null);
  const [flows, setFlows] = useState<Chart | null>(null);
  const search = (text: string) =>
    [tiles, flows].forEach((chart) => chart?.search(text));
  const card = ({ name, rows, selectedValue }: DataItem<Penguin>) => (
    <Card {...{ name, rows, selectedValue }} />
  );
  useEffect(() => {
    if (!tiles || !flows) return;
    onReady([tiles, flows]);
    return linkCharts([tiles, flows]);
  }, [tiles, flows, onReady]);

  return (
    <div
      style={{
        display: "grid",
        grid: "auto 1fr / 2fr 3fr",
        gap: 12,
        height: "100%",
      }}
    >
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        style={{ gridColumn: "1 / 3" }}
        onChange={(event) => search(event.target.value)}
      />
      <RamifyChart
        type={TreeMap}
        data={rows}
        chartRef={setTiles}
        tooltip={card}
        config={{
          ...shared,
          dataFields: { levels: ["Island", "Species"] },
        }}
      />
      <RamifyChart
        type={SankeyDiagram}
        data={rows}
        chartRef={setFlows}
        tooltip={card}
        config={{
          ...shared,
          dataFields: { levels: ["Species", "Island", "Sex"] },
          legend: { type: Legend },
        }}
      />
    </div>
  );
}

export default async function (element: HTMLElement) {
  const rows: Penguin[] = await (
    await fetch("data/penguins.json")
  ).json();
  return new Promise<Chart[]>((ready) =>
    createRoot(element).render(
      <Dashboard rows={rows} onReady={ready} />,
    ),
  );
}
