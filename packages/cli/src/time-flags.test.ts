import { toJSON } from "@ramify/charts";
import { draw } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { folder, model, ramify } from "../test/shell";

const LONG = `dept,item,clerk,Year,Cost
Parks,Trees,Annika,2022,31
Parks,Lawns,Boris,2022,12
Roads,Salt,Cyril,2022,7
Parks,Trees,Annika,2023,21
Parks,Trees,Boris,2023,19
Roads,Salt,Cyril,2023,9
Roads,Tar,Annika,2023,5
`;
const WIDE =
  "Dept;Item;2021;2022;2023\nParks;Trees;1,5;31;40\nParks;Lawns;2;12;\nRoads;Salt;3;7;9\nTotal;;6,5;50;49\n";
const COMMANDS = "treemap sunburst partition pack voronoi tree sankey chord force".split(" ");

const changes = ({ nodes }) =>
  nodes.map(({ name, previous, value = 0 }) => `${name} ${previous}→${value}`).join(", ");
const configIn = (html) => JSON.parse(/id="config">(.*?)<\/script>/.exec(html)[1]);

async function page(args, input) {
  const { stdout, stderr, code } = await ramify(`${args} --format html`, input);
  expect(code, stderr).toBe(0);
  const config = configIn(stdout);
  return { config, stderr, html: stdout, ...(await draw(config.type, config)) };
}

test("--previous names a column, and colours by the change", async () => {
  const args = "treemap --levels Dept,Item --value 2023 --previous 2022";
  expect(changes(await model(args, WIDE))).toBe(
    "Parks 43→40, Trees 31→40, Lawns 12→0, Roads 7→9, Salt 7→9",
  );
  expect((await ramify(args, WIDE)).stdout).toContain("Change from 2022");
});

test("--previous is not taken for the size, and shares its unit", async () => {
  const { nodes } = await model(
    "treemap --previous before",
    "file,before,after\na.js,900 kB,1.5 MB\nb.js,2 MB,2 MB",
  );
  expect(nodes.map(({ changePercent }) => Math.round(changePercent))).toEqual([67, 0]);
});

test.each(["2021..2023", "2021,2022,2023"])(
  "--period %s lists the columns of a wide table",
  async (list) => {
    expect(changes(await model(`treemap --period ${list} --config {"period":2022}`, WIDE))).toBe(
      "Parks 3.5→43, Trees 1.5→31, Lawns 2→12, Roads 3→7, Salt 3→7",
    );
  },
);

test("--period names the column of a long table, which is then no level", async () => {
  const text = "when,dept,cost\nbefore,Parks,3\nbefore,Roads,4\nafter,Parks,5\nafter,Roads,9";
  expect(changes(await model("treemap --period when", text))).toBe("Parks 3→5, Roads 4→9");
  expect((await ramify("treemap --period when", text)).stdout).toMatch(/>cost by dept<.*>after</);
});

test("--facet draws a panel for each value", async () => {
  const args = "treemap --levels dept --value Cost --facet Year --legend";
  const { nodes } = await model(args, LONG);
  expect(nodes.map(({ panel, name, value }) => `${panel} ${name} ${value}`)).toEqual([
    "2022 Parks 43",
    "2022 Roads 7",
    "2023 Parks 40",
    "2023 Roads 14",
  ]);
  expect((await page(args, LONG)).chart.panels.map(({ total }) => total)).toEqual([50, 54]);
});

describe("a second file", () => {
  const build = (name, sizes) =>
    JSON.stringify({
      name,
      children: Object.entries(sizes).map(([name, value]) => ({ name, value })),
    });

  test("is compared node by node, whatever its root is called", async () => {
    const path = folder({
      "v2.json": build("old", { a: 5, b: 3 }),
      "v1.json": build("new", { a: 6, c: 1 }),
    });
    const args = `treemap ${path("v1.json")} --previous ${path("v2.json")}`;
    expect(changes(await model(args))).toBe("new 8→7, a 5→6, c 0→1, b 3→0");
    expect((await page(args)).chart.find("a").previous).toBe(5);
    expect((await ramify(`${args} -o ${path("v2.json")}`)).stderr).toContain(
      "would replace the input",
    );
  });

  test("has its own totals and layout", async () => {
    const path = folder({
      "a.csv":
        "Dept,Item,Size\nParks,Trees,2 MB\n,Lawns,1 MB\nRoads,Salt,4 MB\n,Tar,1 MB\nTotal,,8 MB",
      "b.csv": "Dept,Item,Size\nParks,Trees,500 kB\nRoads,Salt,4 MB",
    });
    expect(changes(await model(`treemap ${path("b.csv")} --previous ${path("a.csv")}`))).toContain(
      "Parks 3000000→500000",
    );
  });

  test("may number its nodes in another way", async () => {
    const graph = (nodes, links) =>
      JSON.stringify({
        nodes: nodes.map((name) => ({ name })),
        links: links.map(([source, target, value]) => ({ source, target, value })),
      });
    const path = folder({
      "a.json": graph(
        ["x", "y", "z"],
        [
          [0, 1, 4],
          [0, 2, 1],
        ],
      ),
      "b.json": graph(["y", "x"], [[1, 0, 6]]),
    });
    const { links } = await model(`sankey ${path("b.json")} --previous ${path("a.json")}`);
    expect(links.map(({ from, to, change }) => `${from}${to}${change}`)).toEqual(["xy2", "xz-1"]);
  });

  test("is refused if it lacks a column, and so is a name that is neither", async () => {
    const path = folder({ "a.csv": "dept,price\nParks,3", "b.csv": "dept,cost\nParks,4" });
    expect((await ramify(`treemap ${path("b.csv")} --previous ${path("a.csv")}`)).stderr).toMatch(
      /error: .*"cost"/,
    );
    expect((await ramify(`treemap ${path("b.csv")} --previous nope`)).stderr).toContain(
      '--previous names "nope"',
    );
  });
});

test.each([
  [LONG, ["2022", "2023"]],
  [WIDE, ["2021", "2022", "2023"]],
])("a page of a file with years gets a timeline by itself: %#", async (text, years) => {
  const { chart, withClass, stderr } = await page("treemap", text);
  expect([chart.periods.map(String), withClass("ramify-timeline").length]).toEqual([years, 1]);
  expect(stderr).not.toMatch(/Only 2023|latest of/);
  const picked = await page(
    `treemap ${text === LONG ? "--where Year=2022" : "--value 2022"}`,
    text,
  );
  expect([picked.chart.periods, picked.chart.total]).toEqual([[], 50]);
});

test.each(COMMANDS)(
  "a page of %s has the numbers of each period, and no row or column that it does not show",
  async (command) => {
    const args = `${command} --levels dept,item --value Cost --period Year --except dept=Roads`;
    const { chart, config } = await page(args, LONG);
    expect(JSON.stringify(config)).not.toMatch(/Annika|Boris|Roads|Salt|:21|:19/);
    expect(JSON.parse(toJSON(chart)).nodes).toEqual((await model(args, LONG)).nodes);
  },
);

test("a page holds neither the ids of a tree nor the names that a chord diagram folds away", async () => {
  const staff =
    "id,boss,name,year,pay\nTX1,,Ann,1,5\nTX2,TX1,Ben,1,3\nTX1,,Ann,2,6\nTX2,TX1,Ben,2,4";
  const tree = await page(
    "treemap --id id --parent boss --name name --value pay --period year",
    staff,
  );
  expect([JSON.stringify(tree.config).includes("TX"), tree.chart.total]).toEqual([false, 6]);
  const moves = `from,to,year,value\n${[1, 2].flatMap((year) => [`a,b,${year},90`, `a,Secret,${year},2`, `b,Hush,${year},1`]).join("\n")}`;
  const chord = await page('chord --period year --config {"groupSmall":{"keep":2}}', moves);
  expect([/Secret|Hush/.test(JSON.stringify(chord.config)), chord.chart.total]).toEqual([
    false,
    93,
  ]);
});
