import { describe, expect, test } from "vitest";
import { csv, flow, tree } from "../../../test/read";

const levels = (text, settings?) => tree(csv("a b value", text), { levels: ["a", "b"] }, settings);
const TOWN = "Parks:50(Mowing:30 Trees:20) Roads:80(Paving:70 Signs:10)";

describe("blank levels", () => {
  const merged = "Parks,Mowing,30|,Trees,20|Roads,Paving,70|,Signs,10";

  test("stay blank, in silence", () => {
    expect(levels(merged)).toMatchObject({
      sketch: "Parks:30(Mowing:30) (blank):30(Trees:20 Signs:10) Roads:70(Paving:70)",
      codes: [],
    });
  });

  test("are filled down on request, before a filter sees them", () => {
    expect(levels(merged, { fillDown: true })).toMatchObject({ sketch: TOWN, codes: [] });
    const filter = { a: "Roads" };
    expect(levels(merged, { fillDown: true, filter }).sketch).toBe("Roads:80(Paving:70 Signs:10)");
  });

  test("are filled from a sibling only", () => {
    const rows = csv("a b c value", "P,x,k,1|,,l,2|R,,m,4");
    expect(tree(rows, { levels: ["a", "b", "c"] }, { fillDown: true }).sketch).toBe(
      "P:3(x:3(k:1 l:2)) R:4((blank):4(m:4))",
    );
  });

  test("of a link's source are an open end, unless fillDown is on", () => {
    const rows = csv("from to value", "Well,Tank,10|,Pond,8");
    expect(flow(rows).links).toBe("Well → Tank:10, → Pond:8");
    expect(flow(rows, {}, { fillDown: true }).links).toBe("Well → Tank:10, Well → Pond:8");
  });
});

describe("an outline", () => {
  test.each([
    ["above", "Parks,50|  Mowing,30|  Trees,20|Roads,80|  Paving,70|  Signs,10"],
    ["below", "  Mowing,30|  Trees,20|Parks,50|  Paving,70|  Signs,10|Roads,80"],
    ["with no value", "Parks,|\tMowing,30|\tTrees,20|Roads,|\tPaving,70|\tSigns,10"],
  ])("may have its parents %s", (_, text) => {
    expect(tree(csv("line value", text), { outline: "line" })).toMatchObject({
      sketch: TOWN,
      codes: [],
    });
    expect(tree(csv("name value", text)).sketch).toBe(TOWN);
  });

  test("may be a column of codes", () => {
    const rows = csv(
      "code name value",
      "1,Parks,50|1.1,Mowing,30|1.2,Trees,20|2,Roads,80|2.1,Paving,70|2.2,Signs,10",
    );
    expect(tree(rows, { outline: "code" }).sketch).toBe(TOWN);
  });

  test("is not read into stray spaces", () => {
    expect(tree(csv("name value", "a,5| b,3|c,9")).model.root.children).toHaveLength(3);
  });

  test("is refused if its column is not there", () => {
    expect(() => tree(csv("line value", "a,1"), { outline: "lien" })).toThrow(
      /dataFields.outline is "lien"/,
    );
  });
});

describe("a parent column", () => {
  const org = (text) => tree(csv("id name parent", text));

  test.each(["", "NULL", "None", "nan", "\\N", "0", "0.0", "-1", "1"])(
    "of %j makes a root",
    (cell) => {
      expect(org(`1,Ada,${cell}|2,Ben,1|3,Cy,1`)).toMatchObject({
        sketch: "Ada:2(Ben:1 Cy:1)",
        codes: [],
      });
    },
  );

  test("matches 1.0 with 1, but not 1.10 with 1.1", () => {
    expect(org("1,Ada,|2.0,Ben,1.0|3,Cy,2").sketch).toBe("Ada:1(Ben:1(Cy:1))");
    expect(org("1.1,Ada,|1.10,Ben,|3,Cy,1.10").sketch).toBe("Ada:1 Ben:1(Cy:1)");
  });

  test("may name a row whose id is 0", () => {
    expect(org("0,Ada,|1,Ben,0").sketch).toBe("Ada:1(Ben:1)");
  });

  test("puts a city under the state of the same name", () => {
    expect(tree(csv("name parent", "NY,NY|NY,USA")).sketch).toBe("USA:1(NY:1(NY:1))");
  });
});

describe("a key called path", () => {
  test.each([
    ["addresses", "a,https://x.org/d/a,1|b,https://x.org/d/b,2"],
    ["pictures", "a,img/1.png,1|b,img/2.png,2"],
    ["routes", "a,/home,1|b,/about/team,2"],
    ["outlines", "a,M0 0L1 1,1|b,M0 0L2 2,2"],
  ])("builds no tree from %s", (_, text) => {
    expect(tree(csv("name path value", text)).sketch).toBe("a:1 b:2");
  });

  test("builds the tree from paths", () => {
    expect(tree(csv("name path value", "a.c,src/a.c,1|b.c,src/b.c,2")).sketch).toBe(
      "src:3(a.c:1 b.c:2)",
    );
    expect(tree(csv("name path value", "One,farm/a,1|Two,farm/b,2")).sketch).toBe(
      "farm:3(a:1 b:2)",
    );
  });
});

test.each([
  ["links", () => flow(csv("from to", "Well,Tank|TANK,Garden"))],
  ["stages", () => flow(csv("a b", "Well,Tank|Pond,TANK"), { levels: ["a", "b"] })],
  ["levels", () => levels("Tank,a,1|TANK,b,2")],
  ["paths", () => tree(csv("path", "Tank/a|TANK/b"))],
  ["parents", () => tree(csv("name parent", "Tank,|a,TANK"))],
])("names in %s that differ only in case get a warning", (_, read) => {
  expect(read().faults).toMatchObject([
    { code: "name-case", message: expect.stringMatching(/"Tank" and "TANK"/) },
  ]);
});

describe("sized by magnitude", () => {
  test("a parent prints the net", () => {
    const { sketch, model } = levels("Home,Rent,-900|Home,Power,-100|Food,Shop,-120|Food,Shop,20");
    expect(sketch).toBe("Home:-1000(Rent:-900 Power:-100) Food:-100(Shop:-100)");
    expect(model.root.children.map(({ size }) => size)).toEqual([1000, 100]);
  });

  test.each([900, 1100, undefined])(
    "a parent that states %s over 1000 and -100 is 900",
    (value) => {
      const root = { name: "p", value, children: csv("name value", "a,1000|b,-100") };
      expect(tree(root)).toMatchObject({ sketch: "p:900(a:1000 b:-100)", codes: [] });
    },
  );

  test("an Other node prints the net", () => {
    const { sketch } = tree(csv("name value", "a,90|b,-7|c,2"), {}, { groupSmall: { keep: 1 } });
    expect(sketch).toBe("a:90 Other:-5(b:-7 c:2)");
  });

  test("a node of a flow prints the net, and rows between two nodes cancel", () => {
    const { model } = flow(
      csv("from to value", "Pay,In,1000|Refund,In,-100|In,Out,900|x,y,5|x,y,-5"),
    );
    const nodes = model.nodes.map(({ name, value, size }) => `${name} ${value} ${size}`);
    expect(nodes).toEqual([
      "Pay 1000 1000",
      "In 900 1100",
      "Refund -100 100",
      "Out 900 900",
      "x 0 0",
      "y 0 0",
    ]);
  });
});
