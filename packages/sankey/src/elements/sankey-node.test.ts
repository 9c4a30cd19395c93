import { describe, expect, it } from "vitest";
import { diagram, rows } from "../../test/diagram";

describe("a bar", () => {
  it("takes the next colour of the palette, which a theme can replace", async () => {
    const themes = [{ ColorSet: { list: ["#111111", "#222222", "#333333"] } }];
    const { attrs } = await diagram("a>b b>c", { themes });
    expect([..."abc"].map((name) => attrs(name).fill)).toEqual(["#111111", "#222222", "#333333"]);
  });

  it("follows the template, also after it is drawn", async () => {
    const { chart, ready, box, attrs } = await diagram("a>b");
    expect([box("b").width, attrs("b").stroke]).toEqual([10, undefined]);
    chart.nodes.template.setAll({ width: 40, strokeWidth: 2, fill: ["red", "blue"] });
    await ready();
    expect(box("b")).toMatchObject({ x: 560, width: 40 });
    expect(attrs("b")).toMatchObject({
      fill: "#0000ff",
      "stroke-width": 2,
      stroke: expect.any(String),
    });
  });

  it("binds to its first row as a source, or else as a target", async () => {
    const data = rows("a>b b>c b>c").map((row, i) => ({ ...row, size: 20 + i }));
    const { box } = await diagram(data, { nodes: { propertyFields: { width: "size" } } });
    expect([..."abc"].map((name) => box(name).width)).toEqual([20, 21, 21]);
  });

  it("is coloured by a heat rule over the nodes' values", async () => {
    const heatRules = [{ min: "#ffffff", max: "#000000" }];
    const { attrs } = await diagram("a>b:1 a>c:3 a>d:0", { heatRules });
    expect(["a", "b", "a→b"].map((id) => attrs(id).fill)).toEqual([
      "#000000",
      "#ffffff",
      "#000000",
    ]);
  });

  it("shows its name and value in the tooltip", async () => {
    const { hover, tooltip } = await diagram("a>b:1200");
    await hover("b");
    expect(tooltip()).toBe("b: 1,200");
  });
});

describe("a name", () => {
  it("stands beside its bar, and faces inwards at the far edge", async () => {
    const { label } = await diagram("first>last");
    expect(label("first").bounds.x).toBeCloseTo(15);
    expect(label("last").bounds.x + label("last").bounds.width).toBeCloseTo(585);
  });

  it("can start on a wide bar, in a colour that reads there", async () => {
    const nodes = { width: 100, fill: "#000", nameLabel: { locationX: 0.2 } };
    const { label, attrs } = await diagram("first>last", { nodes });
    expect([label("first").bounds.x, label("last").bounds.x]).toEqual([
      expect.closeTo(20),
      expect.closeTo(520),
    ]);
    expect(attrs(label("last")).fill).toBe("#ffffff");
  });

  it("takes label settings, and shows any name as it is", async () => {
    const data = [
      { from: "[0-18)", to: "size [bold]", value: 1 },
      { from: "{value}", to: "a]]b[/]", value: 1 },
    ];
    const nodes = { nameLabel: { label: { text: "[bold]{name}[/]", fill: "red" } } };
    const { chart, texts } = await diagram(data, { nodes });
    expect(texts()).toEqual(["[0-18)", "size [bold]", "{value}", "a]]b[/]"]);
    expect(chart.toSVG().match(/<text[^>]*#ff0000/g)).toHaveLength(4);
    expect(chart.toSVG().match(/font-weight="bold"/g)).toHaveLength(4);
  });

  it.each([
    [{}, true],
    [{ label: { hideOversized: true } }, false],
    [{ hideOversized: true }, false],
    [{ hideOversized: true, height: 20 }, true],
  ])("of a small node, with %j, shows: %s", async (nameLabel, shows) => {
    const { texts } = await diagram("a>big:100 a>small:1", { nodes: { nameLabel } });
    expect([texts().includes("big"), texts().includes("small")]).toEqual([true, shows]);
  });

  it("moves away from its neighbours before it is hidden", async () => {
    const { label } = await diagram("a>big:500 a>p a>q a>r a>large:500", { nodePadding: 1 });
    const [p, q, r] = [..."pqr"].map((name) => label(name).bounds.y);
    expect([q - p, r - q]).toEqual([expect.closeTo(15), expect.closeTo(15)]);
  });

  it("keeps a space from the next one in a vertical diagram", async () => {
    const config = { nodePadding: 1, orientation: "vertical" };
    const { label } = await diagram("a>big:500 a>left a>right a>large:500", config);
    const { x, width } = label("left").bounds;
    expect(label("right").bounds.x - x - width).toBeCloseTo(5);
  });

  it("is shortened where a node is in its way", async () => {
    const { texts, label } = await diagram([
      { from: "long ".repeat(60), to: "b" },
      { from: "b", to: "c" },
    ]);
    expect(texts()[0]).toMatch(/^long.*…$/);
    expect(label("long ".repeat(60)).bounds.width).toBeLessThan(280);
  });

  it("toggles its node when clicked", async () => {
    const { chart, click, label } = await diagram("a>b");
    await click(label("b"));
    expect(chart.find("b").hidden).toBe(true);
  });
});
