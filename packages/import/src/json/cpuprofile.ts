import type { Row } from "@ramify/core";
import { isRecord, quote, textOf } from "@ramify/core/internal";
import { NamedTree, type Label } from "../named-tree";
import { damaged, type Found, type Reading } from "../reading";
import { amountIn, isRowList, listIn } from "./values";

/** A profile of V8, as Node and Chrome write it. A sample names the function that was itself running. */
export function readCpuProfile(json: unknown, reading: Reading): Found | undefined {
  const { head, samples, nodes = head && nodesUnder(head) } = isRecord(json) ? json : ({} as Row);
  if (!isRowList(nodes) || !nodes.length || !nodes.every(({ callFrame }) => isRecord(callFrame)))
    return undefined;

  const hits = new Map<unknown, number>();
  for (const id of Array.isArray(samples) ? samples : []) hits.set(id, (hits.get(id) ?? 0) + 1);
  const isSampled = hits.size > 0;
  const callees = calleesOf(nodes);
  const tree = new NamedTree(reading);
  const queue = [{ id: undefined as unknown, node: tree.root }];
  for (const { id: caller, node: parent } of queue) {
    for (const { id, callFrame, hitCount } of callees.get(caller) ?? []) {
      const node = tree.childOf(parent, labelOf(callFrame));
      node.value += isSampled ? (hits.get(id) ?? 0) : amountIn(hitCount ?? 0, "profile");
      hits.delete(id);
      queue.push({ id, node });
    }
    callees.delete(caller);
  }
  const [lost] = [...hits.keys(), ...callees.keys()];
  if (hits.size || callees.size)
    throw damaged("profile", `node ${quote(lost)} is not under the root`);
  reading.notes.push("Sizes are samples, in a function and in those that it calls.");
  return tree.found("cpuprofile");
}

/** The older form nests its nodes, and counts lines from 1. */
function nodesUnder(head: unknown): Row[] {
  const nodes = isRecord(head) && "functionName" in head ? [head] : [];
  for (const { children } of nodes) for (const child of listIn(children)) nodes.push(child);
  return nodes.map(({ id, hitCount, children, ...frame }) => ({
    id,
    hitCount,
    children: listIn(children).map((child) => child.id),
    callFrame: { ...frame, lineNumber: frame.lineNumber - 1 },
  }));
}

/** The nodes by their caller's id. A node lists its children or, in a trace, names its parent. */
function calleesOf(nodes: readonly Row[]): Map<unknown, Row[]> {
  const callers = new Map<unknown, unknown>();
  for (const { id, children } of nodes)
    for (const child of Array.isArray(children) ? children : []) callers.set(child, id);
  const callees = new Map<unknown, Row[]>();
  for (const node of nodes) {
    const caller = callers.get(node.id) ?? node.parent ?? undefined;
    if (!callees.get(caller)?.push(node)) callees.set(caller, [node]);
  }
  return callees;
}

function labelOf({ functionName, url, lineNumber }: Row): Label {
  const name = textOf(functionName) || "(anonymous)";
  // V8 counts lines from 0, and gives -1 for its own code.
  return url
    ? { name, file: textOf(url), ...(lineNumber >= 0 && { line: +lineNumber + 1 }) }
    : { name };
}
