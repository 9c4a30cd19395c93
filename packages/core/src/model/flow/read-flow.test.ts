import { corpusCSV, corpusJSON, hasCorpus } from "ramify-testing";
import { describe, expect, it } from "vitest";
import { READERS } from "../readers";
import { Diagnostics } from "../rows/diagnostics";
import { isFlowData, readFlow } from "./read-flow";

function read(data, dataFields = {}, more = {}) {
  const diagnostics = new Diagnostics();
  const translate = (prompt) => prompt;
  const options = { negativeValues: "omit", limits: {}, numberHints: {}, translate, ...more };
  options.optional = READERS;
  const { model } = readFlow(data, { ...options, dataFields, diagnostics });
  return {
    model,
    nodes: model.nodes.map((node) => `${node.name}=${node.value}`).join(" "),
    links: model.links.map((link) => `${link.id}=${link.value}`).join(" "),
    faults: diagnostics.list().map((fault) => fault.message),
  };
}

const link = (from, to, value?, more = {}) => Object.freeze({ from, to, value, ...more });

describe("link rows", () => {
  it("make a node of each name, with the larger of its two sums", () => {
    const rows = [link("lake", "plant", 90), link("plant", "homes", 65), link("plant", null, 12)];
    expect(read(rows)).toMatchObject({ nodes: "lake=90 plant=90 homes=65", faults: [] });
  });

  it.each([
    ["an end", link("lake", "Total", 1234), {}],
    ["an end that a function reads", link("lake", 0, 1234), { toName: (row) => row.to || "Total" }],
  ])("leave out a total that is labelled in %s", (_, total, dataFields) => {
    const parts = [
      ["a", 611],
      ["b", 402],
      ["c", 221],
    ].map(([to, value]) => link("lake", to, value, { note: "" }));
    const { links, faults } = read([...parts, total], dataFields);
    expect(links).toBe("lake→a=611 lake→b=402 lake→c=221");
    expect(faults).toEqual([expect.stringMatching(/sum of|total/i)]);
  });

  it("may say source and target, or any mapped keys or functions", () => {
    expect(read([{ Source: "a", Target: "b", Value: "1,500.5" }]).links).toBe("a→b=1500.5");
    const dataFields = { fromName: "x", toName: (row) => row.y.toUpperCase(), value: "n" };
    expect(read([{ x: "a", y: "b", n: 2 }], dataFields).links).toBe("a→B=2");
  });

  it("count 1 each without values, and keep repeats apart", () => {
    expect(read([link("a", "b"), link("a", "b")]).links).toBe("a→b=1 a→b#2=1");
  });

  it("take any text or number as a name", () => {
    const rows = [link("__proto__", "constructor", 1), link("007", 7, 1), link(0, "7", 1)];
    expect(read(rows).nodes).toBe("__proto__=1 constructor=1 007=1 7=2 0=1");
  });

  it("colour the source from its first row with a colour, which need not be a link", () => {
    const { model, nodes, links } = read([
      { from: "c", color: "red" },
      link("a", "b", 1),
      link("a", "c", 1, { color: "blue" }),
      link("a", "c", 1, { color: "green" }),
    ]);
    expect([nodes, links]).toEqual(["a=3 b=1 c=2", "a→b=1 a→c=1 a→c#2=1"]);
    expect(model.nodes.map((node) => node.rowColor?.hex)).toEqual([
      "#0000ff",
      undefined,
      "#ff0000",
    ]);
  });

  it("give a node its first row as a source, or else as a target", () => {
    const rows = [link("a", "b", 1), link("b", "c", 1), link("b", "c", 2)];
    const contexts = read(rows).model.nodes.map((node) => rows.indexOf(node.dataContext));
    expect(contexts).toEqual([0, 1, 1]);
  });

  it("order nodes as if links of no size were absent", () => {
    expect(read([link("z", "b", 0), link("a", "b", 2)]).nodes).toBe("a=2 b=2 z=0");
  });

  it("cost a warning each that names the first bad one", () => {
    const rows = [
      link("a", "b", -4),
      link("a", "c", "lots"),
      link("", " ", 3),
      7,
      link("a", "d", 1),
    ];
    const { nodes, faults } = read(rows);
    expect(nodes).toMatch(/^a=1 d=1/);
    expect(faults).toEqual([
      expect.stringContaining("row 4, 7"),
      expect.stringContaining('row 2, "a → c", "lots"'),
      expect.stringContaining("neither end and went unused (first: row 3, 3)"),
      expect.stringContaining('row 1, "a → b", -4'),
    ]);
  });

  it("keep the sign of a value that is sized by its magnitude", () => {
    const result = read([link("a", "b", -4)], {}, { negativeValues: "absolute" });
    expect(result).toMatchObject({ nodes: "a=-4 b=-4", links: "a→b=-4" });
  });

  it("are refused without ends, with a wrong field, or beyond the limit", () => {
    expect(() => read([{ src: "a", dst: "b" }])).toThrow(/The rows have: src, dst.*fromName/);
    expect(() => read([link("a", "b")], { toName: "too" })).toThrow('Did you mean "to"?');
    const rows = [link("a", "b"), link("b", "c")];
    expect(() => read(rows, {}, { limits: { links: 1 } })).toThrow("raise limits.links");
    expect(read(rows, {}, { limits: { links: 2 } }).model.links).toHaveLength(2);
  });
});

describe("nodes and links", () => {
  const nodes = [{ id: "x", name: "Home" }, { id: "y", name: "Shop", column: 3 }, { id: "z" }];

  it("are joined by id, name, index or the row itself", () => {
    const links = [link("x", "Shop", 1), link(1, nodes[2], 2)];
    const result = read({ nodes, links });
    expect(result).toMatchObject({ nodes: "Home=1 Shop=2 z=2", links: "x→y=1 y→z=2", faults: [] });
    expect(result.model.nodes[1].pin).toBe(3);
  });

  it("tell numeric ids and names from indices", () => {
    expect(read({ nodes: [{ id: 1 }, { id: 0 }], links: [link(1, 0)] }).links).toBe("1→0=1");
    expect(read({ nodes: ["1", "0"], links: [link(1, 0)] }).links).toBe("0→1=1");
    expect(read({ nodes: ["2", "1"], links: [link(2, 1)] }).links).toBe("2→1=1");
  });

  it("number repeated names, and warn of repeated ids, unknown ends and bad columns", () => {
    expect(read({ nodes: ["a", "a"], links: [link(0, 1)] }).links).toBe("a→a#2=1");
    const { links, faults } = read({
      nodes: [...nodes, { id: "x", column: "left" }],
      links: [link("x", "ghost"), link("x", "y")],
    });
    expect(links).toBe("x→y=1");
    expect(faults).toEqual([
      expect.stringContaining('id of an earlier one (first: row 4, "x")'),
      expect.stringContaining('"left"'),
      expect.stringContaining('"Home → ghost", "ghost"'),
    ]);
  });

  it("count links when only the nodes have the mapped value", () => {
    const data = { nodes: [{ id: "a", size: 5 }, { id: "b" }], links: [link("a", "b")] };
    expect(read(data, { value: "size" }).links).toBe("a→b=1");
  });
});

describe("stage columns", () => {
  const levels = ["p", "q", "r"];
  const rows = (...lines) => lines.map((line) => ({ p: line[0], q: line[1], r: line[2] }));

  it("add up the rows, and keep the same text in two columns apart", () => {
    const { model, nodes } = read(rows("aab", "aab", "bab"), { levels });
    expect(nodes).toBe("a=2 a=3 b=3 b=1");
    expect(model.nodes.map((node) => node.id)).toEqual(["p/a", "q/a", "r/b", "p/b"]);
    expect(model.journeys.map((journey) => journey.value)).toEqual([2, 1]);
  });

  it("name a blank in the middle, and end a row early at blanks that trail", () => {
    expect(read(rows("a c", "ab", "a"), { levels })).toMatchObject({
      nodes: "a=3 (blank)=1 c=1 b=1",
      links: "p/a→q/=1 q/→r/c=1 p/a→q/b=1 p/a→=1",
    });
  });
});

it("tells flows from trees", () => {
  expect(isFlowData({ nodes: [], links: [] }, {})).toBe(true);
  expect(isFlowData([{ source: 1, target: 2 }], {})).toBe(true);
  expect(isFlowData([{ a: 1, b: 2 }], { fromName: "a", toName: "b" })).toBe(true);
  expect(isFlowData([{ name: "a", source: "census" }], {})).toBe(false);
  expect(isFlowData([{ from: 1990, to: 2000, era: "x" }], { name: "era" })).toBe(false);
});

it.skipIf(!hasCorpus).each([
  ["uk-energy-2050.json", 48, 68, 7856.428],
  ["us-energy.csv", 17, 43, 215.52],
  ["paper-recycling.json", 19, 38, 1888],
  ["migration.csv", 10, 35, 38.673315],
  ["miserables.json", 77, 254, 820],
  ["blocks.json", 1238, 2602, 2602],
])("reads %s", (file, nodeCount, linkCount, total) => {
  const { model, faults } = read(file.endsWith("csv") ? corpusCSV(file) : corpusJSON(file));
  expect([model.nodes.length, model.links.length, faults]).toEqual([nodeCount, linkCount, []]);
  expect(model.links.reduce((sum, { size }) => sum + size, 0)).toBeCloseTo(total, 3);
});
