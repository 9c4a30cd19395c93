// Making charts
export { Chart, type ChartEvents, type ChartViewState } from "./chart/chart";
export type { ItemEventFields } from "./chart/items/item-clicks";
export { linkCharts } from "./chart/items/link-charts";
export { Component, type ComponentEvents } from "./chart/component";
export { create, createFromConfig, type ChartTarget } from "./chart/create";
export { morph } from "./chart/morph/morph";
export type { HeatRule } from "./chart/heat/heat-scale";
export { register } from "./settings/entity/registry";
export type { Config, Settings, TypedConfig } from "./settings/entity/setting-types";
export { unuseTheme, useTheme, type Theme } from "./settings/entity/theme";
export { RamifyError } from "./base/faults/ramify-error";
export { HeadlessHost } from "./output/host/headless-host";
export * as themes from "./chart/themes/index";

// Data
export type { Aggregate, Aggregates } from "./data/items/aggregates";
export { DataItem } from "./data/rows/data-item";
export type { Diagnostic } from "./data/rows/diagnostics";
export type { Field } from "./data/rows/fields";
export type { Limits } from "./base/faults/limits";
export type { Row, RowFilter } from "./data/rows/row";
export type { GroupSmall } from "./data/tree/group-small";
export type { TreeDataFields } from "./data/tree/read-tree";
export { TreeItem } from "./data/tree/tree-item";
export type { TreeReference } from "./data/tree/tree-model";

// Loading
export { numberColumn } from "./data/rows/number-column";
export { decodeText, findTable, readFile } from "./readers";
export type { FileContents, FileOptions } from "./read/read-file";
export { DataSource, type DataSourceEvents } from "./chart/loading/data-source";
export type { ParserOptions } from "./chart/loading/parsers";
export { CSVParser, DataParser, JSONParser } from "./chart/loading/ready-parsers";

// Sprites
export { Bullet, LabelBullet } from "./scene/elements/bullet";
export { Button } from "./scene/elements/button";
export { Circle } from "./scene/elements/circle";
export { DropShadowFilter } from "./scene/elements/drop-shadow-filter";
export { Image } from "./scene/elements/image";
export type { LabelSlot } from "./scene/elements/choose-fit";
export { Label } from "./scene/elements/label";
export { Line } from "./scene/elements/line";
export { LinearGradient, type GradientStop } from "./scene/elements/linear-gradient";
export { Pattern } from "./scene/elements/pattern";
export { Slice } from "./scene/elements/slice";
export { Tooltip } from "./scene/elements/tooltip";
export { LegendSettings } from "./chart/legend/legend-settings";
export { Container } from "./scene/sprites/container";
export type { Paint } from "./scene/sprites/paint";
export { RoundedRectangle } from "./scene/sprites/rounded-rectangle";
export { Sprite } from "./scene/sprites/sprite";
export type { SpriteEvents } from "./scene/sprites/sprite-events";

// Lists, adapters, events and animation
export { Adapter } from "./settings/adapters/adapter";
export { globalAdapter } from "./settings/adapters/global-adapter";
export { Animation } from "./settings/animation/animation";
export type { Easing } from "./settings/animation/easing";
export { EventDispatcher, type Disposer, type RamifyEvent } from "./base/events/event-dispatcher";
export { DictionaryTemplate } from "./settings/lists/dictionary-template";
export { List } from "./settings/lists/list";
export { ListTemplate } from "./settings/lists/list-template";

// Values and text
export { color, Color, type ColorInput } from "./base/color/color";
export { ColorSet } from "./settings/color-set";
export { randomColors } from "./base/color/random-colors";
export { DateFormatter, type DateFormatterSettings } from "./text/format/date-formatter";
export {
  DurationFormatter,
  type DurationFormatterSettings,
} from "./text/format/duration-formatter";
export type { TimeUnit } from "./text/format/duration-pattern";
export { NumberFormatter, type NumberFormatterSettings } from "./text/format/number-formatter";
export type { NumberSuffix } from "./text/format/number-pattern";
export type { Box, Point, Size } from "./base/geometry/box";
export { percent, Percent, type Length } from "./base/geometry/percent";
export { Language } from "./text/language/language";
export type { Locale } from "./text/language/locale";

// Hierarchy charts, and charts of your own
export type { LoadChildren } from "./families/hierarchy/child-loader";
export {
  HierarchyChart,
  type HierarchyDataFields,
  type HierarchyEvents,
} from "./families/hierarchy/hierarchy-chart";
export { HierarchySeries } from "./families/hierarchy/hierarchy-series";
export { boxSlot, circleSlots } from "./families/hierarchy/label-slots";
export type { LayoutNode } from "./families/hierarchy/layout-node";
export { NavigationBar } from "./families/hierarchy/navigation-bar";
export { NodeElement } from "./families/hierarchy/node-element";
export type { LabelRequest, Shape } from "./families/hierarchy/shape";
export { ShapeChart } from "./families/hierarchy/shape-chart";
export type { ViewState } from "./families/hierarchy/tree-state";

// Flows
export { FlowLink, FlowNode } from "./data/flow/flow-items";
export type { FlowDataFields } from "./data/flow/read-flow";
export type { SortBy } from "./families/flow/node-order";
