import type { Row } from "@ramify/core";
import { checkLimit, quote, setCell } from "@ramify/core/internal";
import { damaged, type Found, type Reading } from "../reading";
import { isNumeral } from "./lines";

/** A comment, a label in quotes, a mark, a bare label, or a quote or a bracket that nothing closes. */
const TOKEN = /\[[^\]]*\]|'[^']*'(?:'[^']*')*|"[^"]*"|[(),:;]|[^\s(),:;['"][^(),:;[]*|\S/g;
const START = /^\s*(\[[^\]]*\]\s*)?\(/;
const EXTENSION = /\.(nwk|newick|nhx|nh|tre|tree|treefile|dnd)(\.|$)/i;

/** A Newick tree, `((Hen:1,Duck:2)Birds:1,Goat:3);`. Each node has the `length` of the branch to it. */
export function readNewick(source: string, reading: Reading): Found | undefined {
  // PHYLIP and PAML count the leaves and the trees on a line above.
  const text = source.replace(/^\s*\d+[ \t]+\d+[ \t\r]*\n/, (line) => " ".repeat(line.length));
  if (!START.test(text.slice(0, 1000))) return undefined;
  if (!EXTENSION.test(reading.options.fileName ?? "") && !looksLikeNewick(text)) return undefined;
  const { nodes, end } = parse(text, reading);
  if (START.test(text.slice(end, end + 1000)))
    reading.warn("several-trees", "The file has several trees, and only the first was read.");

  // Programs that infer trees write how sure they are of each fork in place of its name.
  const forks = nodes.filter(({ name, children }) => name && children);
  const leaves = nodes.filter(({ children }) => !children);
  const isFigure = ({ name }: Row): boolean => /^[\d.]+(\/[\d.]+)*$/.test(name);
  if (forks.every(isFigure) && !leaves.every(isFigure))
    for (const fork of forks)
      Object.assign(fork, { name: "", support: isNumeral(fork.name) ? +fork.name : fork.name });
  const lengths = nodes.slice(1).some(({ length }) => length) && { length: "length" };
  const dataFields = { name: "name", children: "children", value: false as const, ...lengths };
  return { kind: "newick", data: [nodes[0]], settings: { dataFields } };
}

/** One pair of brackets around all of the first tree, or a start that no table has. */
function looksLikeNewick(text: string): boolean {
  let [depth, branches] = [0, false];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "(") depth++;
    else if (token === ",") branches = true;
    else if (token === ")" && !--depth) {
      const rest = text.slice(index + 1, index + 1000);
      return branches && /^(\[[^\]]*\]|'[^']*'|[^,;()['\n])*\s*(;\s*($|[([])|$)/.test(rest);
    }
  }
  return branches && /^\s*\(\s*\(|:\d/.test(text.slice(0, 200));
}

/** The nodes of the first tree, the root first, and where it ends. */
function parse(text: string, reading: Reading): { nodes: Row[]; end: number } {
  let node: Row = { name: "" };
  const [nodes, open] = [[node], [] as Row[]];
  let isLength = false;
  const addChild = (): void => {
    open.at(-1)!.children.push((node = { name: "" }));
    checkLimit(reading.limits, "nodes", nodes.push(node), "nodes");
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const fault = (cause: string): Error =>
      damaged("Newick tree", `${quote(token)} at character ${index + 1} ${cause}`);
    const isFresh = !node.name && node.length === undefined;
    if (/^\[.*\]$/s.test(token)) annotate(node, token);
    else if (isLength) {
      if (!isNumeral(token)) throw fault("is no length");
      [node.length, isLength] = [+token, false];
    } else if (token === ":") isLength = true;
    else if (token === ";" && !open.length) return { nodes, end: index + 1 };
    else if (token === "(" && isFresh && !node.children) {
      node.children = [];
      checkLimit(reading.limits, "depth", open.push(node), "levels");
      addChild();
    } else if (token === "," && open.length) addChild();
    else if (token === ")" && open.length) node = open.pop()!;
    else if (/^[(),;['"]$/.test(token) || !isFresh) throw fault("is out of place");
    else node.name = labelOf(token);
  }
  if (open.length || isLength) throw damaged("Newick tree", "it ends inside a branch");
  return { nodes, end: text.length };
}

/** Outside quotes, an underscore stands for a space. */
function labelOf(token: string): string {
  if (/^['"]/.test(token)) return token.slice(1, -1).replaceAll("''", "'");
  return token.replace(/[_\s]+/g, " ").trim();
}

/** The fields in a comment of NHX, `[&&NHX:S=human:B=90]`, or of BEAST, `[&rate=0.5]`. */
function annotate(node: Row, comment: string): void {
  if (!comment.startsWith("[&")) return;
  for (const [, key, cell] of comment.matchAll(/[&:,]([^&:,={}]+)=(\{[^{}]*\}|[^:,\]]*)/g))
    if (!/^(name|length|children|id|parent|value)$/i.test(key!))
      setCell(node, key!, isNumeral(cell) ? +cell! : cell!.replace(/^"(.*)"$/, "$1"));
}
