import type { Row } from "@ramify/core";
import { isRecord, textOf } from "@ramify/core/internal";
import { NamedTree } from "../named-tree";
import { unsupported, type Found, type Reading } from "../reading";
import { amountIn, isRowList, listIn } from "./values";

type Module = [path: string, bytes: number];

/** esbuild's metafile. A module counts for the bytes that it has in all the outputs. */
export function readMetafile(json: unknown, reading: Reading): Found | undefined {
  if (!isRecord(json) || !isRecord(json.inputs) || !isRecord(json.outputs)) return undefined;
  const outputs = Object.values(json.outputs);
  if (!outputs.length || !isRowList(outputs) || !outputs.every(({ inputs }) => isRecord(inputs)))
    return undefined;
  const modules = outputs.flatMap(({ inputs }) =>
    Object.entries<Row | null>(inputs).map(([path, input]): Module => [
      path,
      amountIn(input?.bytesInOutput, "metafile"),
    ]),
  );
  reading.notes.push("Sizes are the bytes of each module in the output, before compression.");
  return byPackage(modules, reading).found("esbuild");
}

/** webpack's stats, of one configuration or of several. A module counts once in each. */
export function readWebpackStats(json: unknown, reading: Reading): Found | undefined {
  if (!isRecord(json)) return undefined;
  const builds = isStats(json) ? [json] : listIn(json.children).filter(isStats);
  if (!builds.length) return undefined;
  const modules = builds.flatMap((stats) => modulesOf(stats, reading));
  if (!modules.length)
    throw unsupported("webpack's stats with no modules", "Write them with stats.modules on.");
  reading.notes.push("Sizes are the bytes of each module that is bundled, before it is minified.");
  return byPackage(modules, reading).found("webpack");
}

const isStats = (json: Row): boolean =>
  isRecord(json.assetsByChunkName) ||
  listIn(json.modules).some(({ identifier, size }) => identifier && size >= 0);

function modulesOf(stats: Row, reading: Reading): Module[] {
  const listed = listIn(stats.modules);
  const queue = listed.length ? listed : listIn(stats.chunks).flatMap((c) => listIn(c.modules));
  const found = new Map<unknown, Module>();
  // A module in no chunk is unused, or is listed again inside the one that it was merged into.
  const merged = new Set<Row>();
  for (const module of queue) {
    const { name, identifier = name, size, modules, children, chunks, orphan } = module;
    if (!merged.has(module) && (orphan || chunks?.length === 0)) continue;
    const parts = [...listIn(modules), ...listIn(children)];
    for (const part of parts) {
      queue.push(part);
      if (modules || merged.has(module)) merged.add(part);
    }
    if (module.filteredChildren || module.filteredModules) warnOfHidden(reading);
    if (parts.length || !name) continue;
    // The loaders that a module went through stand before its path.
    const path = textOf(name).replace(/^.*!|^css /, "");
    found.set(identifier, [path, amountIn(size, "stats file")]);
  }
  if (stats.filteredModules) warnOfHidden(reading);
  return [...found.values()];
}

function warnOfHidden(reading: Reading): void {
  reading.warn(
    "hidden-modules",
    "The stats hide some modules, which are left out. Write them with webpack --json.",
  );
}

const IN_PACKAGE = /^(.*node_modules\/((?:@[^/]+\/)?[^/]+))\/(.+)/s;

/** Each installed package is a root, beside the folders of the project's own code. */
function byPackage(modules: readonly Module[], reading: Reading): NamedTree {
  const tree = new NamedTree(reading);
  for (const [written, bytes] of modules) {
    const path = written.replaceAll("\\", "/");
    const [, folder, name, inner = path] = IN_PACKAGE.exec(path) ?? [];
    const steps = inner.split("/").filter((step) => !/^\.{0,2}$/.test(step));
    const labels = steps.map((step, i) => ({ name: step, ...(!steps[i + 1] && { file: path }) }));
    // Its folder keeps apart two copies of one package.
    if (bytes) tree.add(name ? [{ name, file: folder }, ...labels] : labels, bytes);
  }
  return tree;
}
