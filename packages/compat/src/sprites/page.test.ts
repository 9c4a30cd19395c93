// @vitest-environment happy-dom
import { takeConsole } from "ramify-testing";
import { am4charts, am4core, leaves } from "ramify-testing/compat";
import { expect, onTestFinished, test } from "vitest";

function element() {
  const made = document.body.appendChild(document.createElement("div"));
  Object.defineProperties(made, { clientWidth: { value: 400 }, clientHeight: { value: 300 } });
  made.style.cssText = "width:400px;height:300px";
  onTestFinished(() => (am4core.disposeAllCharts(), made.remove()));
  return made;
}

async function treemap(holder = element()) {
  const chart = am4core.create(holder, am4charts.TreeMap);
  chart.data = leaves({ A: 1 });
  await chart.whenReady();
  return { chart, holder };
}

test("a sprite knows its elements", async () => {
  const { chart, holder } = await treemap();
  expect([chart.htmlContainer === holder, chart.svgContainer.htmlElement === holder]).toEqual([
    true,
    true,
  ]);
  expect([chart.dom.tagName, chart.find("A").sprite.dom.tagName].join().toLowerCase()).toBe(
    "svg,path",
  );
});

test("popups and the modal open and close", async () => {
  const { chart, holder } = await treemap();
  const shown = () =>
    [...holder.querySelectorAll(".ampopup-inside")].map((each) => each.textContent);
  chart.openPopup("One");
  chart.openModal("Two");
  expect([shown(), chart.popups.length]).toEqual([["One", "Two"], 2]);
  chart.closeModal();
  expect(shown()).toEqual(["One"]);
  chart.closeAllPopups();
  expect(shown()).toEqual([]);
});

test("tooltipHTML is filled with the item's data", async () => {
  const { chart, holder } = await treemap();
  const { sprite } = chart.find("A");
  sprite.tooltipHTML = "<mark>{name}</mark>";
  sprite.showTooltip();
  await chart.whenReady();
  expect(holder.ownerDocument.querySelector("mark")?.textContent).toBe("A");
});

test("the registry lists the charts until they are disposed", async () => {
  const holder = element();
  let chart;
  am4core.addLicense("none");
  am4core.ready(() => (chart = am4core.createFromConfig({ type: "TreeMap" }, holder)));
  expect([chart instanceof am4charts.TreeMap, am4core.registry.baseSprites.length]).toEqual([
    true,
    1,
  ]);
  am4core.disposeAllCharts();
  expect(chart._disposed).toBe(true);
});

test("autoDispose replaces a chart in silence", async () => {
  const { chart, holder } = await treemap();
  am4core.options.autoDispose = true;
  onTestFinished(() => void (am4core.options.autoDispose = false));
  await treemap(holder);
  expect([chart.isDisposed(), takeConsole()]).toEqual([true, []]);
});
