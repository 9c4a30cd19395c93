import { importFlow, importTree, writtenFile } from "ramify-testing/imported";
import { expect, test } from "vitest";
import { importFile } from "../import-file";

test.each([
  ["du", "4.0K\tsrc/a\n8.0K\tsrc/b\n16K\tsrc\n16K\ttotal", "src 16384 (a 4096, b 8192)"],
  ["du", "$ du -a src\n4\tsrc/a b\n12\tsrc", "src 12 (a b 4)"],
  [
    "du",
    "41216\t2023\n52112\tdocs\n63016\tsrc, old\n156344\ttotal",
    "2023 41216, docs 52112, src, old 63016",
  ],
  ["du", "2020\tsrc\n2012\tMakefile\n1996\tdocs", "src 2020, Makefile 2012, docs 1996"],
  ["wc", " 2 s/a\n 5 s/b\n 7 total\n 1 s/c\n 3 s/d\n 4 total", "s 11 (a 2, b 5, c 1, d 3)"],
  ["wc", "     20 Ada Lane\n      3 Ben", "Ada Lane 20, Ben 3"],
  ["find", ".\n./src\n./src/a.c\n./b.c", "src 1 (a.c 1), b.c 1"],
  ["find", "C:\\src\\a.c\r\nC:\\src\\b.c", "C: 2 (src 2 (a.c 1, b.c 1))"],
  ["folded", "main;do it 3\nmain 2", "main 5 (do it 3)"],
  ["amounts", "New York 5\nLos Angeles 7\nReno 3", "New York 5, Los Angeles 7, Reno 3"],
  ["amounts", "fruit kilos\nApples 5\nPears 7", "Apples 5, Pears 7"],
  ["amounts", "src/a.c 70\nsrc/b.c 5", "src 75 (a.c 70, b.c 5)"],
])("%s: %j", async (kind, text, tree) => {
  expect(await importTree(text)).toMatchObject({ kind, tree, warnings: [] });
});

test.each([
  ["edge-list", "# a comment\n0 1\n1 2", "0>1 1, 1>2 1"],
  ["flow-text", "A [1,500] B, Inc\nB, Inc [5.5] C", "A>B, Inc 1500, B, Inc>C 5.5"],
  ["matrix", "from,A,B\nA,0,1\nB,2,0", "A>B 1, B>A 2"],
])("%s: %j", async (kind, text, links) => {
  expect(await importFlow(text)).toMatchObject({ kind, links, warnings: [] });
});

test.each([
  "Dept;Item 2024\nParks;Route 66\nRoads;Route 1",
  "name,value\nA [1] x,5\nB [2] y,6",
  "1\tApples\n2\tPears\n3\tPlums",
  "name\nA/B\nC/D",
  "Road name\nRoute 66\nRoute 1",
])("%j stays a table", async (text) => {
  expect((await importFile(text)).kind).toBe("csv");
});

test("a line of another form is left out, and named", async () => {
  const { diagnostics } = await importFile("4\tsrc/a\ndu: cannot read 'src/b'\n12\tsrc");
  expect(diagnostics).toMatchObject([
    { code: "unread-line", message: expect.stringContaining("line 2") },
  ]);
});

test.each([
  ["networkx.gml", /GML/],
  ["networkx.net", /Pajek/],
])("%s is refused by name", async (name, message) => {
  await expect(importFile(writtenFile(name))).rejects.toThrow(message);
});
