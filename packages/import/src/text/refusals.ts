import { unsupported } from "../reading";

const AS_GRAPH = "Save the graph as GraphML or GEXF, or as CSV with the columns from and to.";
const AS_TREE = "Save the tree as nested JSON, or as CSV with the columns id and parent.";

const KINDS: [start: RegExp, kind: string, remedy: string][] = [
  [/^(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{,;]+))?\s*\{/i, "a Graphviz DOT graph", AS_GRAPH],
  [/^(Creator .*\s+)?(Version .*\s+)?graph\s*\[\s/, "a GML graph", AS_GRAPH],
  [/^\*(vertices\s+\d|network\s)/i, "a Pajek network", AS_GRAPH],
];

/** Refuses text of a kind that would pass for a table of one odd column. */
export function refuseByName(text: string): void {
  const top = text.slice(0, 4000).trimStart();
  if (/^#NEXUS\b/i.test(top)) throw unsupported("a NEXUS file of Newick trees", AS_TREE);
  if (isNewick(text)) throw unsupported("a Newick tree", AS_TREE);
  const start = top.replace(/\/\*[^]*?\*\/|^\s?(\/\/|#).*/gm, "").trimStart();
  for (const [pattern, kind, remedy] of KINDS)
    if (pattern.test(start)) throw unsupported(kind, remedy);
}

/** One pair of brackets around all of the first tree, then at most a label and a semicolon. */
function isNewick(text: string): boolean {
  const start = /^\s*(\[[^\]]*\]\s*)?\(/.exec(text.slice(0, 1000))?.[0].length;
  if (!start) return false;
  let [at, depth, branches] = [start, 1, false];
  for (; depth && at < text.length; at++) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")") depth--;
    else if (text[at] === ",") branches = true;
  }
  return (
    branches && !depth && /^(\[[^\]]*\]|[^,;()[\n])*;\s*($|[([])/.test(text.slice(at, at + 1000))
  );
}
