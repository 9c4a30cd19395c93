import { expect, test } from "vitest";
import { table } from "../../../test/table";
import { guessFields } from "./guess-fields";

const fields = (text, type = "TreeMap", known?) =>
  guessFields(table(text), type, known).settings.dataFields;

test.each([
  [
    "groups, coarsest first",
    "city,region,n Oslo,N,1 Bergen,N,2 Rome,S,3",
    { levels: ["region", "city"], value: "n" },
  ],
  [
    "a name over its code",
    "code,country,n NO,Norway,1 IT,Italy,2",
    { levels: ["country"], value: "n" },
  ],
  [
    "an amount over ids, years and codes",
    "id,year,plz,a,n 1,2020,01067,x,5 2,2021,80331,y,6",
    { levels: ["a"], value: "n" },
  ],
  [
    "a column named like values",
    "a,age,Total_cost x,3,$5 y,4,$6",
    { levels: ["a"], value: "Total cost" },
  ],
  ["the latest year", "a,2019,2020 x,1,2 y,3,4", { levels: ["a"], value: "2020" }],
  ["a count for records", "sex,kin,fare f,1,2 f,3,4 f,5,6 m,7,8 m,9,1", { levels: ["sex"] }],
  [
    "years as names where there is no text",
    "year,n 2020,5 2021,6",
    { levels: ["year"], value: "n" },
  ],
  [
    "no level for dates",
    "day,a,n 1/2/2020,x,1 1/3/2020,y,2 1/4/2020,x,2",
    { levels: ["a"], value: "n" },
  ],
  [
    "no level for colours",
    "name,color,value x,red,1 y,red,2 z,blue,3",
    { levels: ["name"], value: "value" },
  ],
  [
    "a named parent column",
    "id,parentId,name 1,,A 2,1,B 3,1,C",
    { id: "id", parent: "parentId", name: "name" },
  ],
  [
    "a parent column by its cells",
    "wer,chef,n A,,1 B,A,2 C,B,3",
    { id: "wer", parent: "chef", value: "n" },
  ],
  [
    "no parents in a column with gaps",
    "a,b,n x,,1 y,p,2 z,p,3 w,q,4",
    { levels: ["b", "a"], value: "n" },
  ],
  ["paths", "f,n a/b,1 a/c,2 d,3", { path: "f", value: "n" }],
  [
    "no paths in hyphenated names",
    "f,n Guinea-Bissau,1 Timor-Leste,2",
    { levels: ["f"], value: "n" },
  ],
  [
    "no paths in URLs",
    "a,site,n x,https://t.example/x,1 x,https://t.example/y,2 z,https://t.example/z,4",
    { levels: ["a"], value: "n" },
  ],
  [
    "URLs as names where there are no others",
    "site,n https://t.example/x,1 https://t.example/y,2",
    { levels: ["site"], value: "n" },
  ],
  [
    "no paths in e-mail addresses",
    "to,n a.b@t.example,1 a.c@t.example,2",
    { levels: ["to"], value: "n" },
  ],
  [
    "no paths from the name of a column alone",
    "name,path,n Hill,steep,1 Dale,flat,2 Bay,flat,4",
    { levels: ["path", "name"], value: "n" },
  ],
  [
    "no links in a sales target",
    "source,shop,target,value web,x,5,1 web,y,6,2 mail,z,7,3",
    { levels: ["source", "shop"], value: "value" },
  ],
  [
    "no paths in links that have no scheme",
    "page,link,n Home,t.example/a/home,1 Shop,t.example/b/shop,2",
    { levels: ["page"], value: "n" },
  ],
  [
    "no paths in units",
    "item,unit,n Disk,MB/s,4 Net,MB/h,5 Mic,MB/d,3",
    { levels: ["item"], value: "n" },
  ],
  [
    "no paths in groups with a slash",
    "kind,item,n I/O,Disk,4 I/O,Net,5 A/V,Mic,3",
    { levels: ["kind", "item"], value: "n" },
  ],
  [
    "deep paths beside other names",
    "where,owner,n a/b/c,Ann,1 a/d/e,Bob,2",
    { path: "where", value: "n" },
  ],
  [
    "no level for dates with a month's name",
    "on,a,n 3-Jun-24,x,1 Jun_4_2024,y,2 5_June_2024,x,2",
    { levels: ["a"], value: "n" },
  ],
  ["no amount in a cost centre", "Cost_Center,a,t 100,x,4 200,y,1", { levels: ["a"], value: "t" }],
  ["a prior year as an amount", "a,Prior_year x,4 y,1", { levels: ["a"], value: "Prior year" }],
  ["an amount over its share", "a,Share_%,t x,80,4 y,20,1", { levels: ["a"], value: "t" }],
  ["a bare Number as an amount", "a,Number x,4 y,1 z,16", { levels: ["a"], value: "Number" }],
  ["no amount in numbered rows", "Number,a,t 1,x,4 2,y,1 3,z,16", { levels: ["a"], value: "t" }],
  ["no amount in an unnamed index", ",a,t 0,x,4 1,y,1 2,z,16", { levels: ["a"], value: "t" }],
  ["no amount in codes", "a,Order_number,FIPS x,17,36061 y,4,48201", { levels: ["a"] }],
  [
    "a cost per day as an amount",
    "a,Cost_per_day x,4 y,1",
    { levels: ["a"], value: "Cost per day" },
  ],
  [
    "sizes that happen to look like years",
    "a,Amount x,1950 y,2010",
    { levels: ["a"], value: "Amount" },
  ],
  [
    "the latest year, wherever it stands",
    "a,FY2021,FY2020 x,1,2 y,3,4",
    { levels: ["a"], value: "FY2021" },
  ],
  [
    "the latest of a named amount",
    "a,pop_2010,pop_2020 x,1,2 y,3,4",
    { levels: ["a"], value: "pop 2020" },
  ],
  [
    "numbered levels in their order",
    "L2,L1,L3,L4,n a,x,p,k,1 a,y,p,k,2",
    { levels: ["L1", "L2", "L3", "L4"], value: "n" },
  ],
  [
    "levels that are blank where they repeat",
    "d,i,n A,x,1 ,y,2 ,z,4 B,x,8 ,y,9 C,x,3 ,y,5 D,x,6 ,z,7",
    { levels: ["d", "i"], value: "n" },
  ],
  [
    "levels with a row for each heading",
    "a,b,c,n A,,,3 ,p,,3 ,,x,1 ,,y,2 B,,,9 ,q,,4 ,,x,4 ,r,,5 ,,y,5",
    { levels: ["a", "b", "c"], value: "n" },
  ],
  [
    "a report's levels from left to right",
    "d,i,n A,x,1 A,y,2 A,Total,3 B,x,4 B,y,5 B,Total,9 C,x,1 C,Total,1 D,y,2 D,Total,2",
    { levels: ["d", "i"], value: "n" },
  ],
  [
    "all the levels that have subtotals",
    "a,b,c,d,n A,p,k,x,1 A,p,k,y,2 A,p,k,Summe,3 A,q,l,x,4 A,q,m,z,1 B,r,n,x,5 B,s,n,w,5",
    { levels: ["a", "b", "c", "d"], value: "n" },
  ],
  [
    "no level for the odd remark",
    "d,i,remark,n A,x,new,1 A,y,,2 B,z,,4 B,w,old,8 B,v,,9",
    { levels: ["d", "i"], value: "n" },
  ],
  ["indented names", "line,n A,3 __Oak,1 __Elm,2 B,4 __Fir,4", { outline: "line", value: "n" }],
  [
    "dotted codes",
    "wbs,task,t 1,A,3 1.1,x,1 1.2,y,2 2,B,4",
    { outline: "wbs", name: "task", value: "t" },
  ],
  [
    "codes that extend their parents'",
    "c,what,t A1,x,3 A11,y,1 A12,z,2 B1,w,4 B11,v,4",
    { outline: "c", name: "what", value: "t" },
  ],
  [
    "accounts that add up under their round numbers",
    "account,what,t 4000,x,30 4100,y,10 4200,z,20 5000,w,7 5100,v,7",
    { outline: "account", name: "what", value: "t" },
  ],
  [
    "no tree of accounts that each have their own amount",
    "account,what,t 4000,x,90 4100,y,10 4200,z,20 5000,w,2 5100,v,7",
    { levels: ["what"], value: "t" },
  ],
  [
    "a reporting line by its cells",
    "post,title,under P1,A,XX P2,B,P1 P3,C,P1",
    { id: "post", parent: "under", name: "title" },
  ],
  [
    "codes as names, over a text that never changes",
    "zip,state,n 01001,ok,5 02134,ok,7",
    { levels: ["zip"], value: "n" },
  ],
  ["no amount in stray figures", "a,b x,p y,p,,7 z,q", { levels: ["b", "a"] }],
  ["the latest school year", "a,201819,201920 x,1,2 y,3,4", { levels: ["a"], value: "201920" }],
  [
    "no parents in errors that match",
    "a,check,n x,ok,1 y,#N/A,5 #N/A,ok,3",
    { levels: ["check", "a"], value: "n" },
  ],
  [
    "no amount in an index that starts anew",
    ",a,t 0,x,5 7,y,9 0,z,2",
    { levels: ["a"], value: "t" },
  ],
  ["no codes in decimals", "a,t x,1 y,1.1 z,3.5 w,7.2", { levels: ["a"], value: "t" }],
  [
    "parents written as decimals",
    "id,who,boss_id 1,A, 2,B,1.0 3,C,2.0",
    { id: "id", parent: "boss id" },
  ],
  [
    "parents beside roots with a mark",
    "id,manager 1,NULL 2,0 3,-1 4,1",
    { id: "id", parent: "manager" },
  ],
  [
    "the id that parents refer to, not numbers that look alike",
    "n,id,parent 1,2, 2,1,2 3,3,1",
    { id: "id", parent: "parent", value: "n" },
  ],
  [
    "links as two levels",
    "source,target,n a,x,1 b,x,2",
    { levels: ["source", "target"], value: "n" },
  ],
])("a tree takes %s", (_, text, expected) => {
  expect(fields(text)).toEqual(expected);
});

test.each(["/", "\\", " > ", "::", ".", "-"])("finds the separator %j", (separator) => {
  const data = ["a,b", "a,c", "a,c,d"].map((names) => ({ key: names.replaceAll(",", separator) }));
  expect(guessFields(data, "Sunburst").settings).toEqual({
    dataFields: { path: "key" },
    pathSeparator: separator,
  });
});

test.each([
  [
    "named ends",
    "n,destination,origin 1,a,b",
    { fromName: "origin", toName: "destination", value: "n" },
  ],
  ["ends that name the same things", "von,nach a,b b,c", { fromName: "von", toName: "nach" }],
  ["stages in the file's order", "a,b x,p y,p z,q", { levels: ["a", "b"] }],
  ["a parent column as links", "id,parent a, b,a", { fromName: "parent", toName: "id" }],
])("a Sankey diagram takes %s", (_, text, expected) => {
  expect(fields(text, "SankeyDiagram")).toEqual(expected);
});

test("a force-directed chart takes links, or else a tree", () => {
  expect(fields("from,to a,b", "ForceDirectedTree")).toEqual({ fromName: "from", toName: "to" });
  expect(fields("u,v 1,2 2,3 3,1", "ForceDirectedTree")).toEqual({ fromName: "u", toName: "v" });
  expect(fields("f a/b a/c", "ForceDirectedTree")).toEqual({ path: "f" });
});

test("finds the keys of a nested tree, and says so", () => {
  const data = { label: "a", items: [{ label: "b", items: [{ label: "c", size: 2 }] }] };
  expect(guessFields(data, "Pack").summary).toBe(
    'Children from "items"; names from "label"; sizes from "size".',
  );
});

test("takes a list for children only if it could share out the row's size", () => {
  const roles = (list) =>
    guessFields([{ name: "a", size: 4, list }], "TreeMap").settings.dataFields;
  expect(roles([{ tag: "new" }])).toEqual({ levels: ["name"], value: "size" });
  expect(roles([{ name: "b", size: 4 }]).children).toBe("list");
  expect(roles([{ name: "b", list: [] }]).children).toBe("list");
});

test("says what it measures, and which of that was its own choice", () => {
  const choice = (known?) => guessFields(table("a,b,n x,p,1 y,p,3"), "TreeMap", known).choice;
  expect(choice()).toEqual({ value: "n", by: ["a"], guessed: ["value", "structure"] });
  expect(choice({ dataFields: { levels: ["b"] } }).guessed).toEqual(["value"]);
  expect(choice({ dataFields: { levels: ["b"] }, counts: true })).toEqual({
    by: ["b"],
    guessed: [],
  });
});

test("keeps what is known, and fills in the rest", () => {
  const text = "a,b,n,m x,p,1,2 y,p,3,4";
  expect(fields(text, "TreeMap", { dataFields: { value: "m" } })).toEqual({
    levels: ["a"],
    value: "m",
  });
  expect(fields("a,b x,p~q", "TreeMap", { pathSeparator: "~" })).toEqual({ path: "b" });
  expect(fields(text, "TreeMap", { counts: true })).toEqual({ levels: ["a"] });
  expect(fields(text, "SankeyDiagram", { dataFields: { toName: "a" } })).toMatchObject({
    fromName: "b",
    toName: "a",
  });
});

test("sees all of a long table whose rows repeat in a cycle, and skips its record numbers", () => {
  const data = Array.from({ length: 30_000 }, (_, i) => ({
    order: `o${i}`,
    shop: `s${i % 10}`,
    n: i,
  }));
  expect(guessFields(data, "TreeMap").settings.dataFields).toEqual({
    levels: ["shop"],
    value: "n",
  });
});

test.each([
  [{ nodes: [], links: [{ source: 0, target: 1 }] }, "TreeMap", "not a tree"],
  [{ children: [{ name: "a" }] }, "SankeyDiagram", "nested tree"],
  [[{ a: "x", n: 1 }], "SankeyDiagram", "The rows have: a, n."],
])("refuses data that does not suit the chart (%#)", (data, type, message) => {
  expect(() => guessFields(data, type)).toThrow(message);
});

test("says how it took the values of parents, if they have any", () => {
  const notes = (text, known?) => guessFields(table(text), "TreeMap", known).notes;
  expect(notes("id,parent,n a,,5 b,a,2")).toEqual([expect.stringContaining("parentValues")]);
  expect(notes("id,parent,n a,, b,a,2")).toEqual([]);
  expect(notes("id,parent,n a,,5 b,a,2", { parentValues: "remainder" })).toEqual([]);
});

test.each(["TreeMap", "SankeyDiagram"])(
  "reads each cell of a wide table for a %s a few times",
  (type) => {
    const readsPerCell = (width) => {
      let reads = 0;
      const data = Array.from({ length: 50 }, (_, i) => {
        // Nearly unique, with a gap: each column could hold ids, and each could hold parents.
        const cells = Array.from({ length: width }, (_, j) => [
          `c${j}`,
          i === j % 50 ? "" : `t${j}x${i}`,
        ]);
        return new Proxy(Object.fromEntries(cells), { get: (row, key) => (reads++, row[key]) });
      });
      guessFields(data, type);
      return reads / width / data.length;
    };
    expect(readsPerCell(400)).toBeLessThanOrEqual(readsPerCell(40) * 1.1);
  },
);

test("reads no more cells of a long table than of one a tenth as long", () => {
  const reads = (length) => {
    let count = 0;
    const data = Array.from({ length }, (_, i) => {
      const row = { order: `${1e5 + i}`, shop: `s${i % 7}`, share: `${i % 90}%`, n: 1 + (i % 997) };
      return new Proxy(row, { get: (cells, key) => (count++, cells[key]) });
    });
    guessFields(data, "TreeMap");
    return count;
  };
  expect(reads(100_000)).toBeLessThan(reads(10_000) * 1.2);
});
