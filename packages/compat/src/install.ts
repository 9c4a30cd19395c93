// Each of these adds its names to this package's copy of Ramify. A later one may wrap what an earlier one added.
import "./new-objects";
import "./config";
import "./lacking";
import "./items/fields";
import "./items/placeholders";
import "./sprites/sprite";
import "./sprites/text";
import "./sprites/markup";
import "./sprites/label-padding";
import "./sprites/states";
import "./sprites/events";
import "./sprites/animation";
import "./sprites/lists";
import "./sprites/tooltip";
import "./sprites/pinned-tooltips";
import "./sprites/page";
import "./namespace/colors";
import "./namespace/locales";
import "./charts/chart";
import "./charts/popups";
import "./charts/responsive";
import "./charts/hierarchy";
import "./charts/sunburst";
import "./charts/flow";
import "./charts/flow-rows";
import "./charts/chord-drag";
import "./charts/force";
import "./charts/force-look";
import "./charts/force-legend";
import "./charts/heat-rules";
import "./charts/asked-labels";
import "./charts/bent-labels";
import { TreeMap } from "@ramify/treemap";
import { Sunburst } from "@ramify/sunburst";
import { SankeyDiagram } from "@ramify/sankey";
import { ChordDiagram } from "@ramify/chord";
import { ForceDirectedSeries, ForceDirectedTree } from "@ramify/force-directed";
import { HeatLegend, Legend } from "@ramify/legend";
import { register, useTheme } from "@ramify/core";
import { CircleBullet, TextLink, Triangle, ZoomOutButton } from "./sprites/shapes";
import { BlurFilter, DesaturateFilter, LightenFilter } from "./sprites/filters";

// A row named "Total" is a row like any other to these programs.
useTheme({ Component: { subtotals: "keep", fillDown: false } });
register(
  TreeMap,
  Sunburst,
  SankeyDiagram,
  ChordDiagram,
  ForceDirectedTree,
  ForceDirectedSeries,
  Legend,
  HeatLegend,
);
register(
  TextLink,
  Triangle,
  CircleBullet,
  ZoomOutButton,
  BlurFilter,
  DesaturateFilter,
  LightenFilter,
);
