import { renderToSVG } from "@ramify/export";
import { TreeMap } from "@ramify/treemap";

const data = [
  { name: "Oats", value: 60 },
  { name: "Rye", value: 40 },
];
console.log(await renderToSVG({ type: TreeMap, data }, { width: 400, height: 300 }));
