// Runs publint and are-the-types-wrong on the tarball of every built package.
import { readFileSync, rmSync } from "node:fs";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { packAll } from "./pack.js";
import { PACKAGES } from "./workspace.js";

const { folder, tarballs } = packAll();
for (const { name, manifest } of PACKAGES) {
  const bytes = new Uint8Array(readFileSync(`${tarballs[name]}`));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  const faults = messages.map((message) => formatMessage(message, pkg));
  if (manifest.exports) {
    // An entry with types alone is never loaded, in either module system.
    const excludeEntrypoints = Object.entries(manifest.exports).flatMap(([entry, target]) =>
      typeof target === "object" && !target.default ? entry : [],
    );
    const result = await checkPackage(createPackageFromTarballData(bytes), { excludeEntrypoints });
    const problems = result.types ? result.problems : [{ kind: "NoTypes" }];
    // It is for bundlers and script tags, and offers nothing to `require`.
    const isExpected = (kind = "") => name === "compat" && kind === "CJSResolvesToESM";
    for (const problem of problems)
      if (!isExpected(problem.kind)) faults.push(JSON.stringify(problem));
  }
  console.log(`${manifest.name}: ${faults.length ? `\n  ${faults.join("\n  ")}` : "sound"}`);
  if (faults.length) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
