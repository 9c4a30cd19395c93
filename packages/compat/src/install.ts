// Each of these adds its names to this package's copy of Ramify. A later one may wrap what an earlier one added.
import "./new-objects";
import "./config";
import "./items/fields";
import "./items/placeholders";
import "./sprites/sprite";
import "./sprites/text";
import "./sprites/markup";
import "./sprites/states";
import "./sprites/events";
import "./sprites/animation";
import "./sprites/lists";
import "./sprites/tooltip";
import "./namespace/colors";
import "./namespace/locales";
import "./charts/chart";
import "./charts/popups";
import "./charts/responsive";
import "./charts/hierarchy";
import "./charts/flow";
import "./charts/chord-drag";
import "./charts/force";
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
