import { importTree } from "ramify-testing/imported";
import { describe, expect, test } from "vitest";
import { importFile } from "../import-file";

const read = (json) => importFile(JSON.stringify(json));

describe("a CPU profile", () => {
  const node = (id, functionName, more) => ({
    id,
    callFrame: { functionName, url: id > 1 ? "app.js" : "", lineNumber: id },
    ...more,
  });
  const nodes = [
    node(1, "(root)", { children: [2, 3] }),
    node(2, "", { hitCount: 4 }),
    node(3, "", { hitCount: 1 }),
  ];

  test("keeps apart functions of one name, and counts lines from 1", async () => {
    const { data } = await read({ nodes, samples: [2, 3, 3] });
    expect(data[0].children).toEqual([
      { name: "(anonymous)", file: "app.js", line: 3, value: 1 },
      { name: "(anonymous)", file: "app.js", line: 4, value: 2 },
    ]);
  });

  test("may have counts in place of samples, and parents in place of children", async () => {
    expect((await importTree({ nodes })).total).toBe(5);
    const traced = { nodes: [node(1, "a"), node(2, "b", { parent: 1 })], samples: [1, 2, 2] };
    expect((await importTree(traced)).tree).toBe("a 3 (b 2)");
  });

  test("may nest its nodes, whose counts are their own", async () => {
    const head = {
      id: 1,
      functionName: "a",
      hitCount: 3,
      children: [{ id: 2, functionName: "b", hitCount: 2 }],
    };
    expect((await importTree({ head })).tree).toBe("a 5 (b 2)");
  });

  test.each(["```json\n%\n```", "// saved today\n%"])("may be pasted as %j", async (wrapper) => {
    const text = wrapper.replace("%", JSON.stringify({ nodes }));
    expect((await importFile(text)).kind).toBe("cpuprofile");
  });

  test("is refused if a sample has no node", async () => {
    await expect(read({ nodes, samples: [9] })).rejects.toThrow("node 9 is not under the root");
  });
});

describe("speedscope's JSON", () => {
  const shared = { frames: [{ name: "main" }, { name: "load" }, { name: "draw" }] };
  const sampled = {
    type: "sampled",
    name: "worker",
    unit: "milliseconds",
    samples: [[0, 1], [0], [], [0, 1]],
    weights: [2, 1, 50, 3],
  };
  const evented = (text) => ({
    type: "evented",
    name: "page",
    unit: "milliseconds",
    events: text
      .split(" ")
      .map(([type, frame, , ...at]) => ({ type, frame: +frame, at: +at.join("") })),
  });
  const page = evented("O0@10 O2@11 C2@15 O2@16 C2@18 C0@20 O0@30 C0@31");

  test.each([
    ["samples", [sampled], "main 6 (load 5)"],
    ["events", [page], "main 11 (draw 6)"],
    ["threads", [page, sampled], "page 11 (main 11 (draw 6)), worker 6 (main 6 (load 5))"],
  ])("adds up %s, with no idle time", async (_, profiles, tree) => {
    expect(await importTree({ shared, profiles })).toMatchObject({ tree, warnings: [] });
  });

  test("never adds bytes to times", async () => {
    const profiles = [page, { ...sampled, unit: "bytes" }];
    expect(await importTree({ shared, profiles })).toMatchObject({
      total: 11,
      warnings: ["other-unit"],
    });
  });

  test.each([
    [evented("O0@1 O1@2 C0@3"), "event 3 is out of order"],
    [evented("O0@5 C0@3"), "event 2 is out of order"],
    [evented("O0@1"), '"main" is never closed'],
    [evented("O7@1"), "no frame 7"],
    [{ ...sampled, weights: [1] }, "a weight for each sample"],
  ])("names what is damaged: %#", async (profile, cause) => {
    await expect(read({ shared, profiles: [profile] })).rejects.toThrow(cause);
  });
});

describe("a bundle opens as modules by package", () => {
  test("from esbuild's metafile", async () => {
    const output = (inputs) => ({
      inputs: Object.fromEntries(
        Object.entries(inputs).map(([path, bytesInOutput]) => [path, { bytesInOutput }]),
      ),
    });
    const outputs = {
      "a.js": output({
        "src/a.ts": 40,
        "src/types.ts": 0,
        "../node_modules/.pnpm/@x+y@1.0.0/node_modules/@x/y/lib/y.js": 25,
        "node_modules/z/z.js": 7,
        "node_modules/@x/y/node_modules/z/z.js": 3,
      }),
      "a.js.map": output({}),
      "b.js": output({ "src/a.ts": 10 }),
    };
    expect(await importTree({ inputs: {}, outputs })).toMatchObject({
      kind: "esbuild",
      tree: "src 50 (a.ts 50), @x/y 25 (lib 25 (y.js 25)), z 7 (z.js 7), z 3 (z.js 3)",
    });
  });

  const module = (name, size, more) => ({
    name,
    identifier: `/app/${name}`,
    size,
    chunks: [1],
    ...more,
  });
  const merged = [
    module("./src/a.js", 30, { chunks: [] }),
    module("./node_modules/z/z.js", 12, { chunks: [] }),
  ];
  const modules = [
    module("./src/a.js + 1 modules", 42, { modules: merged }),
    ...merged,
    module("./src/unused.js", 99, { chunks: [], orphan: true }),
    module("./node_modules/css-loader/cjs.js!./src/a.css", 5),
  ];

  test.each([
    ["its modules", { assetsByChunkName: {}, modules }],
    ["its chunks", { assetsByChunkName: {}, chunks: [{ modules }, { modules }] }],
    ["a list of builds", { children: [{ modules }] }],
  ])("from webpack's stats, by %s, each once", async (_, stats) => {
    expect(await importTree(stats)).toMatchObject({
      kind: "webpack",
      tree: "src 35 (a.css 5, a.js 30), z 12 (z.js 12)",
      warnings: [],
    });
  });

  test("and says so if webpack hid modules", async () => {
    expect((await importTree({ modules, filteredModules: 3 })).warnings).toEqual([
      "hidden-modules",
    ]);
    await expect(read({ assetsByChunkName: {} })).rejects.toThrow("stats.modules");
  });
});
