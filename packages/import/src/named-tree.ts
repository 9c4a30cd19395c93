import { checkLimit } from "@ramify/core/internal";
import type { Found, Reading } from "./reading";

/** What a node is called, and where its code is. */
export interface Label {
  name: string;
  file?: string;
  line?: number;
}

export interface NamedNode extends Label {
  value: number;
  children?: NamedNode[];
}

/** A tree that grows as paths are walked, such as the stacks of a profile. Each value is a total. */
export class NamedTree {
  readonly root: NamedNode = { name: "", value: 0 };
  private readonly byLabel = new Map<NamedNode, Map<string, NamedNode>>();
  /** Each node after its parent. */
  private readonly made: [node: NamedNode, parent: NamedNode][] = [];

  constructor(private readonly reading: Reading) {}

  /** The child with a label, which is made on first use. Add its own amount to its `value`. */
  childOf(parent: NamedNode, label: Label): NamedNode {
    const siblings = (parent.children ??= []);
    const [first] = siblings;
    // Most nodes have one child, which needs no index.
    if (first?.name === label.name && first.file === label.file && first.line === label.line)
      return first;
    const key = `${label.name}\n${label.file}\n${label.line}`;
    let child = this.byLabel.get(parent)?.get(key);
    if (child) return child;
    child = { ...label, value: 0 };
    checkLimit(this.reading.limits, "nodes", this.made.push([child, parent]), "nodes");
    if (siblings.push(child) > 1)
      this.byLabel.set(parent, (this.byLabel.get(parent) ?? new Map()).set(key, child));
    return child;
  }

  /** Adds an amount at the end of a path. */
  add(path: readonly Label[], amount: number): void {
    checkLimit(this.reading.limits, "depth", path.length - 1, "levels");
    let node = this.root;
    for (const label of path) node = this.childOf(node, label);
    node.value += amount;
  }

  /** The finished tree. A function or a package that is called "total" is none. */
  found(kind: string): Found {
    for (const [node, parent] of this.made.toReversed()) parent.value += node.value;
    const dataFields = { name: "name", value: "value", children: "children" };
    return {
      kind,
      data: this.root.children ?? [],
      settings: { dataFields, parentValues: "total", subtotals: "keep" },
    };
  }
}
