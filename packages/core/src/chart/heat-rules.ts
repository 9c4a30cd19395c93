import { interpolateLab } from "d3-interpolate";
import { color, Color, parseColor, type ColorInput } from "../color/color";
import type { DataItem } from "../data/data-item";
import { Diagnostics } from "../data/diagnostics";
import { Fields } from "../data/fields";
import { numberColumn, type NumberHints } from "../data/number-column";
import { configEntries, type ConfigPath } from "../entity/config";
import * as kinds from "../entity/kinds";
import { didYouMean, nameList, quote } from "../faults/wording";
import { clamp } from "../geometry/box";
import { List } from "../lists/list";

/** Maps a numeric field onto a colour or number setting of every node. */
export interface HeatRule {
  /** The setting. Default `"fill"`. */
  property?: string;
  /** A key of the rows. Default: the value. */
  dataField?: string;
  /** The setting at the low end. */
  min: ColorInput;
  /** The setting at the high end. */
  max: ColorInput;
  /** The setting at `midValue`, for a diverging scale. */
  mid?: ColorInput;
  /** Default: the least in the data. */
  minValue?: number;
  /** Default: the greatest in the data. */
  maxValue?: number;
  /** Default: half way. */
  midValue?: number;
  /** Whether equal ratios take equal steps. Default `false`. */
  logarithmic?: boolean;
}

/** A rule applied to the current data. */
export interface HeatScale {
  rule: HeatRule;
  minValue: number;
  maxValue: number;
  /** The field's number for each item that has one. */
  measures: Map<DataItem, number>;
  /** How far along the range a number lies, from 0 to 1. */
  position(value: number): number;
  /** The setting at a position. */
  at(position: number): Color | number | undefined;
}

type Measured = DataItem & { children?: readonly DataItem[] };

/** A chart's rules for colour by value. */
export class HeatRules extends List<HeatRule> {
  private scales = new Map<HeatRule, HeatScale>();
  private items: readonly Measured[] = [];
  private hints: NumberHints = {};

  /** @internal Starts again from some items, each after its parent. */
  reset(items: readonly DataItem[], hints: NumberHints): void {
    Object.assign(this, { items, hints, scales: new Map() });
  }

  /** @internal The scale of the last rule for a setting. */
  scaleFor(key: string): HeatScale | undefined {
    const rule = this.allEntries.findLast((each) => (each.property ?? "fill") === key);
    if (rule && !this.scales.has(rule)) this.scales.set(rule, scaleOf(rule, this.measure(rule)));
    return rule && this.scales.get(rule);
  }

  /** @internal */
  valueFor(item: DataItem, key: string): unknown {
    const scale = this.scaleFor(key);
    const measure = scale?.measures.get(item);
    return measure === undefined ? undefined : scale!.at(scale!.position(measure));
  }

  protected override configureEntry(config: unknown, _index: number, path: ConfigPath): void {
    this.push(Object.fromEntries(configEntries(this, config, path)) as unknown as HeatRule);
  }

  /** A parent without the field takes the mean of its children, weighted by value. */
  private measure({ dataField = "value" }: HeatRule): Map<DataItem, number> {
    const rows =
      dataField === "value" ? [] : this.items.flatMap((item) => item.sources.map(([row]) => row));
    const fields = new Fields({}, rows, new Diagnostics());
    const cellOf = fields.reader(dataField);
    if (rows.length && !cellOf) {
      const found = `${didYouMean(dataField, fields.keys)} The rows have: ${nameList(fields.keys)}.`;
      this.warn(
        "unknown-field",
        `A heat rule's dataField is ${quote(dataField)}, but no row has that field.${found}`,
      );
    }
    const column = numberColumn(cellOf ? rows.map((row) => cellOf(row)) : [], this.hints);
    const measures = new Map<DataItem, number>();
    for (const item of [...this.items].reverse()) {
      const { children = [] } = item;
      const ownValue = dataField === "value" && !children.length ? item.value : undefined;
      const measure =
        (cellOf
          ? mean(item.sources.map(([row, weight]) => [column.read(cellOf(row)), weight]))
          : ownValue) ??
        mean(children.map((child) => [measures.get(child), Math.abs(child.value ?? 0)]));
      if (measure !== undefined) measures.set(item, measure);
    }
    return measures;
  }
}

function mean(
  entries: (readonly [value: number | undefined, weight: number])[],
): number | undefined {
  const known = entries.filter(([value]) => Number.isFinite(value));
  const total = known.reduce((sum, [, weight]) => sum + weight, 0);
  const share = (weight: number): number => (total ? weight / total : 1 / known.length);
  return known.length
    ? known.reduce((sum, [value, weight]) => sum + value! * share(weight), 0)
    : undefined;
}

function scaleOf(rule: HeatRule, measures: Map<DataItem, number>): HeatScale {
  let [least, most] = [Infinity, -Infinity];
  for (const value of measures.values()) {
    if (rule.logarithmic && value <= 0) continue;
    [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  const minValue = kinds.number.parse(rule.minValue) ?? (least <= most ? least : 0);
  const maxValue = kinds.number.parse(rule.maxValue) ?? (least <= most ? most : 0);
  const warp = (value: number): number =>
    rule.logarithmic ? Math.log(Math.max(value, Number.MIN_VALUE)) : value / 2;
  const position = (value: number): number =>
    minValue === maxValue
      ? 0.5
      : clamp((warp(value) - warp(minValue)) / (warp(maxValue) - warp(minValue)), 0, 1);
  const middle = rule.midValue === undefined ? 0.5 : position(rule.midValue);

  const isColor = /^(fill|stroke)$|color$/i.test(rule.property ?? "fill");
  const blend = (from: unknown, to: unknown): ((share: number) => Color | number | undefined) => {
    const [start, end] = [from, to].map((each) =>
      isColor ? parseColor(each) : kinds.number.parse(each),
    );
    if (typeof start === "number" && typeof end === "number")
      return (share) => start + (end - start) * share;
    if (!(start instanceof Color && end instanceof Color)) return () => undefined;
    const between = interpolateLab(`${start}`, `${end}`);
    return (share) => color(between(share));
  };
  const [low, high] = [blend(rule.min, rule.mid ?? rule.max), blend(rule.mid, rule.max)];
  const at = (share: number): Color | number | undefined =>
    rule.mid == null
      ? low(share)
      : share < middle
        ? low(share / middle)
        : high(middle < 1 ? (share - middle) / (1 - middle) : 0);
  return { rule, minValue, maxValue, measures, position, at };
}
