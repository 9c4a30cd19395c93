// Making charts
export { Chart } from "./chart/chart";
export { Component, type ComponentEvents } from "./chart/component";
export { create, createFromConfig, type ChartTarget } from "./chart/create";
export type { HeatRule } from "./chart/heat-rules";
export { register } from "./entity/registry";
export type { Config, Settings, TypedConfig } from "./entity/setting-types";
export { unuseTheme, useTheme, type Theme } from "./entity/theme";
export { RamifyError } from "./faults/ramify-error";
export { HeadlessHost } from "./host/headless-host";
export * as themes from "./themes/index";

// Data
export { DataItem } from "./data/data-item";
export type { Diagnostic } from "./data/diagnostics";
export type { Field } from "./data/fields";
export type { Limits } from "./data/limits";
export type { Row, RowFilter } from "./data/row";
export type { GroupSmall } from "./tree/group-small";
export type { TreeDataFields } from "./tree/read-tree";
export { TreeItem } from "./tree/tree-item";
export type { TreeReference } from "./tree/tree-model";

// Loading
export { numberColumn } from "./data/number-column";
export { decodeText } from "./files/decode-text";
export { findTable } from "./files/find-table";
export { readFile, type FileContents, type FileOptions } from "./files/read-file";
export { DataSource, type DataSourceEvents } from "./loading/data-source";
export { CSVParser, DataParser, JSONParser, type ParserOptions } from "./loading/parsers";

// Sprites
export { Bullet, LabelBullet } from "./elements/bullet";
export { Button } from "./elements/button";
export { Circle } from "./elements/circle";
export { DropShadowFilter } from "./elements/drop-shadow-filter";
export { Image } from "./elements/image";
export { Label, type LabelSlot } from "./elements/label";
export { Line } from "./elements/line";
export { LinearGradient, type GradientStop } from "./elements/linear-gradient";
export { Pattern } from "./elements/pattern";
export { Slice } from "./elements/slice";
export { Tooltip } from "./elements/tooltip";
export { LegendSettings } from "./legend/legend-settings";
export { Container } from "./sprites/container";
export type { Paint } from "./sprites/paint";
export { RoundedRectangle } from "./sprites/rounded-rectangle";
export { Sprite } from "./sprites/sprite";
export type { SpriteEvents } from "./sprites/sprite-events";

// Lists, adapters, events and animation
export { Adapter } from "./adapters/adapter";
export { globalAdapter } from "./adapters/global-adapter";
export { Animation } from "./animation/animation";
export type { Easing } from "./animation/easing";
export { EventDispatcher, type Disposer, type RamifyEvent } from "./events/event-dispatcher";
export { DictionaryTemplate } from "./lists/dictionary-template";
export { List } from "./lists/list";
export { ListTemplate } from "./lists/list-template";

// Values and text
export { color, Color, type ColorInput } from "./color/color";
export { ColorSet } from "./color/color-set";
export { randomColors } from "./color/random-colors";
export { DateFormatter, type IDateFormatterSettings } from "./format/date-formatter";
export { DurationFormatter, type IDurationFormatterSettings } from "./format/duration-formatter";
export type { TimeUnit } from "./format/duration-pattern";
export { NumberFormatter, type INumberFormatterSettings } from "./format/number-formatter";
export type { INumberSuffix } from "./format/number-pattern";
export type { Box, Point, Size } from "./geometry/box";
export { percent, Percent, type Length } from "./geometry/percent";
export { Language } from "./language/language";
export type { Locale } from "./language/locale";

// Hierarchy charts, and charts of your own
export type { LoadChildren } from "./hierarchy/child-loader";
export {
  HierarchyChart,
  type HierarchyDataFields,
  type HierarchyEvents,
} from "./hierarchy/hierarchy-chart";
export { HierarchySeries } from "./hierarchy/hierarchy-series";
export { boxSlot, circleSlots } from "./hierarchy/label-slots";
export type { LayoutNode } from "./hierarchy/layout-node";
export { NavigationBar } from "./hierarchy/navigation-bar";
export { NodeElement } from "./hierarchy/node-element";
export type { LabelRequest, Shape } from "./hierarchy/shape";
export { ShapeChart } from "./hierarchy/shape-chart";
export type { ViewState } from "./hierarchy/tree-state";

// Flows
export { FlowLink, FlowNode } from "./flow/flow-items";
export type { FlowDataFields } from "./flow/read-flow";
