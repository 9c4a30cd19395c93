import { menu } from "ramify-testing/every-chart";
import { stage } from "ramify-testing/stage";
import { describe, expect, test } from "vitest";
import * as Ramify from "./index";

const level = (chart) => chart.seriesTemplates.template;
const series = (chart) => chart.series.getIndex(0);
const ofHierarchy = {
  chart: (chart) => chart,
  level,
  nodes: (chart) => level(chart).nodes.template,
  labels: (chart) => level(chart).labels.template,
};
const TARGETS = {
  TreeMap: ofHierarchy,
  Sunburst: ofHierarchy,
  Partition: ofHierarchy,
  Pack: ofHierarchy,
  VoronoiTreemap: ofHierarchy,
  ChordDiagram: {
    chart: (chart) => chart,
    nodes: (chart) => chart.nodes.template,
    links: (chart) => chart.links.template,
    labels: (chart) => chart.nodes.template.label,
  },
  Tree: { ...ofHierarchy, links: (chart) => level(chart).links.template },
  SankeyDiagram: {
    chart: (chart) => chart,
    nodes: (chart) => chart.nodes.template,
    links: (chart) => chart.links.template,
    names: (chart) => chart.nodes.template.nameLabel,
    labels: (chart) => chart.nodes.template.nameLabel.label,
  },
  ForceDirectedTree: {
    series,
    nodes: (chart) => series(chart).nodes.template,
    links: (chart) => series(chart).links.template,
    labels: (chart) => series(chart).nodes.template.label,
  },
};

/** Settings that hold the user's state or data, and are no values to transform. */
const STATE = /^(isActive|selection|viewState|currentItem|data|dummyData|themes)$/;

/** A value of a setting's kind that is not its default. */
function sampleOf({ kind, fallback }) {
  const words = [...kind.expects.matchAll(/"(\w+)"/g)].map(([, word]) => word);
  const isColor = kind.parse("#a01010") instanceof Ramify.Color;
  const samples = isColor ? ["#a01010"] : [...words.toReversed(), 9, 0.5, !fallback];
  return samples.find((each) => kind.parse(each) !== undefined && kind.parse(each) !== fallback);
}

describe.each(Object.entries(TARGETS))("on a %s", (type, targets) => {
  test.each(Object.entries(targets))(
    "each setting of the %s that changes the picture does so through an adapter too",
    (_, targetOf) => {
      const pictureAfter = (change) => {
        const { chart } = stage(Ramify[type], menu);
        chart.events.on("warning", () => {});
        chart.events.on("error", () => {});
        change(targetOf(chart));
        const picture = chart.toSVG();
        chart.dispose();
        return picture;
      };
      const plain = pictureAfter(() => {});
      const { properties } = targetOf(stage(Ramify[type], menu).chart);
      const [tried, deaf] = [[], []];
      for (const key in properties) {
        const { part, record, alias } = properties[key];
        const value =
          part || record || alias || STATE.test(key) ? undefined : sampleOf(properties[key]);
        const assigned =
          value === undefined ? plain : pictureAfter((target) => target.set(key, value));
        if (assigned === plain) continue;
        tried.push(key);
        if (pictureAfter((target) => target.adapter.add(key, () => value)) === plain)
          deaf.push(key);
      }
      expect(tried.length).toBeGreaterThan(3);
      expect(deaf).toEqual([]);
    },
  );
});
