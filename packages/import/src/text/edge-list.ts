import type { Row } from "@ramify/core";
import { setCell } from "@ramify/core/internal";
import { flow } from "../network";
import type { Found, Reading } from "../reading";
import { areDelimited, isNumeral, wordsOf, type Lines } from "./lines";

const COMMENT = /^\s*[#%]/;
const HEADER = /^"?(from|source|src|origin|node_?[1a])\S*\s+"?(to|target|dst|dest|node_?[2b])/i;

/** The words of a line. networkx writes an edge's attributes behind them, as `{'weight': 5}`. */
function edgeOf(line: string): { words: string[]; hasAttributes: boolean } {
  const brace = line.endsWith("}") ? line.indexOf(" {") : -1;
  if (brace < 0) return { words: wordsOf(line, 4), hasAttributes: false };
  const weight = /'weight': (?:np\.\w+\()?([-+.\de]+)/.exec(line)?.[1];
  return {
    words: [...wordsOf(line.slice(0, brace), 4), ...(weight ? [weight] : [])],
    hasAttributes: true,
  };
}

/** Two names and perhaps a weight on each line, between spaces, as networkx, igraph and SNAP write them. */
export function readEdgeList(lines: Lines, reading: Reading): Found | undefined {
  const body = lines.sample.filter((line) => !COMMENT.test(line));
  const [top = "", second] = body;
  const namesColumns =
    !!second &&
    (HEADER.test(top) ||
      (isNumeral(wordsOf(second, 3)[2]) && !isNumeral(wordsOf(top, 3)[2] ?? "0")));
  // Matrix Market gives the size of its matrix first.
  const hasHeader = namesColumns || lines.text.startsWith("%%MatrixMarket matrix coordinate");
  const edges = body.slice(+hasHeader).map(edgeOf);
  const width = edges[0]?.words.length ?? 0;
  const isEdge = ({ words, hasAttributes }: (typeof edges)[number]): boolean =>
    (hasAttributes || words.length === width) &&
    (words.length === 2 || (words.length === 3 && isNumeral(words[2])));
  if (!edges.length || !edges.every(isEdge)) return undefined;

  if (!edges.every(({ hasAttributes }) => hasAttributes)) {
    // SNAP writes tabs, under comments that a table does not have.
    const isSnap =
      COMMENT.test(lines.sample[0]!) && edges.every(({ words }) => words.every(isNumeral));
    if (areDelimited(body) && !isSnap) return undefined;
    if (namesColumns && wordsOf(top, 4).length !== width) return undefined;
    const isDeclared =
      HEADER.test(top) || /\.(edges|edgelist|ncol|el)(\.|$)/i.test(reading.options.fileName ?? "");
    if (!isDeclared && !isSnap && !areLinked(edges.map(({ words }) => words))) return undefined;
  }

  const links = lines.read(
    "two names and a weight",
    (line): Row | undefined => {
      const edge = edgeOf(line);
      const [from, to, weight] = edge.words;
      if (!isEdge(edge) && !(hasHeader && line === top)) return undefined;
      return weight === undefined ? { from, to } : { from, to, value: +weight };
    },
    COMMENT,
  );
  if (hasHeader) links.shift();
  if (links.some((link) => "value" in link)) for (const link of links) link.value ??= 1;
  // The names of a header stay, for a chart whose fields use them.
  const names = namesColumns ? wordsOf(top, 3) : [];
  for (const [i, role] of ["from", "to", "value"].entries()) {
    const name = names[i];
    if (name && reading.asksFor(name)) for (const link of links) setCell(link, name, link[role]);
  }
  return flow("edge-list", links);
}

/** Names of two words look the same, but no "node" of theirs is at both ends, and few come twice. */
function areLinked(edges: readonly string[][]): boolean {
  const [sources, targets] = [0, 1].map((end) => new Set(edges.map((words) => words[end]!))) as [
    Set<string>,
    Set<string>,
  ];
  const shared = [...sources].filter((name) => targets.has(name)).length;
  if (edges[0]!.length === 2) return shared * 10 >= Math.min(sources.size, targets.size);
  return shared > 0 || sources.size + targets.size < edges.length * 2;
}
