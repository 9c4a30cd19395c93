// These run the built command, as a shell does.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import manifest from "../package.json";
import { SALES } from "../test/shell";

const bin = join(import.meta.dirname, "..", manifest.bin.ramify);
const node = (args, input) =>
  spawnSync(process.execPath, args, { input, encoding: "utf8", maxBuffer: Infinity });

test("two runs give the same bytes, and a failure gives its code", () => {
  const [first, second] = [1, 2].map(() => node([bin, "pack"], SALES));
  expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining(">Oslo<") });
  expect(second.stdout).toBe(first.stdout);
  expect(node([bin, "pack"], "")).toMatchObject({
    status: 1,
    stderr: "error: Standard input is empty.\n",
  });
});

test("a closed pipe ends it quietly", async () => {
  const child = spawn(process.execPath, [bin, "treemap", "--name", "city", "--value", "revenue"]);
  child.stdout.destroy();
  child.stdin.end(SALES);
  expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
});

test("a million rows, each a leaf, render within a heap of 1 GB", { timeout: 120_000 }, () => {
  const rows = Array.from(
    { length: 1e6 },
    (_, i) => `R${i % 20},C${i % 1000},S${i},${1 + (i % 97)}`,
  );
  const { status, stdout, stderr } = node(
    ["--max-old-space-size=1024", bin, "treemap", "--levels", "region,city,shop", "--value", "n"],
    `region,city,shop,n\n${rows.join("\n")}`,
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain(">R19<");
});
