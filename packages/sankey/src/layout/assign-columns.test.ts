import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyGraph, parse } from "../../test/graphs";
import { assignColumns } from "./assign-columns";

function columns(text, align = "left", pins = {}) {
  const { names, links } = parse(text);
  const nodes = names.map((name) => ({ column: pins[name] }));
  return assignColumns({ nodes, links }, align)
    .map((column, i) => names[i] + column)
    .join(" ");
}

describe("alignment", () => {
  it.each([
    ["left", "a0 b1 c2 d3 e0 f1 g0"],
    ["right", "a0 b1 c2 d3 e2 f3 g2"],
    ["center", "a0 b1 c2 d3 e0 f1 g2"],
    ["justify", "a0 b1 c2 d3 e0 f3 g0"],
  ])("%s", (align, expected) => {
    expect(columns("a>b b>c c>d a>d e>f g>d", align)).toBe(expected);
  });

  it("keeps a pinned node in its column, and its targets after it", () => {
    expect(columns("a>b b>c", "left", { b: 3 })).toBe("a0 b3 c4");
    expect(columns("a>b b>c a>d", "justify", { d: 1 })).toBe("a0 b1 c2 d1");
  });

  it("reads pins that are far apart as an order", () => {
    expect(columns("a>b b>c", "left", { a: 1990, b: 2020, c: 1e15 })).toBe("a0 b1 c2");
  });
});

describe("cycles", () => {
  it("opens a ring at its lightest link", () => {
    expect(columns("a>b:5 b>c:1 c>d:5 d>a:3")).toBe("a2 b3 c0 d1");
  });

  it("follows the rows when the links weigh the same", () => {
    expect(columns("a>b b>c c>a")).toBe("a0 b1 c2");
  });

  it("prefers one loop to several that are together a little lighter", () => {
    expect(columns("a>x:3 a>y:3 a>z:3 x>b:4 y>b:4 z>b:4 b>a:10")).toBe("a0 x1 y1 z1 b2");
  });

  it("turns back only links that are on a cycle", () => {
    const check = (graph, align) => {
      const column = assignColumns(graph, align);
      for (const { source, target } of graph.links) {
        if (!(column[target] <= column[source])) continue;
        const reached = new Set([target]);
        for (const node of reached) {
          for (const link of graph.links)
            if (link.source === node) reached.add(link.target ?? node);
        }
        expect(reached).toContain(source);
      }
    };
    const anyAlign = fc.constantFrom("left", "right", "center", "justify");
    fc.assert(fc.property(anyGraph, anyAlign, check), { seed: 4, numRuns: 300 });
  });
});
