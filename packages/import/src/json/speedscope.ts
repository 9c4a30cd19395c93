import type { Row } from "@ramify/core";
import { isRecord, quote, textOf } from "@ramify/core/internal";
import { NamedTree, type Label, type NamedNode } from "../named-tree";
import { damaged, type Found, type Reading } from "../reading";
import { amountIn, isRowList } from "./values";

type FrameAt = (index: unknown) => Label;

/** speedscope's own format. Several profiles, such as one for each thread, are each a root. */
export function readSpeedscope(json: unknown, reading: Reading): Found | undefined {
  const { shared, profiles, activeProfileIndex } = isRecord(json) ? json : ({} as Row);
  if (!isRowList(shared?.frames) || !isRowList(profiles) || !profiles.length) return undefined;
  const labels = (shared.frames as Row[]).map(({ name, file, line }): Label => ({
    name: textOf(name) || "(anonymous)",
    ...(file && { file: textOf(file) }),
    ...(Number.isFinite(line) && { line }),
  }));
  const frameAt: FrameAt = (index) => {
    if (typeof index === "number" && labels[index]) return labels[index];
    throw damaged("profile", `there is no frame ${quote(index)}`);
  };

  const { unit } = profiles[Number(activeProfileIndex)] ?? profiles[0]!;
  const tree = new NamedTree(reading);
  profiles.forEach((profile, i) => {
    const name = textOf(profile.name) || `Profile ${i + 1}`;
    if (profile.unit !== unit) {
      const message = `The profile ${quote(name)} is in ${quote(profile.unit)}, not ${quote(unit)}, and was left out. To read it, make it the file's activeProfileIndex.`;
      return reading.warn("other-unit", message);
    }
    const root = profiles.length > 1 ? tree.childOf(tree.root, { name }) : tree.root;
    (profile.type === "evented" ? addEvents : addSamples)(profile, tree, root, frameAt);
  });
  const measure = unit && unit !== "none" ? textOf(unit) : "the profile's weights";
  reading.notes.push(`Sizes are ${measure}, in a function and in those that it calls.`);
  return tree.found("speedscope");
}

/** A sample with no stack is idle time, which no frame has. */
function addSamples({ samples, weights }: Row, tree: NamedTree, root: NamedNode, frameAt: FrameAt) {
  if (
    !Array.isArray(samples) ||
    !samples.every(Array.isArray) ||
    samples.length !== weights?.length
  )
    throw damaged("profile", "it needs a stack and a weight for each sample");
  samples.forEach((stack: unknown[], i) => {
    const top = stack.reduce<NamedNode>((node, index) => tree.childOf(node, frameAt(index)), root);
    if (stack.length) top.value += amountIn(weights[i], "profile");
  });
}

/** The time between two events is that of the innermost open frame. */
function addEvents({ events }: Row, tree: NamedTree, root: NamedNode, frameAt: FrameAt) {
  if (!isRowList(events)) throw damaged("profile", "it has no list of events");
  const open: { frame: unknown; node: NamedNode }[] = [];
  let before = -Infinity;
  events.forEach(({ type, frame, at }, i) => {
    const inner = open.at(-1);
    if (!Number.isFinite(at) || at < before || (type !== "O" && (!inner || inner.frame !== frame)))
      throw damaged("profile", `event ${i + 1} is out of order`);
    if (inner) inner.node.value += at - before;
    before = at;
    if (type === "O") open.push({ frame, node: tree.childOf(inner?.node ?? root, frameAt(frame)) });
    else open.pop();
  });
  if (open.length) throw damaged("profile", `${quote(open.at(-1)!.node.name)} is never closed`);
}
