import fc from "fast-check";
import { CHART_TYPES, draw, menu, nodesOf } from "ramify-testing";
import { expect, test } from "vitest";
import * as Ramify from "./index";

Ramify.register(Ramify.Legend);

const row = fc.record({
  kind: fc.constantFrom("Soup", "Cake", "Tea"),
  dish: fc.constantFrom("Leek", "Miso", "Plum", "Date"),
  value: fc.nat(60),
});
const action = fc.tuple(
  fc.oneof(
    fc.record({ click: fc.nat() }),
    fc.record({ hover: fc.nat() }),
    fc.record({ toggle: fc.nat() }),
    fc.record({ key: fc.constantFrom("ArrowRight", "ArrowDown", "Enter", "Escape", "p") }),
    fc.record({
      size: fc.record({
        width: fc.integer({ min: 40, max: 700 }),
        height: fc.integer({ min: 40, max: 500 }),
      }),
    }),
    fc.record({ data: fc.array(row, { maxLength: 8 }) }),
    fc.record({ bad: fc.constant([{ other: 1 }]) }),
    fc.record({ theme: fc.constantFrom("dark", "patterns", "highContrast", "animated") }),
  ),
  // How many frames pass before the next action, so that some land in mid-transition.
  fc.nat(3),
);

/** The picture's geometry and text. Automatic colours may differ. */
function geometryOf({ marks }) {
  const skipped = (mark) => mark.transient;
  const inside = new Set(
    marks(skipped).flatMap(function all(mark) {
      return [mark, ...(mark.children ?? []).flatMap(all)];
    }),
  );
  return marks((mark) => !inside.has(mark) && mark.tag !== "g")
    .map(({ tag, text, attrs: { d, r, x, y, transform } }) =>
      JSON.stringify([tag, text, d, r, x, y, transform]),
    )
    .sort();
}

test.each(CHART_TYPES)(
  "%s ends any walk of actions as a new chart with the same data and view would",
  async (type) => {
    const walk = async (actions) => {
      const base = {
        ...menu,
        legend: {},
        events: { error() {} },
        ...(type === "VoronoiTreemap" && { stable: false }),
      };
      const used = await draw(Ramify[type], base, { animates: true });
      const { chart, host } = used;
      let good = menu.data;
      for (const [{ click, hover, toggle, key, size, data, bad, theme }, frames] of actions) {
        const nodes = nodesOf(chart);
        const node = nodes[(click ?? hover ?? toggle ?? 0) % nodes.length];
        if (node && toggle !== undefined) node[node.hidden ? "show" : "hide"]();
        if (node?.sprite?.isDrawable && (click ?? hover) !== undefined)
          for (const kind of hover === undefined ? ["down", "up", "click"] : ["move"])
            used.pointer(kind, node);
        if (key) host.listener.key({ kind: "key", key, target: chart.plotArea });
        if (size) host.change(size);
        if (data ?? bad) chart.data = bad ?? (good = data);
        if (data) nodesOf(chart);
        if (theme) chart.themes = [Ramify.themes[theme], { Component: { transitionDuration: 80 } }];
        await used.frames(frames);
      }
      chart.data = good;
      host.listener.key({ kind: "blur", target: chart.plotArea });
      await used.hover();

      const fresh = await draw(
        Ramify[type],
        {
          ...base,
          data: good,
          themes: chart.themes,
          ...(chart.viewState && { viewState: chart.viewState }),
        },
        { ...host.environment(), animates: false },
      );
      const hidden = nodesOf(chart)
        .filter((node) => node.hidden)
        .map((node) => node.id);
      for (const node of nodesOf(fresh.chart)) if (hidden.includes(node.id)) node.hide();
      await fresh.ready();
      if (type === "ForceDirectedTree") {
        for (const [i, node] of nodesOf(chart).entries())
          nodesOf(fresh.chart)[i].sprite.isActive = node.sprite.isActive;
        await fresh.ready();
        const shown = (drawn) =>
          nodesOf(drawn.chart)
            .filter((node) => drawn.attrs(node))
            .map((node) => node.id);
        expect(shown(used)).toEqual(shown(fresh));
      } else expect(geometryOf(used)).toEqual(geometryOf(fresh));
      [chart, fresh.chart].forEach((each) => each.dispose());
    };
    await fc.assert(fc.asyncProperty(fc.array(action, { minLength: 4, maxLength: 14 }), walk), {
      seed: 11,
      numRuns: type === "ForceDirectedTree" ? 8 : 25,
      endOnFailure: true,
    });
  },
);
