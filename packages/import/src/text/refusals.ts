import { unsupported } from "../reading";

const AS_GRAPH = "Save the graph as GraphML or GEXF, or as CSV with the columns from and to.";

const KINDS: [start: RegExp, kind: string, remedy: string][] = [
  [/^(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{,;]+))?\s*\{/i, "a Graphviz DOT graph", AS_GRAPH],
  [/^(Creator .*\s+)?(Version .*\s+)?graph\s*\[\s/, "a GML graph", AS_GRAPH],
  [/^\*(vertices\s+\d|network\s)/i, "a Pajek network", AS_GRAPH],
];

/** Refuses text of a kind that would pass for a table of one odd column. */
export function refuseByName(text: string): void {
  const top = text.slice(0, 4000).trimStart();
  if (/^#NEXUS\b/i.test(top)) throw unsupported("a NEXUS file", "Save its tree as Newick.");
  const start = top.replace(/\/\*[^]*?\*\/|^\s?(\/\/|#).*/gm, "").trimStart();
  for (const [pattern, kind, remedy] of KINDS)
    if (pattern.test(start)) throw unsupported(kind, remedy);
}
