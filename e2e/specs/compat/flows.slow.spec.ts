import { expect, test } from "./program";

test("the padding of a Sankey diagram holds the last names, and a node's label reads its first row", async ({
  run,
  stage,
}) => {
  await run(() => {
    sankey().paddingRight = 150;
    chart.nodes.template.nameLabel.label.text = "{name}>{toName} {total}";
  });
  const { x, width } = await stage.bounds("Rent");
  expect(x + width).toBeCloseTo(650, 0);
  expect(await run(() => chart.nodes.getKey("Rent").nameLabel.label.bounds.x)).toBeGreaterThan(650);
  expect(await stage.texts()).toContain("Wages>Budget 30");
});

test("a node has a cursor and the browser's own tooltip", async ({ run, stage }) => {
  await run(
    () =>
      void Object.assign(sankey().nodes.template, {
        readerTitle: "Drag {name}",
        showSystemTooltip: true,
        cursorOverStyle: am4core.MouseCursorStyle.move,
      }),
  );
  await expect(stage.svg.locator("path[cursor=move] > title").first()).toHaveText("Drag Wages");
});

test("an inert node glides on after it is let go", async ({ run, page, stage }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await run(() => {
    sankey().nodes.template.inert = true;
    chart.nodes.template.events.on("dragged", ({ target }) => heard.push(target.isDragging));
  });
  const { x, y } = await stage.centre("Gifts");
  // The last move and the release come as one, however slow the machine is.
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 20);
  await stage.svg.evaluate(
    (svg, init) => {
      for (const [type, up] of [
        ["pointermove", 30],
        ["pointermove", 40],
        ["pointerup", 40],
      ])
        svg.dispatchEvent(
          new PointerEvent(type, {
            ...init,
            clientY: init.clientY - up,
            pointerId: 1,
            bubbles: true,
          }),
        );
    },
    { clientX: x, clientY: y },
  );
  await stage.ready();
  expect((await stage.centre("Gifts")).y).toBeLessThan(y - 60);
  expect(await run(() => heard[0])).toBe(true);
});

test("a press on a link drags the nearer of its nodes", async ({ run, page, stage }) => {
  await run(() => {
    sankey().links.template.events.on("down", ({ target: { dataItem }, pointer }) => {
      const far = (node) =>
        am4core.math.getDistance({ x: node.pixelX, y: node.pixelY }, pointer.point);
      [dataItem.fromNode, dataItem.toNode].sort((a, b) => far(a) - far(b))[0].dragStart(pointer);
    });
  });
  const { x, y } = await stage.centre("Gifts");
  await page.mouse.move(x + 70, y);
  await page.mouse.down();
  await page.mouse.move(x + 70, y - 100, { steps: 3 });
  await page.mouse.up();
  await stage.ready();
  expect((await stage.centre("Gifts")).y).toBeCloseTo(y - 100, 0);
});

test("each link has its own bullets, which run lap after lap", async ({ run, stage, page }) => {
  await run(() => {
    const { label } = sankey().links.template.bullets.push(new am4charts.LabelBullet());
    label.text = "{value} {note}";
    const lap = (bullet) =>
      bullet
        .animate([{ property: "locationX", from: 0.3, to: 0.7 }], 20, am4core.ease.quadOut)
        .events.on("animationended", ({ target }) => {
          if (heard.push(target.object === bullet) < 3) lap(target.object);
        });
    chart.events.on("inited", () => {
      const [first, ...others] = chart.links.values;
      lap(first.bullets.getIndex(0));
      for (const { bullets } of others) bullets.removeValue(bullets.getIndex(0));
    });
  });
  await page.waitForFunction(() => heard.length === 3);
  expect(await run(() => heard)).toEqual([true, true, true]);
  expect((await stage.texts()).filter((text) => /\d/.test(text))).toEqual(["30 monthly"]);
});

test("nodes are aligned in their columns, and have a least size", async ({ run, stage }) => {
  const rows = () => [
    { from: "A", to: "B", value: 1 },
    { from: "B", to: "C", value: 1 },
    { from: "D", to: "E", value: 200 },
  ];
  await run(`sankey((${rows})()).minNodeSize = 0.1`);
  expect((await stage.bounds("C")).height).toBeCloseTo(50, 0);
  await run(() => void (chart.minNodeSize = 0));
  for (const [align, y] of [
    ["top", 0],
    ["middle", 250],
    ["bottom", 500],
  ]) {
    await run(`chart.nodeAlign = "${align}"`);
    expect(Math.abs((await stage.bounds("C")).y - y)).toBeLessThan(5);
  }
});

test("a hover lights the links that share an id, and brings one to the front", async ({
  run,
  stage,
}) => {
  await run(() => {
    sankey(money().map((row, i) => ({ ...row, id: i % 2 ? "odd" : "even" })));
    const { template } = chart.links;
    template.propertyFields.id = "id";
    template.states.create("hover").properties.fillOpacity = 1;
    template.events.on("over", ({ target }) => {
      chart.links.each((link) => (link.isHover = link.id === target.id));
      target.toFront();
      heard.push(target.populateString("{fromName} {value}"));
    });
  });
  await stage.hover("Wages→Budget");
  expect(
    await run(() => [
      heard,
      ...chart.links.values.map((link) => `${link.fillOpacity} ${link.zIndex}`),
    ]),
  ).toEqual([["Wages 30"], "1 1", "0.4 0", "1 0", "0.4 0"]);
});

test("a chord diagram takes its settings, and a node knows its links", async ({ run, stage }) => {
  await run(() => {
    Object.assign(chord(), {
      nodePadding: 0,
      startAngle: 180,
      endAngle: 360,
      sortBy: "value",
      nonRibbon: true,
    });
    chart.nodes.template.label.relativeRotation = 90;
    chart.nodes.template.slice.fillOpacity = 0.5;
    chart.nodes.each((name, node) =>
      heard.push(
        `${name} ${node.totalIncoming} ${node.outgoingDataItems.getIndex(0)?.toNode.name}`,
      ),
    );
  });
  expect(await run(() => heard.slice(0, 2))).toEqual(["Wages 0 Budget", "Budget 40 Rent"]);
  expect(
    await run(() => [chart.nodes.getKey("Budget").startAngle, drawn("Budget")["fill-opacity"]]),
  ).toEqual([180, 0.5]);
  expect(await stage.texts()).toContain("Food");
});

test.describe("from JSON", () => {
  for (const type of ["SankeyDiagram", "ChordDiagram"])
    test(`a ${type} toggles a node on a click`, async ({ run, stage }) => {
      await run(`void (globalThis.chart = am4core.createFromConfig({ type: "${type}", container: "chart", data: money(),
        dataFields: { fromName: "from", toName: "to", value: "value", color: "nodeColor" }, nodes: { inert: true }, links: { colorMode: "gradient" } }))`);
      await stage.click("Gifts");
      await expect(stage.svg.locator(".ramify-link")).toHaveCount(3);
    });
});

test("a chord's node is dragged to another place on the ring", async ({ run, stage, page }) => {
  await run(() => void chord());
  const order = () =>
    run(() => chart.nodes.values.sort((a, b) => a.startAngle - b.startAngle).map((n) => n.name));
  const middleOf = (name) =>
    run(`(({ startAngle, arc, placedSector: sector }) => {
      const [angle, { x, y }] = [startAngle + arc / 2, chart.htmlContainer.getBoundingClientRect()];
      return [x + sector.x + (sector.radius - 6) * am4core.math.cos(angle), y + sector.y + (sector.radius - 6) * am4core.math.sin(angle)];
    })(chart.nodes.getKey("${name}"))`);
  expect(await order()).toEqual(["Wages", "Budget", "Gifts", "Rent", "Food"]);
  const [from, to] = [await middleOf("Food"), await middleOf("Wages")];
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(to[0] - 60, to[1] - 30, { steps: 2 });
  await page.mouse.up();
  await stage.ready();
  expect(await order()).toEqual(["Food", "Wages", "Budget", "Gifts", "Rent"]);
  await expect(stage.svg.locator(".ramify-link")).toHaveCount(4);
});

test("a chord's slice has round corners, and its items have a class", async ({ run }) => {
  const arcs = () => drawn("Rent").d.match(/A/g).length;
  await run(() => void chord());
  const plain = await run(arcs);
  await run(() => void (chart.nodes.template.slice.cornerRadius = 5));
  expect(await run(arcs)).toBe(plain + 4);
  expect(
    await run(() =>
      [am4charts.ChordDiagramDataItem, am4charts.SankeyDiagramDataItem].map(
        (type) => chart.dataItems.getIndex(0) instanceof type,
      ),
    ),
  ).toEqual([true, false]);
});

test("a name is its node's first child, and stays level however wide it may be", async ({
  run,
  stage,
}) => {
  await run(() => {
    const { template } = sankey().nodes;
    Object.assign(template.nameLabel.label, { width: 500, wrap: true, truncate: false });
    template.adapter.add(
      "visible",
      (_, node) => node.children.values[0].label.currentText !== "Food",
    );
  });
  expect(await stage.texts()).toEqual(["Wages", "Budget", "Gifts", "Rent"]);
  const slopes = (all) => all.map((text) => text.getCTM().b);
  expect(await stage.svg.locator("text").evaluateAll(slopes)).toEqual([0, 0, 0, 0]);
});

test("a chart is found by its element's class, and a link hears the wheel", async ({
  run,
  stage,
  page,
}) => {
  await run(() => {
    Object.assign(document.getElementById("chart"), { id: "", className: "chart" });
    sankey().links.template.events.on("wheeldown", ({ target }) =>
      heard.push(target.dataItem.toName),
    );
    chart.htmlContainer.id = "chart";
  });
  await stage.hover("Budget→Rent");
  await page.mouse.wheel(0, 50);
  await expect.poll(() => run(() => heard)).toEqual(["Rent"]);
  await run(() => {
    chart.nodes.template.tooltipText = "{name}: {value}";
    chart.nodes.getKey("Food").showTooltip();
  });
  expect(await stage.texts()).toContain("Food: 15");
});
