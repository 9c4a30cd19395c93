// `@ramify/core/internal`: what Ramify's own packages build on. It may change in any release.
// A type that a public member mentions is listed here to keep it out of the promised API.

export type { Ticker } from "./base/animation/animation";
export { handOver } from "./objects/morph/hand-over";
export { ChartBinding } from "./objects/wrappers/chart-binding";
export type { ChartContainer } from "./objects/chart/chart-container";
export { BrowserHost } from "./output/host/browser/browser-host";
export { CORE_TYPES } from "./objects/chart/core-types";
export { DataElement } from "./objects/chart/data-element";
export type { Join } from "./draw/layers/batches";
export { differs, TemplateStyle } from "./objects/styles/template-style";
export { ElementLayer } from "./draw/layers/element-layer";
export type { AskedRow, ItemOf, WithRows } from "./objects/chart/chart";
export type { ChartItems } from "./pipeline/items/chart-items";
export type { Emphasis } from "./draw/emphasis";
export { NO_CONTENTS, type Categorized, type Contents } from "./model/items/contents";
export { idsIn, listIn } from "./pipeline/saved-view";
export type { FlowNodeLook, FlowStyles, Name } from "./draw/flow/flow-style";
export { nameGroup, nameSize, type DrawnName, type NameLayer } from "./draw/flow/names";
export { bendLabel, senseAt, type Bend } from "./draw/labels/bend-label";
export { PlacedFlow, type FlowItem, type Shares } from "./draw/flow/placed-flow";
export {
  findIn,
  FLOW_OPTIONS,
  measureAll,
  type FlowKinds,
  type FlowOptions,
  type FlowShape,
} from "./pipeline/flow/flow-type";
export { FlowView } from "./pipeline/flow/flow-view";
export { drawFlow, flowDrawing } from "./view/flow/draw-flow";
export type { ElementHost } from "./objects/flow/element-host";
export { FlowChart, labelTemplate } from "./objects/flow/flow-chart";
export { drawContent } from "./objects/flow/content";
export { FlowLinkElement } from "./objects/flow/flow-link-element";
export type { Course } from "./pipeline/flow/flow-navigator";
export { FlowNodeElement, nodeList } from "./objects/flow/flow-node-element";
export { comparatorFor } from "./pipeline/flow/node-order";
export { drawHatching, isNegative } from "./draw/hatching";
export { createHeatRules } from "./objects/heat/heat-rules";
export type { Navigator } from "./pipeline/navigator";
export { parseColor } from "./base/color/color";
export { contrast, neutralOn, readableOn, paintOver } from "./base/color/contrast";
export { countHas, Diagnostics, firstCase } from "./model/rows/diagnostics";
export { Fields, looseName, matchKey, rowsOf } from "./model/rows/fields";
export { findRows, parseISO, rowsAt, unitGuard } from "./optional-exports";
export { need } from "./model/optional";
export { flowRowsIn } from "./model/rows/rows-in";
export { netOf, reportOmitted, type Omitted } from "./model/rows/signs";
export { checkLimit, DEFAULT_LIMITS } from "./base/faults/limits";
export { categoryKey, cellOf, idKey, isEmpty, setCell, textOf } from "./model/rows/row";
export { flagReader, valueReader, warnIfAmbiguous, type ReadOptions } from "./model/rows/values";
export { FITTED_LABEL, RESET_BUTTON } from "./style/presets";
export { presetPanel } from "./objects/elements/panel";
export type { ConfigPath } from "./objects/entity/configurable";
export { runAdapters, type Registration } from "./objects/adapters/registration";
export { PLAIN_FORMAT } from "./text/format/number-pattern";
export { largestUnitIn, UNIT_LENGTHS } from "./text/format/duration-pattern";
export { intlLocale } from "./text/language/intl-locale";
export { safeEntries } from "./objects/entity/observed";
export { Entity } from "./objects/entity/entity";
export * as kinds from "./base/kinds";
export { alias, inherited, part, property, record } from "./objects/entity/property";
export type { NamedClass } from "./objects/entity/registry";
export type { Input } from "./objects/entity/setting-types";
export { broadcast, type Stage } from "./base/events/broadcast";
export { didYouMean, isObject, isRecord, nameList, quote } from "./base/faults/wording";
export {
  allRows,
  convertCells,
  csvRecords,
  rowsOfRecords,
  looksLikeJSON,
  parseJSON,
  unwrap,
  detectDelimiter,
} from "./readers";
export type { Cell } from "./read/cell";
export type { Cells } from "./read/find-table";
export { groupsTotalled, namesTotal, namesWhole } from "./model/table/total-words";
export type { Part } from "./model/rows/data-item";
export { largestShown } from "./model/items/parts";
export { add } from "./model/flow/flow-items";
export { groupSmallKind, smallOf } from "./model/tree/group-small";
export { FlowModel } from "./model/flow/flow-model";
export { isFlowData, readFlow } from "./model/flow/read-flow";
export {
  boxAround,
  boxContains,
  boxesOverlap,
  centerOf,
  clamp,
  NO_BOX,
  sameSize,
} from "./base/geometry/box";
export {
  circleOutline,
  coordinate,
  rectangleOutline,
  round,
  sectorOutline,
} from "./base/geometry/outlines";
export {
  polar,
  RADIANS,
  sectorBounds,
  sectorContains,
  type PlacedSector,
} from "./base/geometry/sector";
export { pathAround, shapedOutline } from "./base/geometry/shaped-outline";
export { spread } from "./base/geometry/spread";
export { toPixels } from "./base/geometry/percent";
export { transformBox, transformText, type Transform } from "./base/geometry/transform";
export { levelLimit, levelsKind } from "./pipeline/hierarchy/tree-options";
export { byName } from "./model/items/by-name";
export { NodeLabel } from "./objects/hierarchy/hierarchy-series";
export { crossLinks } from "./model/tree/cross-links";
export { cutMark, divideBands, ROW_PADDING, separatorFor } from "./draw/shapes/bands";
export { lineHeights, upright } from "./draw/shapes/label-slots";
export { SizedElement } from "./objects/hierarchy/sized-element";
export {
  itemsWithIds,
  sortingKind,
  TreeState,
  type SavedNode,
  type Sorting,
} from "./pipeline/hierarchy/tree-state";
export type { KeyInput, PointerInput } from "./output/host/host";
export { atRest } from "./objects/legend/at-rest";
export type { Dockable, Docked, LegendTypes } from "./objects/legend/chart-legend";
export { heatScale, type HeatScale } from "./style/heat-scale";

export { listOf } from "./objects/lists/list";
export {
  measureChild,
  type Arrangement,
  type LayoutOptions,
} from "./objects/sprites/container-layout";
export { clipTo, group, type Attributes, type Mark, type Target } from "./output/marks/mark";
export type { Gesture } from "./input/interaction";
export { paddingSettings } from "./objects/sprites/container";
export { colorOfPaint, coatAttributes } from "./style/paint";
export { siblingValue } from "./objects/sprites/sprite-values";
export { FilterBase } from "./objects/sprites/paint";
export { fillOver, solidColor } from "./objects/sprites/paint-attributes";
export { SHARE } from "./base/geometry/sizes";
export { SpriteState, States, statesNamed } from "./objects/sprites/states";
export {
  isNamed,
  addCommonAttributes,
  isDisplaced,
  withFilters,
} from "./objects/sprites/common-attributes";
export type { Services } from "./objects/formatters/services";
export { isCutShort } from "./text/markup/text-mark";
export { escapeMarkup, plainText } from "./text/markup/markup";
export { fillTemplate, Placeholders } from "./text/markup/placeholders";
export { safeURL } from "./model/items/safe-url";
export { LINE_HEIGHT } from "./text/markup/text-layout";
export { readTree, TREE_ROLES } from "./model/tree/read-tree";
export { BaseFills } from "./draw/nodes/base-fills";
export { numberColors } from "./model/tree/tree-colors";
export { TreeModel } from "./model/tree/tree-model";
export { project, showAt, unproject, UNZOOMED, type ZoomTransform } from "./input/zoom/transform";
export { Zoom, ZOOM_OPTIONS, type ZoomOptions } from "./input/zoom/zoom";
export { ZoomControls, zoomResetButton } from "./objects/chart/zoom-controls";
export { zoomMethods, zoomParts } from "./view/zoom-parts";
export { isAdaptedByNode, SeriesElement } from "./objects/chart/series-element";
export { Plot } from "./objects/chart/plot";
export { findType, knows, typesKnownTo } from "./objects/entity/registry";
export { play } from "./base/animation/animation";
export { numberText } from "./text/markup/placeholders";
export { cornersOf } from "./objects/sprites/rounded-rectangle";
export { adopt, ancestorsOf } from "./model/tree/tree-item";
export { saveFile } from "./output/host/browser/save-file";
export { altered, PlainMark } from "./output/marks/mark";
export { Interaction } from "./input/interaction";
export { pathOf, type Actor } from "./input/actor";
export { Grip } from "./input/zoom/grip";
export { listFlow } from "./model/flow/read-flow";
export type { Comparison } from "./model/time/comparison";
export { readOverTime, type TimeOptions, type Timing } from "./model/time/over-time";
export { compareTrees } from "./model/tree/compare-trees";
export { listTree } from "./model/tree/list-tree";
export { TreeSurvey } from "./model/tree/tree-survey";
export { usualOrder } from "./model/tree/sibling-order";
export { steadyOrder } from "./pipeline/flow/node-order";
export {
  byCodePoint,
  JOURNEY_RULES,
  journeyTable,
  settleRules,
  stepName,
  type SettledRules,
  type Way,
} from "./model/flow/journey-table";
export { pathBounds, pathPoints } from "./base/geometry/path-bounds";
export type { Font } from "./output/host/host";

// The pipeline, and what a chart's type, its class and its function are made of
export { imageMark, type Warner } from "./draw/image";
export { drawLabel, labelInLines, labelSize, type LabelText } from "./draw/labels/label-text";
export type { TreeStyles } from "./draw/nodes/node-style";
export type { Frame, Picture } from "./draw/picture";
export type { Styles } from "./draw/styles";
export { sourceOf } from "./objects/chart/component-source";
export { keeperOf } from "./objects/chart/item-sprites";
export { labelTexts, plainLookOf, textOfLabel } from "./objects/styles/label-texts";
export type { ChartType, Kinds, Room, Run, View } from "./pipeline/chart-type";
export { lineHeightOf } from "./pipeline/hierarchy/hierarchy-type";
export type { ShapesOf, ShapeType, TreeKinds, TreeRoom } from "./pipeline/hierarchy/shape-type";
export type { HierarchyOptions } from "./pipeline/hierarchy/tree-options";
export { TreeView, type TreeRun } from "./pipeline/hierarchy/tree-view";
export type { ChartOptions, SettingTable, Words } from "./pipeline/options";
export { Pipeline } from "./pipeline/pipeline";
export { themed, runsOfText } from "./view/canvas";
export { drawChart } from "./view/draw-chart";
export type { Drawing } from "./view/drawing";
export { drawHierarchy, hierarchyDrawing } from "./view/hierarchy/draw-hierarchy";
export { asLink } from "./draw/item-link";
export type { LabelLook } from "./draw/labels/fit-label";
export type { MarkKeys } from "./draw/layers/mark-keys";
export { ownRowOf } from "./model/items/makeup";
export { dataColorOf } from "./model/rows/data-item";
export { ownDataSource } from "./objects/chart/file-input";
export { defaultValue } from "./objects/entity/lookup";
export type { Setting } from "./pipeline/options";
export type { Screen } from "./pipeline/screen";
export type { Source } from "./pipeline/source";
export { Looks } from "./style/looks";
export type { Stage as DrawingStage } from "./view/drawing";
export type { Channel } from "./view/options";
export { signed } from "./style/themes/signed";
export type { ShapeLook } from "./view/hierarchy/tree-styles";
export { tooltipOn } from "./objects/scene/tooltips";
export type { SlotRule } from "./draw/labels/fit-label";
export { findElement } from "./output/host/browser/browser-host";
export { sameConfig } from "./objects/wrappers/same-config";
export { periodName } from "./model/time/period";
export { isFlowNode } from "./model/flow/flow-kinds";
export { typeNamesOf } from "./objects/entity/type-names";
export { CHART_OPTIONS } from "./pipeline/options";
export type { Panel } from "./pipeline/clock";
export { rangeOverTime } from "./objects/heat/range-over-time";
export { itemOf } from "./objects/sprites/item-of";
export { PRINT_OPTIONS, WholePicture } from "./pipeline/whole-picture";
export type { Query } from "./pipeline/items/search";
