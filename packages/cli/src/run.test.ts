import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, chmodSync } from "node:fs";
import { Resvg } from "@resvg/resvg-js";
import { describe, expect, test } from "vitest";
import manifest from "../package.json";
import { folder, model, ramify, SALES } from "../test/shell";

const PIXEL = new Resvg(
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0,0H9V9H0" fill="red"/></svg>',
)
  .render()
  .asPng();

describe("output", () => {
  test("goes to standard output as SVG, the same on each run", async () => {
    const { stdout } = await ramify("treemap", SALES);
    expect(stdout).toMatch(/^<svg xmlns=.*>Bergen<.*<\/svg>\n$/);
    expect((await ramify("treemap - -o -", SALES)).stdout).toBe(stdout);
  });

  test.each([
    ["a.svg", "<svg"],
    ["a.PNG", "\x89PNG"],
    ["a.html", "<!doctype html>"],
    ["a.json", '{\n  "nodes"'],
  ])("has the format that the name %s tells", async (name, start) => {
    const at = folder({ "sales.csv": SALES });
    expect(await ramify(["treemap", at("sales.csv"), "-o", at(name)])).toMatchObject({
      code: 0,
      stdout: "",
    });
    expect(readFileSync(at(name), "latin1").slice(0, start.length)).toBe(start);
  });

  test("replaces a file behind its link, and keeps its permissions", async () => {
    const at = folder({ "old.svg": "old" });
    chmodSync(at("old.svg"), 0o600);
    symlinkSync(at("old.svg"), at("link.svg"));
    await ramify(["treemap", "-o", at("link.svg")], SALES);
    expect(readFileSync(at("old.svg"), "utf8")).toContain("Oslo");
    expect(lstatSync(at("link.svg")).isSymbolicLink()).toBe(true);
    expect(statSync(at("old.svg")).mode & 0o777).toBe(0o600);
  });

  test("shows progress on a terminal alone, and erases it", async () => {
    const { stderr } = await ramify("treemap", SALES, true);
    expect(stderr).toContain("Drawing…");
    expect(stderr.endsWith("\r\x1b[K")).toBe(true);
    expect((await ramify("treemap", SALES)).stderr).not.toContain("Drawing");
  });

  test("shows how far the layout of a large network has got", async () => {
    const rows = Array.from({ length: 1100 }, (_, i) => `n${i},n${i - (i % 25)}`);
    const { stderr } = await ramify("force", ["from,to", ...rows].join("\n"), true);
    const shares = [...stderr.matchAll(/Laying out, (\d+)%/g)].map(([, share]) => +share);
    expect(shares.length).toBeGreaterThan(3);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  });

  test("has help with examples, and a version", async () => {
    expect((await ramify("--help")).stdout).toContain("du -ab . | ramify sunburst");
    expect((await ramify("sankey --help")).stdout).toMatch(
      /--from <column>[^]*ramify sankey flows.csv/,
    );
    expect(await ramify("--version")).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
  });
});

describe("a PNG", () => {
  const png = async (args, input = SALES) =>
    (await ramify([...args, "--format", "png"], input)).bytes;

  test("has the size times the scale, and shows text", async () => {
    const bytes = await png(["treemap", "--width", "200", "--height", "100", "--scale", "3"]);
    expect([bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([600, 300]);
    const [oslo, again, other] = await Promise.all(
      ["Oslo", "Oslo", "Осло"].map((name) => png(["treemap"], SALES.replace("Oslo", name))),
    );
    expect([oslo.equals(again), oslo.equals(other)]).toEqual([true, false]);
  });

  test("shows an inline image, but none that a cell names as a file", async () => {
    const at = folder({ "secret.png": PIXEL });
    const config = (picture) =>
      JSON.stringify({
        type: "TreeMap",
        data: [{ name: "A", value: 1, picture }],
        seriesTemplates: {
          0: {
            bullets: [
              {
                type: "Bullet",
                children: [{ type: "Image", propertyFields: { href: "picture" } }],
              },
            ],
          },
        },
      });
    const bare = await png(["render"], config(""));
    const inline = await png(
      ["render"],
      config(`data:image/png;base64,${PIXEL.toString("base64")}`),
    );
    expect(inline.equals(bare)).toBe(false);
    const wrapped = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="${at("secret.png")}"/></svg>`;
    for (const href of [at("secret.png"), `data:image/svg+xml;base64,${btoa(wrapped)}`]) {
      const { bytes, stderr } = await ramify("render --format png", config(href));
      expect(bytes.equals(bare)).toBe(true);
      expect(stderr).toContain("warning: 1 image has an address");
    }
  });
});

describe("render", () => {
  const config = (url) =>
    JSON.stringify({
      type: "Sunburst",
      dataSource: { url },
      dataFields: { levels: ["region"], value: "revenue" },
    });

  test("reads a data source from beside the config, and puts its rows into a page", async () => {
    const at = folder({ "chart.json": config("sales.csv"), "sales.csv": SALES });
    expect((await model(`render ${at("chart.json")}`)).values).toEqual({ North: 40, South: 60 });
    const { stdout } = await ramify(["render", at("chart.json"), "--format", "html"]);
    const page = JSON.parse(/id="config">(.*?)<\/script>/.exec(stdout)[1]);
    expect([page.data.length, page.dataSource]).toEqual([2, undefined]);
  });

  test("fetches nothing", async () => {
    const { code, stderr } = await ramify("render", config("http://localhost/sales.csv"));
    expect([code, stderr]).toEqual([1, expect.stringContaining("The command fetches nothing")]);
  });
});

describe("faults", () => {
  const negative = `${SALES}South,Bari,-5\n`;

  test("a warning goes to standard error and into the model, with a flag as its remedy", async () => {
    const { stderr, diagnostics } = await model("treemap --negative omit", negative);
    expect(stderr).toMatch(/^warning: 1 row has a negative value.*"Bari".*--negative absolute/m);
    expect(diagnostics).toMatchObject([{ code: "negative-value", count: 1 }]);
  });

  test.each([
    ["treemap missing.csv", "", 1, "Cannot read missing.csv: no such file or directory."],
    ["treemap .", "", 1, "it is a folder"],
    ["treemap", "", 1, "Standard input is empty."],
    ["treemap", "a,b\n", 1, "has no rows"],
    ["treemap", PIXEL, 1, /binary|not text|image/],
    ["treemap", '{"name": ', 1, "JSON"],
    ["treemap --name a --value n", "a,n\nx,0", 1, "nothing to draw"],
    ["tree --id id --parent parent --value n", "id,parent,n\na,b,1\nb,a,1", 1, "cycle"],
    ["treemap --levels region --value revenue --locale qq_QQ", SALES, 1, '"qq_QQ" is not known'],
    ["treemap --config {oops}", SALES, 1, "--config: "],
    ["render", "[]", 1, "A config is a JSON object"],
    ["render", '{"type":"Treemap"}', 1, 'Did you mean "TreeMap"?'],
    ["render", '{"type":"Label"}', 1, "not a chart"],
    ["treemap --valu x", SALES, 2, "Did you mean --value?"],
    ["treemap --width wide", SALES, 2, "Expected a number from 1"],
    ["treemap --theme night", SALES, 2, "The themes are"],
    ["treemap --levels a --path b", SALES, 2, "cannot be used with"],
    ["treemp", SALES, 2, "Did you mean treemap?"],
  ])(
    "%s gives one message, and leaves the output alone (%#)",
    async (args, input, code, message) => {
      const at = folder({ "out.svg": "old" });
      const result = await ramify(`${args} -o ${at("out.svg")}`, input);
      expect(result).toMatchObject({ code, stdout: "" });
      expect(result.stderr).toMatch(/^error: .*\n(\(Did you mean.*\n)?$/);
      expect(result.stderr).toMatch(message);
      expect([readdirSync(at()), readFileSync(at("out.svg"), "utf8")]).toEqual([
        ["out.svg"],
        "old",
      ]);
    },
  );

  test("--strict fails on a warning, and writes nothing", async () => {
    const at = folder({ "out.svg": "old" });
    expect(
      (await ramify(`treemap --negative omit --strict -o ${at("out.svg")}`, negative)).code,
    ).toBe(1);
    expect(readFileSync(at("out.svg"), "utf8")).toBe("old");
  });

  test("an output that cannot be written, is of no format, or is the input, is refused", async () => {
    const at = folder({ "in.json": '[{"name":"a"}]' });
    for (const [name, message] of [
      ["gone/a.svg", "Cannot write"],
      ["a.eps", "does not tell the format"],
      ["in.json", "would replace the input"],
    ]) {
      const { code, stderr } = await ramify(["treemap", at("in.json"), "-o", at(name)]);
      expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
    }
  });
});
