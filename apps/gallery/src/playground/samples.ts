import type { Work } from "./state/work";

const BAKERY = `region,product,revenue
North,Bread,48200
North,Pastry,31900
North,Coffee,27400
North,Cake,9800
South,Coffee,39100
South,Bread,22600
South,Cake,18300
South,Pastry,7200
East,Pastry,26800
East,Bread,17500
East,Coffee,12900
West,Coffee,21300
West,Cake,14600
West,Bread,8700
`;

const BUDGET = `Wages [3100] Budget
Interest [150] Budget
Budget [1200] Rent
Budget [650] Food
Budget [400] Travel
Budget [1000] Savings
`;

/** Data to try, by id: its text, or a file of the site. */
export const SAMPLES: Record<string, { title: string; type: string; text?: string; url?: string }> =
  {
    bakery: { title: "Bakery sales (made up)", type: "TreeMap", text: BAKERY },
    budget: { title: "A budget, as flow text (made up)", type: "SankeyDiagram", text: BUDGET },
    penguins: {
      title: "Penguins (Palmer Station LTER, Kristen Gorman)",
      type: "Sunburst",
      url: "data/penguins.json",
    },
    flare: { title: "The Flare toolkit (Jeffrey Heer)", type: "Pack", url: "data/flare.json" },
    miserables: {
      title: "Les Misérables (Donald Knuth)",
      type: "ForceDirectedTree",
      url: "data/miserables.json",
    },
  };

export async function loadSample(sample: string): Promise<Work> {
  if (!Object.hasOwn(SAMPLES, sample)) throw new Error(`There is no sample "${sample}".`);
  const { type, text = "", url } = SAMPLES[sample]!;
  const content = url ? new Uint8Array(await (await fetch(url)).arrayBuffer()) : text;
  const source = { content, sample, fileName: url?.split("/").at(-1) };
  return { source, settings: { config: { type } } };
}
