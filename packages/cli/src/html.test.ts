import { readdirSync } from "node:fs";
import { join } from "node:path";
import { toJSON } from "@ramify/charts";
import { draw } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { folder, model, ramify } from "../test/shell";

const STAFF = `name,dept,tax,salary
Annika,Ops,TX-101,3011
Boris,Ops,TX-202,1422
Cyril,Law,TX-303,2133
`;
const COMMANDS = "treemap sunburst partition pack voronoi tree sankey chord force".split(" ");

const configIn = (html) => JSON.parse(/id="config">(.*?)<\/script>/.exec(html)[1]);
const sizesIn = ({ nodes }) =>
  nodes.map(({ name, value }) => `${name} ${value?.toPrecision(10)}`).sort();

describe.each(COMMANDS)("%s", (command) => {
  const args = `${command} --levels dept --value salary --where dept=Ops --format`;

  test.each(["html", "svg", "json"])(
    "puts nothing into %s that the chart does not show",
    async (format) => {
      const { stdout, code } = await ramify(`${args} ${format}`, STAFF);
      // The library's own code may hold any word.
      const own = stdout.replace(/<script>[^]*?<\/script>/, "");
      expect([code, own]).toEqual([
        0,
        expect.not.stringMatching(/Annika|Boris|Cyril|TX-|Law|3011|1422/),
      ]);
      if (format === "html") expect(configIn(stdout).data).toEqual([{ dept: "Ops", salary: 4433 }]);
    },
  );
});

test("a page shows its picture with scripts off, and has the code of its own chart alone", async () => {
  const { stdout } = await ramify("treemap --levels dept --value salary --format html", STAFF);
  expect(stdout.replace(/<script[^]*?<\/script>/g, "")).toMatch(
    /<main id="chart"><svg.*>Ops<.*>4,430</,
  );
  expect(stdout.match(/(?<=\/\*! @ramify\/)[\w-]+/g)).toEqual(["core", "export", "treemap"]);
});

test("the currency of a file's column is in its picture and in its page", async () => {
  const csv = 'dept,cost\nOps,"$1,200,000"\nOps,"$34,567"\nLaw,"$900,000"\n';
  expect((await ramify("treemap", csv)).stdout).toContain(">$1.23M<");
  expect(configIn((await ramify("treemap --format html", csv)).stdout).numberFormatter.prefix).toBe(
    "$",
  );
});

test("a page of any case has the numbers of its picture", async () => {
  const cases = join(import.meta.dirname, "../../../testing/cases/files");
  let pages = 0;
  for (const name of readdirSync(cases)) {
    const args = ["force", join(cases, name)];
    const { stdout, stderr, code } = await ramify([...args, "--format", "html"]);
    expect(stderr, name).not.toContain("would differ");
    if (code) continue;
    const { chart } = await draw(undefined, { ...configIn(stdout), events: { warning() {} } });
    expect(sizesIn(JSON.parse(toJSON(chart))), name).toEqual(sizesIn(await model(args)));
    pages++;
  }
  expect(pages).toBeGreaterThan(45);
});

test("a page holds a tree as deep as the limit", async () => {
  const rows = Array.from({ length: 10_000 }, (_, i) => `n${i},${i ? `n${i - 1}` : ""}`);
  const { stdout } = await ramify(
    "sunburst --id id --parent parent --format html",
    `id,parent\n${rows.join("\n")}`,
  );
  let [depth, [row]] = [1, configIn(stdout).data];
  for (; row.children; depth++) [row] = row.children;
  expect([depth, row.name]).toEqual([10_000, "n9999"]);
});

test.each([
  ["TreeMap", "pivot-compact.csv", { name: "Row Labels", value: "Sum of Amount" }],
  ["ChordDiagram", "pivot.csv", { levels: ["Office", "Item"], value: "Cost" }],
])(
  "a page of a %s holds what the layout of its loaded file came to",
  async (type, url, dataFields) => {
    const at = folder({
      "pivot-compact.csv":
        "Row Labels,Sum of Amount\nParks,5213\nMowing,3112\nTrees,2101\nRoads,7345\nPaving,4221\nSigns,3124\nGrand Total,12558\n",
      "pivot.csv":
        "Office,Item,Cost\nParks,Mowing,30\n,Trees,20\n,Ponds,2\nRoads,Paving,40\n,Signs,1\n",
      "chart.json": JSON.stringify({
        type,
        dataSource: { url },
        dataFields,
        groupSmall: { keep: 5 },
      }),
    });
    const args = ["render", at("chart.json")];
    const { stdout } = await ramify([...args, "--format", "html"]);
    const { chart } = await draw(undefined, configIn(stdout));
    expect(chart.total).toBe(type === "TreeMap" ? 12_558 : 93);
    expect(sizesIn(JSON.parse(toJSON(chart)))).toEqual(sizesIn(await model(args)));
  },
);
