import { expect, test } from "vitest";
import { importFile } from "../import-file";

const FARM = {
  name: "Farm",
  children: [
    {
      name: "Birds",
      length: 1,
      children: [
        { name: "Red hen", length: 0.5 },
        { name: "Duck", length: 2 },
      ],
    },
    { name: "Goat", length: 3 },
  ],
};

test.each([
  "((Red_hen:0.5,Duck:2)Birds:1,Goat:3)Farm;",
  "\ufeff[&R] (\r\n  ('Red hen' : 5e-1, Duck:2[a (note)]) Birds:1,\r\n  Goat:3\r\n) Farm ;\r\n",
  "3 1\n((Red hen:.5,Duck:2)Birds:1,Goat:3)Farm\n",
])("reads names and lengths from %j", async (text) => {
  expect(await importFile(text)).toMatchObject({ kind: "newick", data: [FARM], diagnostics: [] });
});

test("keeps what is in quotes, and takes support and annotations for fields", async () => {
  const { data } = await importFile("(('a_(b), it''s':1[&&NHX:S=hen:B=9],)95:2,c);");
  expect(data[0].children[0]).toEqual({
    name: "",
    support: 95,
    length: 2,
    children: [{ name: "a_(b), it's", length: 1, S: "hen", B: 9 }, { name: "" }],
  });
});

test("reads the first of several trees, and says so", async () => {
  const { data, diagnostics } = await importFile("(a,b);\n(c,d);");
  expect(data[0].children[0].name).toBe("a");
  expect(diagnostics).toMatchObject([{ code: "several-trees" }]);
});

test.each([
  ["((a:1,b:2),c:1", "ends inside a branch"],
  ["(a:x,b);", '"x" at character 4 is no length'],
  ["((a,b),c;", '";" at character 9 is out of place'],
  ["(a:1,'b);", "character 6 is out of place"],
])("names the fault in %j", async (text, cause) => {
  await expect(importFile(text)).rejects.toThrow(cause);
});

test("refuses a tree that is too deep, and leaves a table with brackets alone", async () => {
  await expect(importFile(`${"(".repeat(1e5)}a,b`)).rejects.toMatchObject({ code: "limit" });
  expect((await importFile("(name),(size)\na,1\nb,2")).kind).toBe("csv");
});
