// `@ramify/core/internal`: what Ramify's own packages build on. It may change in any release.
// A type that a public member mentions is listed here to keep it out of the promised API.

export type { Ticker } from "./animation/animation";
export { ChartBinding } from "./binding/chart-binding";
export type { ChartContainer } from "./chart/chart-container";
export { CORE_TYPES } from "./chart/core-types";
export { DataElement } from "./chart/data-element";
export type { HeatScale } from "./chart/heat-rules";
export type { Navigator } from "./chart/navigator";
export { parseColor } from "./color/color";
export { contrast, readableOn } from "./color/contrast";
export { countHas, Diagnostics } from "./data/diagnostics";
export { Fields, looseName, matchKey, rowsOf, type FieldMap } from "./data/fields";
export { findRows, rowsAt } from "./data/find-rows";
export { isIndented } from "./data/indentation";
export { checkLimit, DEFAULT_LIMITS } from "./data/limits";
export { cellOf, idKey, isEmpty, nameKey, setCell, textOf } from "./data/row";
export { flagReader, OMITTED, valueReader, warnIfAmbiguous, type ReadOptions } from "./data/values";
export { FITTED_LABEL } from "./elements/label";
export { presetPanel } from "./elements/panel";
export type { ConfigPath } from "./entity/config";
export { Entity } from "./entity/entity";
export * as kinds from "./entity/kinds";
export { alias, inherited, part, property, record } from "./entity/property";
export type { NamedClass } from "./entity/registry";
export type { Input } from "./entity/setting-types";
export type { Stage } from "./events/broadcast";
export { didYouMean, isObject, nameList, quote } from "./faults/wording";
export { allRows, convertCells } from "./files/convert-cells";
export { csvRecords } from "./files/csv-records";
export { rowsOfRecords, type Cell, type Cells } from "./files/find-table";
export { looksLikeJSON, parseJSON } from "./files/parse-json";
export { detectDelimiter } from "./files/table-layout";
export { FlowModel } from "./flow/flow-model";
export { FLOW_ROLES, isFlowData, readFlow } from "./flow/read-flow";
export { boxAround, boxContains, centerOf, clamp, NO_BOX, sameSize } from "./geometry/box";
export {
  circleOutline,
  coordinate,
  rectangleOutline,
  round,
  sectorOutline,
} from "./geometry/outlines";
export { toPixels } from "./geometry/percent";
export { transformBox, transformText, type Transform } from "./geometry/transform";
export { divideBands, separatorFor } from "./hierarchy/bands";
export { lineHeights, upright } from "./hierarchy/label-slots";
export type { ElementKind } from "./hierarchy/node-set";
export { SizedElement } from "./hierarchy/sized-element";
export {
  idsIn,
  itemsWithIds,
  TreeState,
  type SavedNode,
  type Sorting,
} from "./hierarchy/tree-state";
export type { Host, KeyInput, PointerInput } from "./host/host";
export { atRest } from "./legend/at-rest";
export type { Dockable, LegendTypes } from "./legend/chart-legend";
export { heatScale } from "./legend/heat-scale";

export { listOf } from "./lists/list";
export { clipTo, group, type Attributes, type Mark } from "./marks/mark";
export type { Gesture } from "./scene/interaction";
export { paddingSettings } from "./sprites/container";
export { colorOfPaint, paintAttribute } from "./sprites/paint";
export { SHARE } from "./sprites/placement";
export { statesNamed } from "./sprites/states";
export { varies } from "./sprites/variation";
export { escapeMarkup } from "./text/markup";
export { LINE_HEIGHT } from "./text/text-layout";
export { readTree, TREE_ROLES } from "./tree/read-tree";
export { BaseFills, numberColors } from "./tree/tree-colors";
export { TreeModel } from "./tree/tree-model";
export { project, unproject, UNZOOMED, type ZoomTransform } from "./zoom/transform";
export { Zoom, zoomResetButton } from "./zoom/zoom";
