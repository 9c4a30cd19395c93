/**
 * A linked dashboard in React
 *
 * One table of penguins in two charts. Click a tile, a node or a link to see its share of
 * everything else, or search for a name. The legend turns a species off in both charts, and Clear
 * or Escape undoes it all.
 *
 * @credit Palmer Station LTER and Kristen Gorman, via vega-datasets.
 */
import * as Ramify from "@ramify/charts";
import { RamifyChart } from "@ramify/react";
import { useEffect, useState } from "react";
import { createRoot } from "react-dom/client";

type Penguin = { Species: string; Island: string; Sex: string | null };
type Props = { rows: Penguin[]; ready(charts: Ramify.Chart[]): void };

const shared = {
  colorBy: "Species",
  colors: new Ramify.ColorSet(),
  filter: { Sex: ["FEMALE", "MALE"] },
  selectable: "multiple",
} as const;

const card = ({
  name,
  rows,
  selectedValue,
}: Ramify.DataItem<Penguin>) => (
  <>
    <strong>{name}</strong>
    <div>{rows.length} penguins</div>
    {selectedValue !== undefined && <div>{selectedValue} selected</div>}
  </>
);

function Dashboard({ rows, ready }: Props) {
  const [tiles, setTiles] = useState<Ramify.Chart | null>(null);
  const [flows, setFlows] = useState<Ramify.Chart | null>(null);
  const [query, setQuery] = useState("");
  useEffect(() => {
    for (const chart of [tiles, flows]) chart?.search(query);
  }, [tiles, flows, query]);
  useEffect(() => {
    if (!tiles || !flows) return;
    ready([tiles, flows]);
    return Ramify.linkCharts([tiles, flows]);
  }, [tiles, flows, ready]);

  function shareLegend() {
    if (!tiles || !flows) return;
    const { hiddenCategories } = flows.viewState;
    tiles.viewState = { ...tiles.viewState, hiddenCategories };
  }
  function clear() {
    setQuery("");
    for (const chart of [tiles, flows]) if (chart) chart.viewState = {};
  }
  useEffect(() => {
    const onKey = (e: KeyboardEvent) => e.key === "Escape" && clear();
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  });

  const both = { data: rows, tooltip: card };
  const stages = ["Species", "Island", "Sex"] as const;
  return (
    <div className="dashboard">
      <header>
        <input
          placeholder="Search"
          value={query}
          onChange={(e) => setQuery(e.target.value)}
        />
        <button onClick={clear}>Clear</button>
      </header>
      <RamifyChart
        {...{ ...both, type: Ramify.TreeMap, chartRef: setTiles }}
        config={{
          ...shared,
          dataFields: { levels: ["Island", "Species"] },
        }}
      />
      <RamifyChart
        {...{ ...both, type: Ramify.SankeyDiagram, chartRef: setFlows }}
        config={{
          ...shared,
          dataFields: { levels: stages },
          legend: {},
          events: { itemtoggled: shareLegend },
        }}
      />
    </div>
  );
}

export default async function (element: HTMLElement) {
  const rows: Penguin[] = await (
    await fetch("data/penguins.json")
  ).json();
  Ramify.register(Ramify.Legend);
  return new Promise<Ramify.Chart[]>((ready) =>
    createRoot(element).render(<Dashboard rows={rows} ready={ready} />),
  );
}
