// `@ramify/core/internal`: what Ramify's own packages build on. It may change in any release.
// A type that a public member mentions is listed here to keep it out of the promised API.

export type { Upper, UpperTypes } from "./base/upper-types";
export type { Ticker } from "./settings/animation/animation";
export { handOver } from "./chart/morph/hand-over";
export { ChartBinding } from "./chart/wrappers/chart-binding";
export type { ChartContainer } from "./chart/chart-container";
export { CORE_TYPES } from "./chart/core-types";
export { DataElement } from "./chart/data-element";
export type { Join } from "./chart/batches";
export { differs } from "./scene/sprites/template-style";
export { ElementLayer } from "./chart/element-layer";
export type { AskedRow, ItemOf, WithRows } from "./chart/chart";
export type { ChartItems } from "./chart/items/chart-items";
export type { Emphasis, EmphasisSource } from "./chart/items/emphasis";
export { NO_CONTENTS, type Categorized, type Contents } from "./data/items/contents";
export { idsIn, listIn } from "./chart/saved-view";
export { FlowChart } from "./families/flow/flow-chart";
export { drawContent } from "./families/flow/content";
export type { FlowElements } from "./families/flow/flow-elements";
export { FlowLinkElement } from "./families/flow/flow-link-element";
export { FlowNavigator, type Course } from "./families/flow/flow-navigator";
export { FlowNodeElement, nodeList } from "./families/flow/flow-node-element";
export { FlowPicture } from "./families/flow/flow-picture";
export type { ElementHost, FlowView, NameLayer, Shares } from "./families/flow/flow-view";
export { labelTemplate } from "./families/flow/link-labels";
export { nameSize, sizeIn } from "./families/flow/name-size";
export { comparatorFor, sortByKind } from "./families/flow/node-order";
export { drawHatching, isNegative } from "./chart/items/hatching";
export { createHeatRules } from "./chart/heat/heat-rules";
export type { Navigator } from "./chart/navigator";
export { parseColor } from "./base/color/color";
export { contrast, neutralOn, readableOn } from "./base/color/contrast";
export { countHas, Diagnostics } from "./data/rows/diagnostics";
export { Fields, looseName, matchKey, rowsOf, type FieldMap } from "./data/rows/fields";
export { findRows, rowsAt } from "./data/rows/find-rows";
export { unitGuard } from "./data/rows/number-column";
export { netOf, reportOmitted, type Omitted } from "./data/rows/signs";
export { isIndented } from "./data/rows/indentation";
export { checkLimit, DEFAULT_LIMITS } from "./base/faults/limits";
export { cellOf, idKey, isEmpty, setCell, textOf } from "./data/rows/row";
export { flagReader, valueReader, warnIfAmbiguous, type ReadOptions } from "./data/rows/values";
export { FITTED_LABEL } from "./scene/elements/label";
export { presetPanel } from "./scene/elements/panel";
export type { ConfigPath } from "./settings/entity/config";
export { runAdapters } from "./settings/adapters/registration";
export { PLAIN_FORMAT } from "./text/format/number-pattern";
export { intlLocale } from "./text/language/intl-locale";
export { safeEntries } from "./settings/entity/observed";
export { Entity } from "./settings/entity/entity";
export * as kinds from "./settings/entity/kinds";
export { alias, inherited, part, property, record } from "./settings/entity/property";
export type { NamedClass } from "./settings/entity/registry";
export type { Input } from "./settings/entity/setting-types";
export type { Stage } from "./base/events/broadcast";
export { didYouMean, isObject, isRecord, nameList, quote } from "./base/faults/wording";
export {
  allRows,
  convertCells,
  csvRecords,
  rowsOfRecords,
  looksLikeJSON,
  parseJSON,
  detectDelimiter,
} from "./readers";
export type { Cell, Cells } from "./read/find-table";
export { groupsTotalled, namesTotal, namesWhole } from "./data/table/total-words";
export type { Part } from "./data/rows/data-item";
export { largestShown } from "./data/items/parts";
export { add } from "./data/flow/flow-items";
export { groupSmallKind, smallOf } from "./data/tree/group-small";
export { FlowModel } from "./data/flow/flow-model";
export { isFlowData, readFlow } from "./data/flow/read-flow";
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
export { levelLimit, levelsKind } from "./families/hierarchy/level-limit";
export { byName } from "./data/items/by-name";
export { LabelLayer } from "./families/hierarchy/label-layer";
export { NodeLabel } from "./families/hierarchy/hierarchy-series";
export {
  labelTemplateOf,
  looseLabel,
  looseLabels,
  type WithLabel,
} from "./families/hierarchy/level-text";
export { crossLinks } from "./data/tree/cross-links";
export { cutMark, divideBands, ROW_PADDING, separatorFor } from "./families/hierarchy/bands";
export { lineHeights, upright } from "./families/hierarchy/label-slots";
export type { ElementKind } from "./families/hierarchy/node-set";
export { SizedElement } from "./families/hierarchy/sized-element";
export {
  itemsWithIds,
  sortingKind,
  TreeState,
  type SavedNode,
  type Sorting,
} from "./families/hierarchy/tree-state";
export type { Host, KeyInput, PointerInput } from "./output/host/host";
export { atRest } from "./chart/legend/at-rest";
export type { Dockable, LegendTypes } from "./chart/legend/chart-legend";
export { heatScale, type HeatScale } from "./chart/heat/heat-scale";

export { listOf } from "./settings/lists/list";
export { clipTo, group, type Attributes, type Mark } from "./output/marks/mark";
export type { Gesture } from "./scene/interaction";
export { paddingSettings } from "./scene/sprites/container";
export { colorOfPaint, FilterBase } from "./scene/sprites/paint";
export { fillOver } from "./scene/sprites/paint-attributes";
export { SHARE } from "./scene/sprites/placement";
export { statesNamed } from "./scene/sprites/states";
export { isNamed } from "./scene/sprites/common-attributes";
export type { Services } from "./text/language/service";
export { isCutShort } from "./text/markup/text-mark";
export { escapeMarkup, plainText } from "./text/markup/markup";
export { fillTemplate } from "./text/markup/placeholders";
export { safeURL } from "./data/items/safe-url";
export { LINE_HEIGHT } from "./text/markup/text-layout";
export { readTree, TREE_ROLES } from "./data/tree/read-tree";
export { BaseFills } from "./families/hierarchy/base-fills";
export { numberColors } from "./data/tree/tree-colors";
export { TreeModel } from "./data/tree/tree-model";
export { project, unproject, UNZOOMED, type ZoomTransform } from "./chart/zoom/transform";
export { Zoom, zoomResetButton } from "./chart/zoom/zoom";
export { collaborators } from "./settings/entity/collaborators";
export { SpriteResolver } from "./scene/sprites/sprite-resolver";
export { NodeResolver, SeriesResolver } from "./chart/series-resolvers";
export { LabelFigure } from "./scene/elements/label-figure";
export { FlowNodeFigure } from "./families/flow/flow-node-element";
export { ContainerFigure } from "./scene/sprites/container-figure";
export { Figure } from "./scene/sprites/figure";
export { ElementFigure } from "./chart/data-element";
export { ChartFigure } from "./chart/chart-figure";
export { ComponentFigure } from "./chart/component-figure";
export { FlowLinkFigure } from "./families/flow/flow-link-figure";
export { NodeFigure } from "./families/hierarchy/node-figure";
export { FlowModeler } from "./families/flow/flow-modeler";
export { ChartModeler } from "./chart/chart-modeler";
export { Modeler } from "./chart/modeler";
export { ShapeModeler } from "./families/hierarchy/shape-modeler";
export { FlowPlotter } from "./families/flow/flow-plotter";
export { Plot } from "./chart/plot";
export { Plotter } from "./chart/plotter";
export { ShapePlotter } from "./families/hierarchy/shape-plotter";
export { knows } from "./settings/entity/registry";
export { play } from "./settings/animation/animation";
export { numberText } from "./text/markup/placeholders";
export { classFor } from "./settings/entity/collaborators";
export { cornersOf } from "./scene/sprites/rounded-rectangle";
export { TemplateAssembly } from "./settings/lists/list-assembly";
export { ComponentAssembly } from "./chart/component";
export { SpriteAssembly } from "./scene/sprites/sprite";
export { adopt, ancestorsOf } from "./data/tree/tree-item";
export { saveFile } from "./output/host/browser/save-file";
export { StandIn } from "./chart/stand-in";
export { altered, PlainMark } from "./output/marks/mark";
export { Interaction, pathOf } from "./scene/interaction";
