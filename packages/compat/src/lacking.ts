// The settings of the published manual that are taken, and have no effect. Each warns when it is used.
import { ChordDiagram, ChordNode } from "@ramify/chord";
import {
  Chart,
  ColorSet,
  Container,
  DataSource,
  DropShadowFilter,
  HierarchySeries,
  Label,
  RoundedRectangle,
  Sprite,
  Tooltip,
} from "@ramify/core";
import { ForceDirectedSeries, ForceDirectedTree } from "@ramify/force-directed";
import { SankeyLink, SankeyNode } from "@ramify/sankey";
import { SunburstSlice } from "@ramify/sunburst";
import { TreeMap } from "@ramify/treemap";
import { lack } from "./no-effect";
import { BlurFilter, DesaturateFilter, LightenFilter } from "./sprites/filters";

lack(
  Sprite,
  "fillModifier strokeModifier mask readerDescription readerLive tabindex interpolationEasing tooltipX tooltipY " +
    "tooltipColorSource itemReaderText zoomDuration rollOutDelay shapeRendering",
);
lack(
  Sprite,
  "hoverable nonScaling nonScalingStroke applyOnClones shouldClone setStateOnChildren exportable hoverOnFocus",
  true,
);
lack(
  Sprite,
  "pixelPerfect showOnInit readerHidden contextMenuDisabled trackable tapToActivate sequencedInterpolation " +
    "maskBullets rtl resizable swipeable wheelable",
  false,
);
lack(
  Sprite,
  "interpolationDuration sequencedInterpolationDelay rangeChangeDuration strokeDashoffset " +
    "paddingTop paddingRight paddingBottom paddingLeft",
  0,
);
lack(Sprite, "tooltipPosition", "pointer");

lack(Container, "maxColumns");
lack(Container, "fixedWidthGrid reverseOrder", false);
lack(RoundedRectangle, "pointerLength pointerBaseWidth", 0);
for (const type of [BlurFilter, DesaturateFilter, DropShadowFilter, LightenFilter]) {
  lack(type, "width height filterUnits");
  lack(type, "nonScaling", true);
}

lack(
  Label,
  "fullWords radius relativeRotation inside textValign baseLineRatio maxChars locationOnPath",
);
lack(Label, "ignoreFormatting selectable bent", false);
lack(Label, "ellipsis", "…");

lack(Tooltip, "animationEasing");
lack(Tooltip, "animationDuration", 0);
lack(Tooltip, "keepTargetHover ignoreBounds fitPointerToBounds showInViewport", false);
lack(Tooltip, "autoTextColor", true);

lack(ColorSet, "passOptions minColors");
lack(ColorSet, "shuffle", false);
lack(DataSource, "updateCurrentData", false);
lack(DataSource, "showPreloader", true);

lack(Chart, "tapTimeout dragGrip");
lack(TreeMap, "scrollbarX scrollbarY");
lack(HierarchySeries, "data legendDataItem");
lack(HierarchySeries, "alignLabels", false);
lack(HierarchySeries, "rotation dx dy", 0);
lack(HierarchySeries, "scale opacity", 1);
for (const type of [SankeyNode, ChordNode])
  for (const side of ["Top", "Right", "Bottom", "Left"])
    lack(type, `margin${side} padding${side}`, 0);
lack(ChordDiagram, "minNodeSize", 0);
lack(SunburstSlice, "innerCornerRadius", 0);
lack(SankeyLink, "startAngle endAngle", 0);
lack(ForceDirectedTree, "zoomStep");
lack(ForceDirectedSeries, "showOnTick collisionStrength");
lack(ForceDirectedSeries, "dragFixedNodes", true);
