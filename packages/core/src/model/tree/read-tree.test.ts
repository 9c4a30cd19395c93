import { describe, expect, test } from "vitest";
import { sketch, table, tree as read } from "../../../test/read";
import { numberColors } from "./tree-colors";

function frozen(value) {
  if (typeof value === "object" && value) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

const shape = (data, ...rest) => sketch(read(frozen(data), ...rest).model.root);
const leaves = (...values) => values.map((value, i) => ({ name: "abcdefgh"[i], value }));

describe("shapes", () => {
  test("reads nested rows or one root object, by keys or by functions", () => {
    const root = {
      n: "p",
      kids: [
        { n: "a", v: 1 },
        { n: "q", kids: [{ n: "b", v: 2 }] },
      ],
    };
    const fields = { name: "n", value: (row) => row.v, children: "kids" };
    expect(shape(root, fields)).toBe("p:3(a:1 q:2(b:2))");
    expect(shape([root], fields)).toBe("p:3(a:1 q:2(b:2))");
  });

  test("reads a parent column in any order, and creates a parent that no row declares", () => {
    const rows = table("name parent value", ["a", "p", 1], ["p", "", null], ["b", "ghost", 2]);
    expect(shape(rows)).toBe("p:1(a:1) ghost:2(b:2)");
    const numbered = table("key up name", [1, 0, "x"], [0, null, "x"]);
    expect(shape(numbered, { id: "key", parent: "up" })).toBe("x:1(x:1)");
  });

  test("reads a path column, creates ancestors, and adds up rows with one path", () => {
    const rows = table("path value", ["/p/q/a", 1], ["p/b", 2], ["p/q/a/", 4]);
    expect(shape(rows)).toBe("p:7(q:5(a:5) b:2)");
    expect(shape([{ id: "p.a/b" }], { path: "id" }, { pathSeparator: "." })).toBe("p:1(a/b:1)");
  });

  test("groups by level columns: empty cells end a branch, or in the middle are (blank)", () => {
    const rows = table(
      "x y z value",
      ["p", "q", "a", 1],
      ["p", "q", "a", 2],
      ["p", "", "b", 4],
      ["p", null, " ", 8],
    );
    expect(shape(rows, { levels: ["x", "y", "z"] })).toBe("p:15(q:3(a:3) (blank):4(b:4))");
  });

  test("counts leaves or rows where there are no values", () => {
    expect(shape({ name: "p", children: leaves(null, undefined) })).toBe("p:2(a:1 b:1)");
    expect(shape(table("x", ["a"], ["b"], ["a"]), { levels: ["x"] })).toBe("a:2 b:1");
    expect(shape(leaves(null), { value: "value" })).toBe("a:");
  });

  test("takes one row under two parents as two nodes", () => {
    const children = [{ name: "q", children: leaves(1) }];
    expect(shape(table("name children", ["x", children], ["y", children]))).toBe(
      "x:1(q:1(a:1)) y:1(q:1(a:1))",
    );
  });
});

describe("values", () => {
  test("takes zero and missing without a warning", () => {
    const { model, faults } = read(leaves(0, null, "", undefined, 5));
    expect([model.root.size, faults]).toEqual([5, []]);
  });

  test("nets a node's rows, and then leaves a negative node out or takes its magnitude", () => {
    const rows = table("x value", ["a", 5], ["a", -2], ["b", -3]);
    expect(shape(rows, { levels: ["x"] }, { negativeValues: "omit" })).toBe("a:3");
    expect(shape(rows, { levels: ["x"] }, { negativeValues: "absolute" })).toBe("a:3 b:-3");
    expect(read(rows, { levels: ["x"] }, { negativeValues: "omit" }).faults).toEqual([
      {
        code: "negative-value",
        count: 1,
        rows: rows.slice(2),
        message: expect.stringMatching(/^1 row .*row 3, "b", -3.*negativeValues to "absolute"/),
      },
    ]);
  });

  test("reads numeric text, and warns once of all that is not a number", () => {
    const rows = leaves("1,200.5", "lots", NaN, Infinity, -Infinity, {}, true);
    expect(shape(rows)).toBe("a:1200.5 b: c: d: e: f: g:");
    expect(read(rows).faults).toMatchObject([
      { code: "not-a-number", count: 6, message: expect.stringContaining('row 2, "b", "lots"') },
    ]);
  });

  test("keeps shares finite where a parent's rows and its children both overflow", () => {
    const most = Number.MAX_VALUE;
    const rows = ["p", "p", "p/a", "p/b"].map((path) => ({ path, value: most }));
    expect(read(rows).model.items.map((item) => item.percent)).toEqual([100, 50, 50]);
  });

  test.each([
    ["total", 10, 10],
    ["total", 0, 3],
    ["total", 3 - 1e-12, 3],
    ["remainder", 10, 13],
    ["ignore", 10, 3],
  ])("with parentValues %s, a parent of %d over 1 and 2 is %d", (parentValues, value, total) => {
    const { model, faults } = read(
      { name: "p", value, children: leaves(1, 2) },
      {},
      { parentValues },
    );
    expect(model.root.size).toBeCloseTo(total);
    expect(faults).toEqual([]);
  });

  test("grows a total that is below its children's sum, with a warning", () => {
    const { model, faults } = read({ name: "p", value: 2, children: leaves(1, 2) });
    expect(model.find("p").value).toBe(3);
    expect(faults).toMatchObject([{ message: expect.stringContaining('"p", 2 against 3') }]);
  });

  test("folds small siblings into one node, by rank or by share, and keeps the total", () => {
    const rows = leaves(2, 60, 8, 30);
    expect(shape(rows, {}, { groupSmall: { keep: 1 } })).toBe("b:60 Other:40(a:2 c:8 d:30)");
    expect(shape(rows, {}, { groupSmall: { below: 10 } })).toBe("b:60 d:30 Other:10(a:2 c:8)");
    expect(shape(rows, {}, { groupSmall: { keep: 3 } })).toBe("a:2 b:60 c:8 d:30");
  });
});

describe("a lone root", () => {
  const rows = [{ name: "none", value: 0 }, { name: "p", children: leaves(1, 2) }, { name: "gap" }];
  const outline = (data, omitsEmpty) => {
    const { model } = read(data, {}, { omitsEmpty });
    numberColors(model);
    const colored = model.items.filter((item) => item.colorIndex !== undefined);
    const names = (items) => items.map((item) => item.name).join(" ");
    return [model.loneRoot?.name, names(model.firstFork), names(colored)];
  };

  test("is lone beside siblings that take no room, unless the chart draws those", () => {
    expect(outline(rows, true)).toEqual(["p", "a b", "none p gap a b"]);
    expect(outline(rows, false)).toEqual([undefined, "none p gap", "none p gap"]);
  });

  test("is a leaf if its children take no room", () => {
    expect(outline({ name: "p", value: 5, children: leaves(0) }, true)).toEqual([
      undefined,
      "p",
      "p",
    ]);
  });
});

describe("identity", () => {
  const names = ["a", "a", "a#2", "a/b", "a\\", "007", "7", "", "", "constructor", "__proto__"];

  test.each(["name", "id"])("gives every %s an id of its own that finds it again", (key) => {
    const rows = names.map((name) => ({ [key]: name, children: [{ [key]: "b" }] }));
    const { model } = read(rows);
    const next = read(rows).model;
    expect(model.root.children.map((item) => item.name)).toEqual(names);
    model.items.forEach((item, i) => {
      expect(model.items.indexOf(model.find(item.id)), item.id).toBe(i);
      expect(next.items.indexOf(next.match(item)), item.id).toBe(i);
    });
  });

  test("finds an id before a path that is spelled the same", () => {
    const { model } = read([
      { name: "a", children: [{ name: "b" }] },
      { id: "a/b", name: "c" },
    ]);
    expect([model.find("a/b").name, model.find(["a", "b"]).name]).toEqual(["c", "b"]);
  });

  test("numbers a path that is another item's id, so that each id finds its own item", () => {
    const { model } = read([
      { name: "a", children: [{ name: "b", children: [{ name: "x" }] }, { name: "b#1" }] },
      ...["a", "a/b", "a/b#1"].map((id) => ({ id, name: "c" })),
    ]);
    const ids = model.items.map((item) => item.id);
    expect(ids).toEqual(["a#1", "a", "a/b", "a/b#1", "a/b#1#1", "a/b\\#1", "a/b/x"]);
    for (const look of ["find", "findNearest"])
      expect(ids.map((id) => model[look](id).id)).toEqual(ids);
  });

  test("finds nothing for a path that ends in a backslash and names no item", () => {
    expect(read([{ name: "a", children: leaves(1) }]).model.find("a/z\\")).toBeUndefined();
  });

  test("finds a parent however its accents are encoded", () => {
    expect(shape(table("name parent", ["K\u00f6ln"], ["a", "Ko\u0308ln"]))).toBe("Köln:1(a:1)");
  });

  test("groups names that are also keys of every object", () => {
    const rows = table("x", ["__proto__"], ["constructor"], ["007"], [7], ["__proto__"]);
    expect(shape(rows, { levels: ["x"] })).toBe("__proto__:2 constructor:1 007:1 7:1");
  });
});

describe("faults", () => {
  const rows = [{ name: "a", revenue: 1 }];
  const message =
    /"revenu", but no row has that field. Did you mean "revenue"\? The rows have: name, revenue/;
  const fault = (code: string, text) =>
    expect.objectContaining({ code, message: expect.stringMatching(text) });

  test.each(["value", "levels", "path", "id", "parent"])("refuses a wrong %s field", (role) => {
    expect(() => read(rows, { [role]: "revenu" })).toThrow(fault("unknown-field", message));
    expect(read([], { [role]: "revenu" }).faults).toEqual([]);
  });

  test.each(["name", "children", "color"])("warns of a wrong %s field", (role) => {
    expect(read(rows, { [role]: "revenu" }).faults).toEqual([fault("unknown-field", message)]);
  });

  test("passes over entries that are not rows", () => {
    const { model, faults } = read([null, { name: "p", children: [7, ...leaves(1)] }]);
    expect([sketch(model.root), faults[0].count]).toEqual(["p:1(a:1)", 2]);
  });

  test("names the rows of a parent cycle, and not one that only hangs from it", () => {
    const ring = table("id parent", ["tail", "a"], ["a", "b"], ["b", "a"]);
    expect(() => read(ring)).toThrow(fault("cycle", /: "a" → "b" → "a"\./));
  });

  test("names a row that contains itself", () => {
    const row = { name: "loop", children: [] };
    row.children.push({ name: "inner", children: [row] });
    expect(() => read(row)).toThrow(fault("cycle", '"loop"'));
  });

  test("stops reading as soon as a limit is passed, and names the limit", () => {
    let made = 0;
    const children = () => (made++, [{}, {}]);
    expect(() => read({}, { children }, { limits: { nodes: 50 } })).toThrow(
      fault("limit", "limits.nodes"),
    );
    expect(made).toBeLessThan(60);
    expect(() => read({}, { children })).toThrow(fault("limit", "limits.depth"));
  });

  test("reads a chain 10,000 deep in every shape", () => {
    const ids = Array.from({ length: 10_000 }, (_, i) => `n${i}`);
    for (const data of [
      ids.reduceRight((children, name) => [{ name, children }], []),
      ids.map((id, i) => ({ id, parent: ids[i - 1] })),
      [{ path: ids.join("/") }],
    ]) {
      expect(read(data).model.items.at(-1).path).toEqual(ids);
    }
  });
});
