import { describe, expect, test } from "vitest";
import { folder, model, ramify, SALES } from "../test/shell";

describe("columns", () => {
  test("are taken from the flags, in silence", async () => {
    const { values, stderr } = await model("treemap --levels region,city --value revenue", SALES);
    expect(values).toEqual({
      North: 40,
      "North/Oslo": 30,
      "North/Bergen": 10,
      South: 60,
      "South/Rome": 60,
    });
    expect(stderr).toBe("");
  });

  test("are worked out without flags, and named on standard error", async () => {
    const { values, stderr } = await model("treemap", SALES);
    expect(values).toMatchObject({ North: 40, "South/Rome": 60 });
    expect(stderr).toBe('Groups by "region", then "city"; sizes from "revenue".\n');
  });

  test.each([SALES, SALES.replace("revenue", "value")])(
    "--levels alone counts rows",
    async (table) => {
      const { values, stderr } = await model("treemap --levels region", table);
      expect(values).toEqual({ North: 2, South: 1 });
      expect(stderr).toContain("each row counts 1");
    },
  );

  test.each([
    ["--path p --separator : --value n", "p,n\na:b,1\na:c,2", { a: 3, "a/b": 1, "a/c": 2 }],
    ["--id k --parent up --name t", "k,up,t\n1,,Top\n2,1,A\n3,1,B", { 1: 2, 2: 1, 3: 1 }],
    ["--children kids", '{"t":"a","kids":[{"t":"b","n":4}]}', { a: 4, "a/b": 4 }],
    ["--levels A,B,c --value n", '"a,b",c,n\nx,y,2', { x: 2, "x/y": 2 }],
    ["-", "4\t./a/x\n6\t./b\n12\t./a\n20\t.\n", { ".": 20, "./a": 12, "./a/x": 4, "./b": 6 }],
  ])("%s reads its shape", async (flags, input, values) => {
    expect((await model(`sunburst ${flags}`, input)).values).toEqual(values);
  });

  test("a wrong one lists those that were found", async () => {
    for (const flag of ["levels", "value", "name", "color", "path", "parent", "id"]) {
      expect(await ramify(`treemap --${flag} revenu`, SALES)).toMatchObject({
        code: 1,
        stdout: "",
        stderr: `error: --${flag} names "revenu", but there is no such column. Did you mean "revenue"? The columns are: region, city, revenue.\n`,
      });
    }
  });
});

describe("flows", () => {
  const flows = "a,b,n,kind\nA,X,1,p\nB,Y,5,q\nA,Y,1,p\nC,X,5,q\n";

  test.each(["sankey", "force"])("%s takes --from and --to", async (command) => {
    const { links } = await model(`${command} --from b --to a --value n`, flows);
    expect(links).toContainEqual({ from: "Y", to: "B", value: 5 });
  });

  test("a Sankey diagram takes stages, and sorts itself", async () => {
    expect((await model("sankey --levels kind,a", flows)).values).toMatchObject({
      "kind/p": 2,
      "a/B": 1,
    });
    expect((await ramify("sankey --format html", flows)).stdout).toContain('"sortBy":"auto"');
  });
});

describe("reading", () => {
  test("a guessed column has the file's decimal mark, and loses its total row", async () => {
    const file = Buffer.from("Stadt;Umsatz\r\nKöln;1.200\r\nBonn;300\r\nTotal;1.500\r\n", "latin1");
    const { values, diagnostics } = await model("treemap", file);
    expect(values).toEqual({ Köln: 1200, Bonn: 300 });
    expect(diagnostics.map(({ code }) => code)).toContain("total-row");
  });

  test.each([
    ["--decimal ,", 'a,n\nx,"1,500"', { x: 1.5 }],
    ["--delimiter : --no-header", "x:2\ny:3", { x: 2, y: 3 }],
    ["--encoding shift_jis", Buffer.from("612c6e0a93fa2c31", "hex"), { 日: 1 }],
    ["--negative absolute", "a,n\nx,-2", { x: -2 }],
  ])("%s settles a doubt", async (flags, input, values) => {
    expect((await model(`treemap ${flags}`, input)).values).toEqual(values);
  });
});

describe("rows", () => {
  const YEARS =
    "land,kind,year,n\nA,x=1,2022,1\nA,x=1,2023,2\nB,,2022,4\nB,,2023,8\nA,x=1,2021,16\n";

  test.each([
    ["--where year=2022", { A: 1, B: 4 }],
    ["--where Year=2022.0 --where year=2023", { A: 3, B: 12 }],
    ["--where year=2022 --where land=B", { B: 4 }],
    ["--where year=*", { A: 19, B: 12 }],
    ["--where kind=x=1", { A: 2 }],
    ["--where kind=", { B: 8 }],
    ['--config {"filter":{"year":2021}}', { A: 16 }],
  ])("%s keeps some", async (flags, values) => {
    expect((await model(`treemap --levels land --value n ${flags}`, YEARS)).values).toEqual(values);
  });

  test.each([
    ["--where land", 2, "as in Year=2024"],
    ["--where lant=A", 1, '--where names "lant", but there is no such column'],
    ["--where year=2022 --where year=2032", 1, '"2032" in "year", but no row has that'],
    ["--where year=2021 --where land=B", 1, "No row passes"],
  ])("%s is refused", async (flags, code, message) => {
    expect(await ramify(`treemap ${flags}`, YEARS)).toMatchObject({
      code,
      stderr: expect.stringContaining(message),
    });
  });

  test("the key to the colours lists only the rows that are kept", async () => {
    const { stdout } = await ramify(
      "treemap --levels city --color region --legend --where region=North",
      SALES,
    );
    expect([stdout.includes(">North<"), stdout.includes(">South<")]).toEqual([true, false]);
  });

  test.each([
    ["--subtotals keep", "a,n\nx,1\ny,2\nTotal,3", { x: 1, y: 2, Total: 3 }],
    ["--no-fill-down", "a,b,n\nx,p,1\n,q,2\n,r,4\ny,s,8\n,t,9", { x: 1, y: 8 }],
    ["--fill-down", "a,b,n\nx,p,1\nx,q,2\n,r,4\ny,s,8", { x: 7, y: 8 }],
    ["--parent-values ignore", "id,parent,n\na,,9\nb,a,2", { a: 2 }],
    ["--outline a", "a,n\nx,\n y,2", { x: 2, "x/y": 2 }],
    ["--rows-at old.rows", '{"data":[{"a":"x","n":1}],"old":{"rows":[{"a":"y","n":2}]}}', { y: 2 }],
  ])("%s is obeyed, without a warning", async (flags, input, values) => {
    expect((await model(`treemap --strict ${flags}`, input)).values).toMatchObject(values);
  });

  test("a doubtful guess is a warning, until a flag settles it", async () => {
    const crops = "farm,wheat,rye\nA,1,2\nB,3,5\n";
    expect(await ramify("treemap --strict", crops)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^warning: .*could be the size: wheat, rye.*--value/m),
    });
    expect((await ramify("treemap --strict --value rye", crops)).code).toBe(0);
  });

  test("a choice between two lists in JSON is a warning", async () => {
    const { stderr } = await model("treemap", '{"old":[{"a":"x","n":1}],"new":[{"a":"y","n":2}]}');
    expect(stderr).toMatch(/^warning: .*"old".*new.*--rows-at/m);
  });
});

describe("the look", () => {
  const svg = async (...flags) => {
    const { stdout, stderr, code } = await ramify(["treemap", "--strict", ...flags], SALES);
    expect(code, stderr).toBe(0);
    return stdout;
  };
  const fillsOf = (picture) => new Set(picture.match(/(?<=<path [^>]*fill=")#\w+/g));
  const showValues = ["--config", '{"seriesTemplates":{"1":{"labels":{"text":"{value}"}}}}'];

  test("has the size, and the title as text", async () => {
    const picture = await svg("--width", "500", "--height", "300", "--title", "[0-18) {name} <b>");
    expect(picture).toContain('viewBox="0 0 500 300"');
    expect(picture).toContain(">[0-18) {name} &#60;b&#62;<");
  });

  test("has a legend only if asked", async () => {
    expect(await svg()).not.toContain("ramify-legend");
    expect(await svg("--legend")).toContain("ramify-legend");
    expect(await svg("--legend", "left")).not.toBe(await svg("--legend"));
  });

  test("shows every level column, or as many as --depth says", async () => {
    const table = "a,b,c\nx,y,Deep\nw,y,Deep\n";
    expect((await ramify("treemap --levels a,b,c", table)).stdout).toContain(">Deep<");
    expect((await ramify("treemap --levels a,b,c --depth 2", table)).stdout).not.toContain(
      ">Deep<",
    );
  });

  test("formats numbers by the pattern and the locale", async () => {
    expect(await svg(...showValues, "--number-format", "#.00")).toContain(">60.00<");
    for (const locale of ["de", "de-DE", "de_DE", "is-IS"])
      expect(await svg(...showValues, "--number-format", "#.00", "--locale", locale)).toContain(
        ">60,00<",
      );
  });

  test("paints its surface, dark with that theme", async () => {
    expect(await svg()).toContain('fill="#ffffff"');
    expect(await svg("--theme", "dark")).toContain('fill="#16191f"');
    expect(await svg("--theme", "dark,patterns")).toContain("<pattern");
  });

  test("takes --config from a file too, below the flags", async () => {
    const at = folder({
      "more.json": '{"titles":[{"text":"Mine"}],"colors":{"list":["#123456"]}}',
    });
    const picture = await svg("--config", at("more.json"), "--title", "Flag");
    expect(picture).toContain("#123456");
    expect(picture).toContain(">Flag<");
    expect(picture).not.toContain(">Mine<");
  });

  test("colours by numbers along a scale, with a heat legend", async () => {
    const picture = await svg("--color", "revenue", "--legend");
    expect([...fillsOf(picture)]).toEqual(expect.arrayContaining(["#dcebf2", "#17456e"]));
    expect(picture).toContain("ramify-heat-legend");
  });

  test("colours by categories, with a key to them, or by the column's own colours", async () => {
    const table = "name,n,kind,tint\nA,1,Fruit,#112233\nB,1,Nut,teal\nC,1,Fruit,#112233\n";
    const draw = async (flags) =>
      (await ramify(`treemap --name name --strict ${flags}`, table)).stdout;
    expect(fillsOf(await draw("--color kind")).size).toBe(fillsOf(await draw("")).size - 1);
    expect(await draw("--color kind --legend")).toMatch(/>Fruit<.*>Nut</);
    expect(fillsOf(await draw("--color tint"))).toContain("#112233");
  });
});
