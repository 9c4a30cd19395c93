// Making charts
export { Chart, type ChartEvents } from "./objects/chart/chart";
export type { ChartViewState } from "./pipeline/saved-view";
export type { ItemEventFields } from "./input/item-clicks";
export { linkCharts } from "./objects/chart/link-charts";
export { Component, type ComponentEvents } from "./objects/chart/component";
export { create, createFromConfig, type ChartTarget } from "./objects/chart/create";
export { morph } from "./objects/morph/morph";
export type { HeatRule } from "./style/heat-scale";
export { register } from "./objects/entity/registry";
export type { Config, Settings, TypedConfig } from "./objects/entity/setting-types";
export { unuseTheme, useTheme, type Theme } from "./objects/entity/theme";
export { RamifyError } from "./base/faults/ramify-error";
export { HeadlessHost } from "./output/host/headless-host";
export * as themes from "./style/themes/index";

// Charts as functions
export type { ChartView, DrawTarget } from "./view/draw-chart";
export type { FlowChartView, FlowDrawOptions } from "./view/flow/draw-flow";
export type { HierarchyDrawOptions, HierarchyView } from "./view/hierarchy/draw-hierarchy";
export type { DrawOptions } from "./view/options";

// Data
export type { Aggregate, Aggregates } from "./model/items/aggregate-rules";
export { DataItem } from "./model/rows/data-item";
export type { Diagnostic } from "./model/rows/diagnostics";
export type { Field } from "./model/rows/fields";
export type { Limits } from "./base/faults/limits";
export type { Row, RowFilter } from "./model/rows/row";
export type { GroupSmall } from "./model/tree/group-small";
export type { TreeDataFields } from "./model/tree/read-tree";
export { TreeItem } from "./model/tree/tree-item";
export type { TreeReference } from "./model/tree/tree-model";

// Loading
export { numberColumn } from "./optional-exports";
export { decodeText, findTable, readFile } from "./readers";
export type { FileContents, FileOptions } from "./read/read-file";
export { DataSource, type DataSourceEvents } from "./objects/loading/data-source";
export type { ParserOptions } from "./objects/loading/parsers";
export { CSVParser, DataParser, JSONParser } from "./objects/loading/ready-parsers";

// Sprites
export { Bullet, LabelBullet } from "./objects/elements/bullet";
export { Button } from "./objects/elements/button";
export { Circle } from "./objects/elements/circle";
export { DropShadowFilter } from "./objects/elements/drop-shadow-filter";
export { Image } from "./objects/elements/image";
export type { LabelSlot } from "./draw/labels/choose-fit";
export { Label } from "./objects/elements/label";
export { Line } from "./objects/elements/line";
export { LinearGradient, type GradientStop } from "./objects/elements/linear-gradient";
export { Pattern } from "./objects/elements/pattern";
export { Slice } from "./objects/elements/slice";
export { Tooltip } from "./objects/elements/tooltip";
export { LegendSettings } from "./objects/legend/legend-settings";
export { Container } from "./objects/sprites/container";
export type { Paint } from "./objects/sprites/paint";
export { RoundedRectangle } from "./objects/sprites/rounded-rectangle";
export { Sprite } from "./objects/sprites/sprite";
export type { SpriteEvents } from "./objects/sprites/sprite-events";

// Lists, adapters, events and animation
export { Adapter } from "./objects/adapters/adapter";
export { globalAdapter } from "./objects/adapters/global-adapter";
export { Animation } from "./base/animation/animation";
export type { Easing } from "./base/animation/easing";
export { EventDispatcher, type Disposer, type RamifyEvent } from "./base/events/event-dispatcher";
export { DictionaryTemplate } from "./objects/lists/dictionary-template";
export { List } from "./objects/lists/list";
export { ListTemplate } from "./objects/lists/list-template";

// Values and text
export { color, Color, type ColorInput } from "./base/color/color";
export { ColorSet } from "./objects/elements/color-set";
export { randomColors } from "./base/color/random-colors";
export { DateFormatter, type DateFormatterSettings } from "./objects/formatters/date-formatter";
export {
  DurationFormatter,
  type DurationFormatterSettings,
} from "./objects/formatters/duration-formatter";
export type { TimeUnit } from "./text/format/duration-pattern";
export {
  NumberFormatter,
  type NumberFormatterSettings,
} from "./objects/formatters/number-formatter";
export type { NumberSuffix } from "./text/format/number-pattern";
export type { Box, Point, Size } from "./base/geometry/box";
export { percent, Percent, type Length } from "./base/geometry/percent";
export { Language } from "./objects/formatters/language";
export type { Locale } from "./text/language/locale";

// Hierarchy charts, and charts of your own
export type { LoadChildren } from "./pipeline/hierarchy/child-loader";
export { HierarchyChart, type HierarchyEvents } from "./objects/hierarchy/hierarchy-chart";
export type { HierarchyDataFields } from "./pipeline/hierarchy/tree-options";
export { HierarchySeries } from "./objects/hierarchy/hierarchy-series";
export { boxSlot, circleSlots } from "./draw/shapes/label-slots";
export type { LayoutNode } from "./draw/shapes/layout-node";
export { NavigationBar } from "./objects/hierarchy/navigation-bar";
export { NodeElement } from "./objects/hierarchy/node-element";
export type { LabelRequest, Shape } from "./draw/shapes/shape";
export { ShapeChart } from "./objects/hierarchy/shape-chart";
export type { ViewState } from "./pipeline/hierarchy/tree-state";

// Flows
export { FlowLink, FlowNode } from "./model/flow/flow-items";
export type { FlowDataFields } from "./model/flow/read-flow";
export type { SortBy } from "./pipeline/flow/node-order";
export type { Gone } from "./model/rows/data-item";
export type { Period } from "./model/time/order-periods";
export type { JourneyRules, Journeys } from "./model/flow/journey-table";
export type { ZoomingView } from "./view/zoom-parts";
export type { Extent, PictureOptions } from "./pipeline/screen";
