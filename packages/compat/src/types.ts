/* eslint-disable @typescript-eslint/no-explicit-any -- these programs were written against types that are this loose */

// The types name the ways between objects, so that callbacks need no annotations. Any further setting is `any`.

type Settings<Names extends string> = { [Name in Names]: any };
type Handler<Target> = (event: {
  type: string;
  target: Target;
  event: any;
  pointer: any;
  point: IPoint;
  svgPoint: IPoint;
  spritePoint: IPoint;
  [field: string]: any;
}) => unknown;

export type Class<Instance> = new (...args: any[]) => Instance;
export type FormatterClass = Class<Entity> & { new: (root: unknown, settings?: object) => Entity };
export type ITheme = (target: any) => void;
export type Options = Settings<
  | "autoDispose"
  | "autoSetClassName"
  | "commercialLicense"
  | "minPolylineStep"
  | "onlyShowOnViewport"
  | "queue"
  | "suppressWarnings"
  | (string & {})
>;
export type Cursors = Record<
  | "default"
  | "pointer"
  | "grab"
  | "grabbing"
  | "move"
  | "text"
  | "notAllowed"
  | "horizontalResize"
  | "verticalResize",
  object[]
>;
export type Easings = Record<
  | "linear"
  | `${"quad" | "cubic" | "sin" | "exp" | "circle" | "bounce" | "elastic"}${"In" | "Out" | "InOut"}`
  | `poly${"In" | "Out" | "InOut"}3`,
  (time: number) => number
>;

export interface IPoint {
  x: number;
  y: number;
}
export interface RGB {
  r: number;
  g: number;
  b: number;
  a?: number;
}
export interface Percent {
  readonly value: number;
}
export interface Color {
  readonly hex: string;
  readonly rgb: RGB;
  readonly rgba: string;
  readonly alpha: number;
  readonly alternative: Color;
  lighten(amount: number): Color;
  brighten(amount: number): Color;
  saturate(share: number): Color;
}
export interface Colors {
  lighten(rgb: RGB, amount: number): RGB;
  brighten(rgb: RGB, amount: number): RGB;
  saturate(rgb: RGB, share: number): RGB;
  interpolate(from: RGB, to: RGB, share: number): RGB;
  isLight(rgb: RGB): boolean;
  rgbToHex(rgb: RGB): string;
  hexToRgb(hex: string): RGB;
}
export interface InterfaceColorSet {
  getFor(purpose: string): Color;
  setFor(purpose: string, color: Color): void;
}

export interface Events<Target> {
  on(type: string, handler: Handler<Target>, scope?: unknown): { dispose(): void };
  once(type: string, handler: Handler<Target>, scope?: unknown): { dispose(): void };
  off(type: string, handler?: Handler<Target>, scope?: unknown): void;
  [member: string]: any;
}
export interface Adapter<Target> {
  add(
    key: string,
    callback: (value: any, target: Target, key: string) => unknown,
    priority?: number,
    scope?: unknown,
  ): void;
  remove(key: string, priority?: number): void;
  [member: string]: any;
}
export interface GlobalAdapter {
  addAll<Target>(
    type: Class<Target>,
    key: string,
    callback: (value: any, target: Target, key: string) => unknown,
    priority?: number,
  ): void;
}
export type Utils = Record<string, (...args: any[]) => any>;
export interface List<T> extends Iterable<T> {
  readonly length: number;
  readonly values: T[];
  getIndex(index: number): T | undefined;
  each(visit: (entry: T, index: number) => void): void;
  push<Entry extends T>(entry: Entry): Entry;
  removeValue(entry: T): void;
  clear(): void;
  [member: string]: any;
}
export interface ListTemplate<T> extends List<T> {
  template: T;
  create(): T;
}
export interface Dictionary<T> {
  template: T;
  create(key: string): T;
  getKey(key: string): T | undefined;
  setKey(key: string, entry: T): void;
  each(visit: (key: string, entry: T) => void): void;
  [member: string]: any;
}
export interface Animation {
  readonly events: Events<Animation>;
  readonly object: any;
  [member: string]: any;
}

export interface DataItem extends Settings<
  | "dataContext"
  | "name"
  | "value"
  | "color"
  | "level"
  | "id"
  | "fromName"
  | "toName"
  | "properties"
  | "values"
  | "slice"
> {
  children: List<DataItem>;
  parent: DataItem;
  treeMapDataItem: DataItem;
  sunburstDataItem: DataItem;
  node: ForceDirectedNode;
  childLinks: List<ForceDirectedLink>;
  parentLink: ForceDirectedLink;
  fromNode: FlowNode;
  toNode: FlowNode;
  link: FlowLink;
  [member: string]: any;
}

export interface Entity {
  readonly events: Events<this>;
  readonly adapter: Adapter<this>;
  clone(): this;
  dispose(): void;
  [setting: string]: any;
}
export interface ColorSet extends Entity, Settings<"step" | "list"> {
  getIndex(index: number): Color;
  next(): Color;
}
export interface DataSource extends Entity, Settings<"url" | "parser" | "data" | "load"> {}
export interface State<Target> extends Settings<"properties" | "transitionDuration"> {
  readonly adapter: Adapter<Target>;
  readonly filters: List<Entity>;
}

export interface Sprite
  extends
    Entity,
    Settings<
      | `${"fill" | "stroke"}${"" | "Opacity"}`
      | `${"margin" | "padding"}${"" | "Top" | "Right" | "Bottom" | "Left"}`
      | `${"min" | "max" | "pixel"}${"Width" | "Height"}`
      | `${"horizontal" | "vertical"}Center`
      | `tooltip${"Text" | "HTML"}`
      | "x"
      | "y"
      | "dx"
      | "dy"
      | "width"
      | "height"
      | "align"
      | "valign"
      | "rotation"
      | "scale"
      | "zIndex"
      | "opacity"
      | "strokeWidth"
      | "strokeDasharray"
      | "fontSize"
      | "fontWeight"
      | "fontFamily"
      | "disabled"
      | "visible"
      | "isHover"
      | "isActive"
      | "propertyFields"
      | "cursorOverStyle"
      | "readerTitle"
      | "showSystemTooltip"
      | "draggable"
      | "inert"
      | "clickable"
      | "togglable"
      | "interactionsEnabled"
      | "parent"
      | "numberFormatter"
      | "language"
      | "hide"
      | "show"
    > {
  dataItem: DataItem;
  tooltip: Tooltip;
  readonly states: Dictionary<State<this>>;
  readonly hiddenState: State<this>;
  readonly defaultState: State<this>;
  readonly filters: List<Entity>;
  animate(
    options: object | object[],
    duration: number,
    easing?: (time: number) => number,
  ): Animation;
}
export interface Label
  extends Sprite, Settings<"text" | "wrap" | "truncate" | "hideOversized" | "textAlign"> {}
export interface Container extends Sprite {
  readonly children: List<Sprite>;
  readonly background: Sprite;
  createChild<Child>(type: Class<Child>): Child;
}
export interface LabelBullet extends Container, Settings<"locationX" | "locationY"> {
  readonly label: Label;
}
export interface Button extends Container {
  readonly label: Label;
  readonly icon: Sprite;
}
export interface Tooltip
  extends Container, Settings<"getFillFromObject" | "animationDuration" | "pointerOrientation"> {
  readonly label: Label;
}
export interface Legend extends Container, Settings<"position" | "data"> {
  readonly itemContainers: ListTemplate<Container>;
  readonly markers: ListTemplate<Container>;
  readonly labels: ListTemplate<Label>;
  readonly valueLabels: ListTemplate<Label>;
}
export interface NavigationBar extends Container {
  readonly links: ListTemplate<Label>;
}

export interface Component
  extends
    Container,
    Settings<"data" | "dataFields" | "heatRules" | "legendSettings" | "maxLevels"> {
  colors: ColorSet;
  readonly dataItems: List<DataItem>;
  readonly dataSource: DataSource;
}
export interface Chart
  extends Component, Settings<"logo" | "exporting" | "responsive" | "zoomable"> {
  legend: Legend;
  readonly titles: ListTemplate<Label>;
  readonly chartContainer: Container;
  readonly seriesContainer: Container;
  readonly zoomOutButton: Button;
}

export interface Level extends Component, Settings<"hiddenInLegend"> {
  readonly columns: ListTemplate<Container & { readonly column: Sprite }>;
  readonly slices: ListTemplate<Container>;
  readonly labels: ListTemplate<Label>;
  readonly bullets: List<Container>;
  readonly bulletsContainer: Container;
}
export interface HierarchyChart
  extends Chart, Settings<"homeText" | "layoutAlgorithm" | "radius" | "innerRadius"> {
  readonly seriesTemplates: Dictionary<Level>;
  readonly series: List<Level>;
  navigationBar: NavigationBar;
}

export interface FlowNode extends Container {
  readonly nameLabel: LabelBullet;
  readonly label: Label;
  readonly slice: Sprite;
  readonly incomingDataItems: List<DataItem>;
  readonly outgoingDataItems: List<DataItem>;
}
export interface FlowLink
  extends Container, Settings<"colorMode" | "tension" | "controlPointDistance"> {
  readonly bullets: List<Container>;
  readonly middleLine: Sprite;
}
export interface FlowChart
  extends
    Chart,
    Settings<
      | "nodePadding"
      | "nodeAlign"
      | "minNodeSize"
      | "sortBy"
      | "orientation"
      | "nonRibbon"
      | "startAngle"
      | "endAngle"
    > {
  readonly nodes: Dictionary<FlowNode>;
  readonly links: ListTemplate<FlowLink>;
}

export interface ForceDirectedNode extends Container, Settings<"expandAll"> {
  readonly label: Label;
  readonly circle: Sprite;
  readonly outerCircle: Sprite;
}
export interface ForceDirectedLink extends Sprite, Settings<"distance" | "strength"> {
  readonly source: ForceDirectedNode;
  readonly target: ForceDirectedNode;
}
export interface ForceDirectedSeries
  extends
    Component,
    Settings<
      "minRadius" | "maxRadius" | "centerStrength" | "manyBodyStrength" | "linkWithStrength"
    > {
  readonly nodes: ListTemplate<ForceDirectedNode>;
  readonly links: ListTemplate<ForceDirectedLink>;
}
export interface ForceDirectedTree extends Chart {
  readonly series: ListTemplate<ForceDirectedSeries>;
}
