/* global test, expect, createElement, fireEvent, render, screen, RamifyChart, TreeMap, SankeyDiagram */
// The test puts imports or calls of `require` before this, for Vitest and for Jest.
const rows = [
  { region: "North", city: "Leeds", revenue: 5 },
  { region: "South", city: "Bath", revenue: 3 },
];
const config = {
  dataFields: { levels: ["region", "city"], value: "revenue" },
  selectable: "single",
};

test.each([TreeMap, SankeyDiagram])("a chart mounts in silence, and can be used", async (type) => {
  const [noise, chosen] = [[], []];
  const { error, warn } = console;
  console.error = console.warn = (...said) => noise.push(said);
  const onSelectionChange = (ids, items) => chosen.push(items[0].name);
  const { container, unmount } = render(
    createElement(RamifyChart, { type, data: rows, config, onSelectionChange }),
  );

  await screen.findByText("Leeds");
  expect(container.querySelector("svg").getAttribute("width")).toBe("800");
  fireEvent.click(container.querySelector(".ramify-node"));
  unmount();
  Object.assign(console, { error, warn });
  expect([chosen, noise]).toEqual([["North"], []]);
});
