import { readdirSync } from "node:fs";
import { RamifyError } from "@ramify/core";
import fc from "fast-check";
import { gzipSync, strToU8, unzipSync, zipSync } from "fflate";
import { caseFile, writtenFile } from "ramify-testing/imported";
import { describe, expect, test } from "vitest";
import { importFile } from "./import-file";

const limits = { bytes: 1e6, cells: 1e5 };
const numRuns = +(process.env.RUNS ?? 1500);

describe("archives", () => {
  test.each(["subtotals.csv", "keyed.json", "du-h.txt", "graph.graphml"])(
    "%s reads the same inside one",
    async (name) => {
      const plain = await importFile(caseFile(name));
      expect(await importFile(gzipSync(caseFile(name)))).toEqual(plain);
      expect(await importFile(zipSync({ [name]: caseFile(name) }))).toEqual(plain);
    },
  );

  test.each([
    ["gzip", gzipSync],
    ["zip", (bytes) => zipSync({ "a.csv": bytes })],
    ["gzip in gzip", (bytes) => gzipSync(gzipSync(bytes))],
  ])("the limit on bytes holds for what is in a %s", async (_, pack) => {
    await expect(importFile(pack(new Uint8Array(2e6).fill(97)), { limits })).rejects.toThrow(
      /once unpacked.*limits\.bytes/,
    );
  });
});

test.each([['<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">'], ['<!ENTITY b SYSTEM "nodes.txt">']])(
  "XML that declares %s is refused",
  async (entities) => {
    const xml = `<?xml version="1.0"?><!DOCTYPE graphml [${entities}]><graphml><graph><node id="&b;"/></graph></graphml>`;
    await expect(importFile(xml)).rejects.toMatchObject({ code: "xml-entity" });
  },
);

describe("a damaged file gives data or a RamifyError", () => {
  const samples = [
    ...readdirSync("testing/cases/files").map(caseFile),
    ...readdirSync("testing/cases/written").map(writtenFile),
  ];
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc
      .constantFrom(...'null [] {} -1 1e999 " , : < > / \n \t ; 0 &#x110000; __proto__'.split(" "))
      .map(strToU8),
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(1e6)), piece, fc.boolean()), {
    minLength: 1,
    maxLength: 4,
  });
  const edited = (bytes, changes) =>
    changes.reduce((old, [place, added, overwrites]) => {
      const at = place % (old.length + 1);
      return Buffer.concat([
        old.subarray(0, at),
        added,
        old.subarray(at + (overwrites ? added.length : 1)),
      ]);
    }, bytes);
  const check = (source) =>
    importFile(source, { limits }).then(
      ({ data }) => void expect(data).not.toBeUndefined(),
      (error) => {
        if (!(error instanceof RamifyError)) throw error;
      },
    );

  test("in any format", async () => {
    const property = fc.asyncProperty(fc.noBias(fc.nat(samples.length - 1)), edits, (i, changes) =>
      check(edited(samples[i], changes)),
    );
    await fc.assert(property, { seed: 1, numRuns });
  });

  test("in any part of a workbook", async () => {
    const parts = unzipSync(writtenFile("xlsxwriter-report.xlsx"));
    const name = fc.constantFrom(
      ...Object.keys(parts).filter((name) => !/theme|docProps/.test(name)),
    );
    const property = fc.asyncProperty(name, edits, (name, changes) =>
      check(zipSync({ ...parts, [name]: edited(parts[name], changes) }, { level: 0 })),
    );
    await fc.assert(property, { seed: 1, numRuns: numRuns / 3 });
  });

  test("with any value in any place of a JSON format", async () => {
    const texts = samples.map(String).filter((text) => /^[[{]/.test(text) && !text.includes("NaN"));
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(null, [], {}, [null], [[]], ""),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...texts),
      fc.noBias(fc.nat(40)),
      value,
      (text, place, value) => {
        let count = 0;
        return check(
          JSON.stringify(JSON.parse(text), (_, old) => (count++ === place + 1 ? value : old)),
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns });
  });
});
