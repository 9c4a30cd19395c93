import { takeConsole } from "ramify-testing";
import { am4charts, am4core, chord, force, leaves, sankey, treemap } from "ramify-testing/compat";
import { describe, expect, onTestFinished, test } from "vitest";

/** A treemap with a child of the program's own, 40 by 20 at (100, 50). */
async function withChild(type = am4core.Rectangle, settings = {}) {
  let child;
  const drawn = await treemap((chart) => {
    const box = { x: 100, y: 50, width: 40, height: 20, fill: "#ff0000" };
    child = Object.assign(chart.plotContainer.createChild(type), box, settings);
  });
  return { ...drawn, child };
}

describe("a sprite", () => {
  test("tells its measures", async () => {
    const { child, chart } = await withChild(am4core.Container, { paddingLeft: 4, paddingTop: 2 });
    expect([
      [child.pixelWidth, child.pixelHeight, child.measuredWidth, child.measuredHeight],
      [child.innerWidth, child.innerHeight, child.availableHeight, child.bbox.width],
      [child.realFill.hex, child.parent === chart.tooltipContainer],
    ]).toEqual([
      [40, 20, 40, 20],
      [36, 18, 500, 40],
      ["#ff0000", true],
    ]);
    expect((await withChild(am4core.Circle, { radius: 7 })).child.pixelRadius).toBe(7);
  });

  test("is moved and set by methods, and through its default state", async () => {
    const { child, ready, attrs } = await withChild();
    child.moveTo({ x: 5, y: 6 });
    child.setPropertyValue("strokeLinecap", "round");
    child.defaultState.properties.strokeLinejoin = "bevel";
    await ready();
    expect([child.bounds.x, child.getPropertyValue("y")]).toEqual([5, 6]);
    expect(attrs(child)).toMatchObject({ "stroke-linecap": "round", "stroke-linejoin": "bevel" });
  });

  test.each([
    (child) => child.deepInvalidate(),
    (child) => child.invalidateLayout(),
    (child) => child.applyCurrentState(),
  ])("asks its adapters again after %s", async (refresh) => {
    const { child, ready, attrs } = await withChild();
    let fill = "#000001";
    child.adapter.add("fill", () => fill);
    await ready();
    fill = "#000002";
    refresh(child);
    await ready();
    expect(attrs(child).fill).toBe(fill);
  });

  test("has a cursor of its own while it is down", async () => {
    const { child, pointer } = await withChild(am4core.Rectangle, {
      cursorDownStyle: am4core.MouseCursorStyle.grabbing,
    });
    pointer("down", child);
    expect([child.isDown, child.cursor]).toEqual([true, "grabbing"]);
  });

  test("opens its url in its urlTarget", async () => {
    const { child, host, click } = await withChild(am4core.Rectangle, {
      url: "/a",
      urlTarget: "side",
    });
    const opened = [];
    host.page = { defaultView: { open: (url, target) => opened.push(url, target) } };
    await click(child);
    expect(opened).toEqual(["/a", "side"]);
  });

  test("fades in on appear, and is hiding while it fades out", async () => {
    const { chart, ready } = await treemap(undefined, undefined, { animates: true });
    chart.hiddenState.properties.opacity = 0;
    chart.appear();
    expect(chart.opacity).toBe(0);
    await ready();
    chart.hide(100);
    expect(chart.isHiding).toBe(true);
    await ready();
    expect(chart.isHiding).toBe(false);
  });

  test("shows and hides its tooltip, in its own stroke on request", async () => {
    const { child, chart, ready, tooltip } = await withChild(am4core.Rectangle, {
      tooltipText: "Tip",
      stroke: "#00ff00",
    });
    chart.tooltip.getStrokeFromObject = true;
    child.showTooltip();
    await ready();
    expect([tooltip(), chart.tooltip.background.stroke.hex]).toEqual(["Tip", "#00ff00"]);
    child.hideTooltip();
    await ready();
    expect(tooltip()).toBeUndefined();
  });

  test("has a class, an id and a place", async () => {
    const { child, sprite } = await withChild(am4core.Rectangle, {
      id: "mine",
      readerTitle: "{id}",
    });
    expect([child.tooltip.className, new am4core.ColorSet().className]).toEqual([
      "ramify-tooltip",
      "ColorSet",
    ]);
    expect([child.pixelX, child.pixelY, child.availableWidth]).toEqual([100, 50, 800]);
    expect([child.readerName, sprite(["Grain", "Oats"]).populateString("{name}!")]).toEqual([
      "mine",
      "Oats!",
    ]);
    expect([
      sprite(["Grain", "Oats"])._dataItem.name,
      child.uid === sprite(["Grain", "Oats"]).uid,
    ]).toEqual(["Oats", false]);
  });

  test("takes a cursor, a title, corners and a place in front", async () => {
    const { child, chart, ready, attrs } = await withChild(am4core.Rectangle, {
      cursorOverStyle: am4core.MouseCursorStyle.move,
      showSystemTooltip: true,
      readerTitle: "Mine",
      cornerRadius: 4,
    });
    const other = chart.plotContainer.createChild(am4core.Rectangle);
    child.toFront();
    await ready();
    expect([attrs(child).cursor, child.cornerRadiusTopLeft]).toEqual(["move", 4]);
    expect(child.zIndex).toBeGreaterThan(other.zIndex);
    expect(chart.toSVG()).toContain("<title>Mine</title>");
  });

  test("starts hidden until it is shown", async () => {
    const { child, ready, attrs } = await withChild(am4core.Rectangle, { hidden: true });
    expect(attrs(child)).toBeUndefined();
    child.show();
    await ready();
    expect(attrs(child)).toBeDefined();
  });

  test("has states with adapters and filters", async () => {
    const { child, chart, hover, attrs } = await withChild();
    const state = child.hoverState;
    state.adapter.add("fill", (fill) => fill.brighten(-1));
    state.filters.push(new am4core.BlurFilter());
    expect([state.sprite === child, child.states.hasKey("hover")]).toEqual([true, true]);
    await hover(child);
    expect(attrs(child).fill).toBe("#000000");
    expect(chart.toSVG()).toContain("feGaussianBlur");
  });

  test("is picked up from code, and glides on if it is inert", async () => {
    const { chart, pointer, ready } = await treemap(undefined, undefined, { animates: true });
    const child = Object.assign(chart.plotContainer.createChild(am4core.Rectangle), {
      inert: true,
    });
    await ready();
    const at = (x) => ({ point: { x, y: 5 }, event: { timeStamp: x } });
    pointer("down", child, at(0));
    child.dragStart();
    for (const x of [20, 40]) pointer("move", child, at(x));
    expect([child.isDragging, child.dx]).toEqual([true, 40]);
    pointer("up", child, at(40));
    await ready();
    expect(child.dx).toBeCloseTo(140);
  });

  test("has a tooltip of its own, in its fill unless that is off, on the side that is asked", async () => {
    const { child, hover } = await withChild(am4core.Rectangle, { tooltipText: "Tip" });
    const { tooltip } = child;
    Object.assign(tooltip, { getFillFromObject: false, pointerOrientation: "right" });
    await hover(child);
    expect([tooltip.background.fill.hex, tooltip.bounds.x + tooltip.bounds.width]).toEqual([
      "#ffffff",
      expect.closeTo(110, -0.5),
    ]);
  });

  test("fires events from code, but for those that are switched off", () => {
    const sprite = new am4core.Sprite();
    const { events } = sprite;
    const heard = [];
    events.on("mine", ({ step }) => heard.push(step));
    const steps = [
      () => events.disableType("mine"),
      () => events.enableType("mine"),
      () => events.disable(),
      () => events.enable(),
    ];
    steps.forEach((act, step) => (act(), sprite.dispatch("mine", { step })));
    sprite.dispatchImmediately("mine", { step: 4 });
    expect(heard).toEqual([1, 3, 4]);
  });
});

test("an animation waits, repeats and is stopped", async () => {
  const { chart, frames, ready } = await treemap(undefined, undefined, { animates: true });
  const move = () => chart.animate({ property: "dx", from: 0, to: 10 }, 50);
  const late = move().delay(500);
  await frames(4);
  expect([chart.dx, late.isFinished()]).toEqual([0, false]);
  late.kill();
  expect(late.isFinished()).toBe(true);
  move().dispose();
  await ready();
  expect(chart.dx).toBeLessThan(10);
  const seen = [];
  chart.adapter.add("dx", (dx) => (seen.push(dx), dx));
  move().loop(1);
  let ends = 0;
  chart
    .animate({ property: "dy", to: 1 }, 50, am4core.ease.quadIn)
    .events.on("animationended", () => ends++);
  await frames(30);
  expect(seen.filter((dx, i) => dx < seen[i - 1])).toHaveLength(1);
  expect([ends, am4core.ease.quadOut(0.5)]).toEqual([1, 0.75]);
});

describe("a label", () => {
  test("draws html as plain text, and says so", async () => {
    const { texts } = await withChild(am4core.Label, { html: "<b>One</b><br>Two" });
    expect([texts(), takeConsole()]).toEqual([
      ["One\nTwo"],
      [expect.stringContaining("plain text")],
    ]);
  });

  test("is rewritten by an adapter of textOutput, and padded on each side", async () => {
    const { child, ready, texts } = await withChild(am4core.Label, { text: "{width}" });
    child.adapter.add("textOutput", (text) => `${text}px`);
    child.padding(1, 2, 3, 4);
    await ready();
    expect([texts(), child.marginRight, child.marginBottom]).toEqual([["40px"], 2, 3]);
  });

  test.each([
    ["1.5rem", 24],
    ["2em", 20],
    ["150%", 15],
    ["12pt", 16],
    ["11px", 11],
  ])("takes the size %s", async (fontSize, pixels) => {
    const { child, chart } = await withChild(am4core.Label, { fontSize });
    chart.fontSize = 10;
    expect(child.fontSize).toBe(pixels);
  });

  test("keeps its padding free, as a title and on a tile", async () => {
    let title;
    const { sprite } = await treemap(
      (chart) => {
        title = Object.assign(chart.titles.create(), {
          text: "Title",
          marginTop: 0,
          paddingTop: 15,
        });
        const { template } = chart.seriesTemplates.create("0").labels;
        Object.assign(template, { text: "{name}", align: "left", paddingLeft: 100 });
      },
      leaves({ A: 1 }),
    );
    expect(title.bounds.y).toBe(15);
    expect(sprite("A").dataItem.label.bounds.x).toBeCloseTo(105, -1);
  });
});

test("a list is edited at any place", () => {
  const box = new am4core.Container();
  const list = box.children;
  const [a, b, c, d, e] = [..."abcde"].map((id) => Object.assign(new am4core.Sprite(), { id }));
  const order = () =>
    list
      .iterator()
      .map(({ id }) => id)
      .join("");
  list.pushAll([a, b, c]);
  list.unshift(d);
  list.insertIndex(2, e);
  list.moveValue(c, 1);
  expect([order(), list.last.id]).toEqual(["dcaeb", "b"]);
  expect([list.pop(), list.shift(), list.removeIndex(1)].map(({ id }) => id)).toEqual([..."bda"]);
  expect([order(), list.contains(c), list.contains(a)]).toEqual(["ce", true, false]);
  list.setAll([b, a]);
  expect(list.values.map(({ id }) => id)).toEqual(["b", "a"]);
  box.removeChildren();
  expect(order()).toBe("");
});

test("colours have an opposite and a saturation, and a set starts from its base", () => {
  const red = am4core.color("#ff0000");
  expect([am4core.color("#000").alternative.hex, red.saturate(0).hex]).toEqual([
    "#ffffff",
    "#808080",
  ]);
  const colors = Object.assign(new am4core.ColorSet(), { baseColor: red });
  expect([colors.next().hex, colors.next().hex, colors.currentStep]).toEqual([
    "#ff0000",
    "#ff4d00",
    2,
  ]);
  Object.assign(colors, { stepOptions: { lightness: 0.3 }, minLightness: 0.3, maxLightness: 0.7 });
  expect(colors.getIndex(1).hex).toBe("#cc0000");
});

test("a set of colours starts later, is paler and starts again", () => {
  const colors = Object.assign(new am4core.ColorSet(), {
    list: ["#00f", "#f00"],
    startIndex: 1,
    saturation: 0,
  });
  colors.next();
  colors.reset();
  expect([colors.currentStep, colors.next().rgba]).toEqual([0, "rgb(128,128,128)"]);
  colors.saturation = 1;
  expect(colors.getIndex(0).hex).toBe("#ff0000");
});

test("the namespace has colours, percents and angles", () => {
  expect([
    am4core.color("red") instanceof am4core.Color,
    am4core.p50 instanceof am4core.Percent,
  ]).toEqual([true, true]);
  expect(am4core.utils.relativeToValue(am4core.p50, 30)).toBe(15);
  expect(new am4core.InterfaceColorSet().getFor("background").hex).toBe("#ffffff");
  expect([am4core.colors.rgbToHex({ r: 255, g: 0, b: 0 }), am4core.math.sin(90)]).toEqual([
    "#ff0000",
    1,
  ]);
});

test("a prompt is translated", async () => {
  const { texts } = await treemap(
    (chart) => chart.language.setTranslationAny("No data", "Nil"),
    [],
  );
  expect(texts()).toEqual(["Nil"]);
});

test.each([(chart) => chart.invalidateRawData(), (chart) => chart.invalidateDataItems()])(
  "rows that were edited in place are read again after %s",
  async (refresh) => {
    const { chart } = await treemap(undefined, leaves({ A: 1, B: 2 }));
    chart.data[1].value = 5;
    refresh(chart);
    expect(chart.total).toBe(6);
    chart.removeData(1);
    expect(chart.total).toBe(5);
  },
);

test("a legend shows the rows that were pushed to it", async () => {
  const { chart, ready, texts } = await treemap((chart) => {
    chart.legend = new am4charts.Legend();
  });
  chart.legend.data.push({ name: "Two" });
  chart.legend.invalidateData();
  await ready();
  expect(texts()).toEqual(["Grain", "Fruit", "Two"]);
});

test("a treemap zooms to a tile's item, and out", async () => {
  const { chart, sprite } = await treemap();
  chart.zoomToSeriesDataItem(sprite("Fruit").dataItem);
  expect(chart.currentlyZoomed.name).toBe("Fruit");
  chart.zoomOut();
  expect(chart.currentlyZoomed).toBe(chart._homeDataItem);
});

test("a flow's node has its totals and its links", async () => {
  const node = (await sankey()).sprite("Budget");
  expect([
    node.total,
    node.totalOutgoing,
    [...node.incomingDataItems.map((link) => link.fromName)],
  ]).toEqual([40, 40, ["Wages", "Gifts"]]);
});

test("a field may be a list of one key", async () => {
  const { chart } = await chord((chart) => {
    chart.dataFields = { fromName: ["to"], toName: ["from"], value: ["value"] };
  });
  expect(chart.find(["Budget", "Wages"]).value).toBe(30);
});

test("restartSimulation applies what the adapters of a series say now", async () => {
  let radius = 20;
  const { holder, ready, shapeOf } = await force(
    (series) => series.adapter.add("maxRadius", () => radius),
    leaves({ A: 1 }),
  );
  radius = 30;
  holder.restartSimulation();
  await ready();
  expect(shapeOf("A").r).toBe(30);
});

test.each([
  [am4core.BlurFilter, "feGaussianBlur"],
  [am4core.DesaturateFilter, "feColorMatrix"],
  [am4core.LightenFilter, "feColorMatrix"],
])("a filter is drawn", async (type, tag) => {
  const { chart, child } = await withChild();
  child.filters.push(new type());
  expect(chart.toSVG()).toContain(`<${tag}`);
});

test("a Triangle points in its direction, and a CircleBullet is a circle", async () => {
  const { child, attrs } = await withChild(am4core.Triangle, { direction: "right" });
  expect(attrs(child).d).toBe("M0,0 40,10 0,20Z");
  const { marks } = await sankey(({ links }) =>
    links.template.bullets.push(new am4charts.CircleBullet()),
  );
  expect(marks(({ tag }) => tag === "circle")).toHaveLength(4);
});

test("the small helpers of the namespace", async () => {
  const seen = [];
  am4core.array.each(["a"], (entry) => seen.push(entry));
  am4core.iter.each(new Set(["b"]), (entry) => seen.push(entry));
  am4core.object.each({ c: 1 }, (key) => seen.push(key));
  expect([seen, am4core.type.isNumber(NaN), `${am4core.p50}`, `${am4core.p100}`]).toEqual([
    [..."abc"],
    false,
    "50%",
    "100%",
  ]);
  const theme = (each) => am4core.is(each, "Label") && (each.text = "Themed");
  onTestFinished(() => am4core.unuseAllThemes());
  am4core.useTheme(theme);
  expect(new am4core.Label().text).toBe("Themed");
  am4core.unuseTheme(theme);
  expect(new am4core.Label().text).toBe("");
  am4core.useTheme(theme);
  am4core.unuseAllThemes();
  expect(new am4core.Label().text).toBe("");
});

test("items are instances of their chart's classes alone", async () => {
  const classes = [
    am4charts.TreeMapDataItem,
    am4charts.TreeMapSeriesDataItem,
    am4charts.SankeyDiagramDataItem,
    am4charts.ChordDiagramDataItem,
  ];
  const kinds = [];
  for (const draw of [treemap, sankey, chord]) {
    const item = (await draw()).chart.dataItems.getIndex(0);
    kinds.push(classes.map((type) => +(item instanceof type)).join(""));
  }
  expect(kinds).toEqual(["1100", "0010", "0001"]);
});
