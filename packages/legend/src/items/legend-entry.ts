import {
  ColorSet,
  Component,
  DataItem,
  LegendSettings,
  type Color,
  type ColorInput,
  type Paint,
  type Row,
  type Sprite,
  type TreeItem,
} from "@ramify/core";
import {
  atRest,
  cellOf,
  colorOfPaint,
  DataElement,
  kinds,
  keeperOf,
  textOf,
} from "@ramify/core/internal";

/** One item of a legend that has data of its own. Further fields serve as placeholders. */
export interface LegendRow extends Row {
  name?: string;
  /** Default: the next automatic colour. */
  fill?: ColorInput;
  /** `false` starts the item switched off. */
  visible?: boolean;
}

export type SettingName = keyof LegendSettings & `${string}${"Text" | "Shape"}`;

/** The data item of one legend item. Its `dataContext` is its source: a chart's node, or a row. */
export class LegendEntry extends DataItem {
  /** The source, if it is a chart's. */
  readonly node?: DataItem;
  element?: Sprite;

  constructor(source: LegendRow) {
    super();
    this.dataContext = source;
    if (source instanceof DataItem) this.node = source;
    this.name = textOf(source.name);
    this.value = kinds.number.parse(source.value);
    this.isOff = kinds.flag.parse(source.visible) === false;
  }

  get id(): string {
    return textOf(this.dataContext!.id) || this.name;
  }

  override get row(): Row | undefined {
    return (this.node ?? this).dataContext;
  }

  override get sprite(): Sprite | undefined {
    return this.element;
  }

  override get color(): Color | undefined {
    return colorOfPaint(this.paint("fill"));
  }

  /** A node is out of the picture with any branch that it is in. */
  override get hidden(): boolean {
    return lineageOf(this.node ?? this).some((each) => (each === this ? each.isOff : each.hidden));
  }

  override hide(): void {
    this.node?.hide();
    this.switchOff(true);
  }

  override show(): void {
    for (const each of lineageOf(this.node)) each.show();
    this.switchOff(false);
  }

  override placeholder(key: string): unknown {
    if (key === "color") return this.color;
    if (key === "stroke") return colorOfPaint(this.paint(key));
    return (
      (this.node ? this.node.placeholder(key) : cellOf(this.row, key)) ?? super.placeholder(key)
    );
  }

  /** The source's fill or stroke at rest. */
  paint(key: "fill" | "stroke"): Paint | undefined {
    const { element } = this;
    if (this.node?.sprite) return this.atRest((shape) => shape[key]);
    if (this.node) return key === "fill" ? this.node.color : undefined;
    const own = element?.coerceValue(key, this.dataContext![key]) as Paint | undefined;
    if (own || key === "stroke") return own;
    const chart = element?.baseSprite;
    return (chart instanceof Component ? chart.colors : new ColorSet()).getIndex(this.index);
  }

  /** Reads from the node's shape as it is outside every state, with its adapters. */
  atRest<T>(read: (shape: Sprite) => T): T | undefined {
    const element = this.node?.sprite;
    if (!element) return undefined;
    const shape = element instanceof DataElement ? element.paintSource : element;
    return atRest([element, shape], () => read(shape));
  }

  private switchOff(off: boolean): void {
    this.isOff = off;
    this.element?.invalidate("paint");
  }
}

/** A node's element. A category has none, and goes by its chart. */
export function elementOf(node: DataItem | undefined): Sprite | undefined {
  return node?.sprite ?? (node && keeperOf(node));
}

/** A node and the branches that it is in, nearest first. */
export function lineageOf(node: DataItem | undefined): DataItem[] {
  const lineage = [];
  for (let each = node; each; each = (each as TreeItem).parent) lineage.push(each);
  return lineage;
}

/** What the user put in the `legendSettings` of a node, its series or its chart. */
export function givenSetting(node: DataItem | undefined, key: SettingName): string | undefined {
  return nearestSetting(node, (settings) =>
    settings.adaptValue(key, settings.configuredValue(key)),
  );
}

/** `givenSetting`, or else the default of the theme or the chart. */
export function legendSetting(node: DataItem | undefined, key: SettingName): string | undefined {
  return givenSetting(node, key) ?? nearestSetting(node, (settings) => settings[key]);
}

function nearestSetting(
  node: DataItem | undefined,
  read: (settings: LegendSettings) => unknown,
): string | undefined {
  for (let each = elementOf(node); each; each = each.outer) {
    // Asking would give every node settings of its own.
    const has = each.item ? each.hasPart("legendSettings") : each.properties.legendSettings;
    const value = has ? read(each.partFor("legendSettings") as LegendSettings) : undefined;
    if (value !== undefined) return value as string;
  }
  return undefined;
}
