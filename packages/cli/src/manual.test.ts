import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../test/shell";

const page = readFileSync(join(import.meta.dirname, "../../../docs/cli.md"), "utf8");
const fences = [...page.matchAll(/^```(\w+) ?(.*)\n([^]*?)^```/gm)];

test.skipIf(process.platform === "win32")("the manual's commands run in a shell", () => {
  const at = folder(
    Object.fromEntries(fences.flatMap(([, , name, text]) => (name ? [[name, text]] : []))),
  );
  const commands = fences.flatMap(([, language, , text]) => (language === "sh" ? text : []));
  const { status, stderr } = spawnSync(
    "sh",
    ["-ec", `ramify() { "$NODE" "$BIN" "$@"; }\n${commands.join("")}`],
    {
      cwd: at(),
      env: {
        ...process.env,
        NODE: process.execPath,
        BIN: join(import.meta.dirname, "../dist/ramify.js"),
      },
      encoding: "utf8",
    },
  );
  expect([status, stderr]).toEqual([0, expect.not.stringMatching(/warning|error/)]);
  expect(readdirSync(at())).toEqual(
    expect.arrayContaining(["sales.svg", "sales.png", "sales.html", "chart.svg"]),
  );
});
