import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyGraph, parse } from "../test/graphs";
import { arrange } from "./layout/layout";
import { traceAdjacent, traceJourneys, traceProportions } from "./trace";

/** The traced amount in each link. */
function traced(trace, text, subject, ...rest) {
  const input = parse(text);
  const of =
    typeof subject === "string" ? { node: input.names.indexOf(subject) } : { link: subject };
  const shares = trace(arrange(input, "left", undefined), of, ...rest);
  return input.links.map(({ value }, i) => +(value * (shares.get(i) ?? 0)).toFixed(3));
}

const MIXER = "a>m:6 b>m:2 m>x:4 m>y:4 y>z:4";

it("lights the links of a node, or a link alone, as adjacent", () => {
  expect(traced(traceAdjacent, MIXER, "y")).toEqual([0, 0, 0, 4, 4]);
  expect(traced(traceAdjacent, MIXER, 2)).toEqual([0, 0, 4, 0, 0]);
});

describe("in proportion", () => {
  it("follows a node's flow downstream and upstream", () => {
    expect(traced(traceProportions, MIXER, "a")).toEqual([6, 0, 3, 3, 3]);
    expect(traced(traceProportions, MIXER, "y")).toEqual([3, 1, 0, 4, 4]);
  });

  it("follows a link's flow, and not that of its twin", () => {
    expect(traced(traceProportions, "s>a:4 a>b:1 a>b:3 b>:4", 1)).toEqual([1, 1, 0, 1]);
  });

  it("makes no flow at a node that gives more than it gets", () => {
    expect(traced(traceProportions, "a>m:2 m>x:6 m>y:2", "a")).toEqual([2, 1.5, 0.5]);
  });

  it("goes round cycles and self-links", () => {
    const text = "a>m:1 b>m:3 m>n:8 n>m:4 n>n:400 n>x:4";
    expect(traced(traceProportions, text, "a")).toEqual([1, 0, 2, 1, 100, 1]);
  });

  it("gives shares from 0 to 1 in any graph", () => {
    const check = (input) => {
      const graph = arrange(input, "left", undefined);
      for (const subject of [{ node: 0 }, { link: 0 }]) {
        const shares = [...traceProportions(graph, subject).values()];
        expect(shares).toContain(1);
        expect(shares.filter((share) => !(share > 0 && share <= 1))).toEqual([]);
      }
    };
    fc.assert(fc.property(anyGraph, check), { seed: 4 });
  });
});

it("follows known journeys exactly", () => {
  const journeys = [
    { links: [0, 2], value: 4 },
    { links: [0, 3, 4], value: 2 },
    { links: [1, 3, 4], value: 2 },
  ];
  const valueOf = (link) => [6, 2, 4, 4, 4][link];
  expect(traced(traceJourneys, MIXER, "x", journeys, valueOf)).toEqual([4, 0, 4, 0, 0]);
  expect(traced(traceJourneys, MIXER, 1, journeys, valueOf)).toEqual([0, 2, 0, 2, 2]);
});
