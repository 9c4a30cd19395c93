import { Color } from "../base/color/color";
import type { DataItem } from "../data/rows/data-item";
import { Diagnostics } from "../data/rows/diagnostics";
import { Fields } from "../data/rows/fields";
import { numberColumn, type NumberHints } from "../data/rows/number-column";
import { configEntries, refuse, warnUnknown, type ConfigPath } from "../settings/entity/config";
import * as kinds from "../settings/entity/kinds";
import { settingNames } from "../settings/entity/property";
import type { Stage } from "../base/events/broadcast";
import { didYouMean, isObject, nameList, quote } from "../base/faults/wording";
import { heatScale, type HeatRule, type HeatScale } from "./legend/heat-scale";
import { List } from "../settings/lists/list";
import { solidColor } from "../scene/sprites/paint-attributes";

export type { HeatRule, HeatScale };

/** A rule applied to the current data, with the field's number for each item that has one. */
type MeasuredScale = HeatScale & { measures: Map<DataItem, number> };

type Measured = DataItem & { children?: readonly (DataItem & { size: number })[] };

const POSITIVE: kinds.Kind<number> = {
  ...kinds.between(Number.MIN_VALUE, Number.MAX_VALUE),
  expects: "a number above 0, as the rule is logarithmic",
};

const VALUE_OF = (item: DataItem): number | undefined => item.value;

/** Rules for the template of another package. The class itself is public only as a type. */
export function createHeatRules(): HeatRules {
  return new HeatRules();
}

/** A chart's rules for colour by value. */
export class HeatRules extends List<HeatRule> {
  /** By setting. They are worked out on first use. */
  private scales?: Map<string, MeasuredScale>;
  private scaledIn?: object;
  private valueMeasures?: Map<DataItem, number>;
  private items: readonly Measured[] = [];
  private hints: NumberHints = {};
  private valueOfItem = VALUE_OF;

  /** @internal Starts again from some items, each after its parent. */
  reset(items: readonly DataItem[], hints: NumberHints, valueOf = VALUE_OF): void {
    Object.assign(this, {
      items,
      hints,
      valueOfItem: valueOf,
      scales: undefined,
      valueMeasures: undefined,
    });
  }

  /** @internal */
  get hasItems(): boolean {
    return this.items.length > 0;
  }

  /** @internal */
  override invalidate(stage: Stage): void {
    this.scales = undefined;
    super.invalidate(stage);
  }

  /** @internal The scale of the last sound rule for a setting. */
  scaleFor(key: string): MeasuredScale | undefined {
    // An end of a scale may be a colour of the page's.
    const environment = this.scene?.environment;
    if (this.scales && environment === this.scaledIn) return this.scales.get(key);
    this.scaledIn = environment;
    const scales = (this.scales = new Map<string, MeasuredScale>());
    this.allEntries.forEach((given, index) => {
      const rule = this.check(given, ["heatRules", index]);
      const measures = rule && this.measure(rule.dataField);
      if (measures?.size)
        scales.set(rule!.property ?? "fill", { ...heatScale(rule!, measures.values()), measures });
    });
    return scales.get(key);
  }

  /** @internal The settings that the rules give. */
  get heatedKeys(): string[] {
    this.scaleFor("fill");
    return [...this.scales!.keys()];
  }

  /** @internal */
  valueFor(item: DataItem, key: string): unknown {
    const scale = this.scaleFor(key);
    const measure = scale?.measures.get(item);
    return measure === undefined ? undefined : scale!.at(scale!.position(measure));
  }

  protected override configureEntry(config: unknown): void {
    this.push(config as HeatRule);
  }

  /** A tidy copy of a rule, less what is wrong with it; or nothing, if the rest is no rule. */
  private check(given: unknown, path: ConfigPath): HeatRule | undefined {
    if (!isObject(given)) return void refuse(this, given, path, "an object with min and max");
    const entries = new Map(configEntries(this, given, path));
    const settings = this.items[0]?.sprite?.properties;
    if (!settings) return undefined;
    const property = entries.get("property") ?? "fill";
    const kind = settings[property as string]?.kind;
    const end = kind?.parse("red") instanceof Color ? kinds.color : kinds.number;
    if (end === kinds.number && kind?.parse(0.5) !== 0.5 && kind?.parse(2) !== 2) {
      const hint = kind ? "" : didYouMean(quote(property).slice(1, -1), settingNames(settings));
      const fault = `is ${quote(property)}, which is not a colour or number setting of the nodes`;
      this.warn("bad-setting", `${path.join(".")}.property ${fault}.${hint}`);
      return undefined;
    }

    const limit = kinds.flag.parse(entries.get("logarithmic")) ? POSITIVE : kinds.number;
    const known = new Map<string, kinds.Kind>(
      Object.entries({
        property: kinds.text,
        dataField: kinds.text,
        min: end,
        mid: end,
        max: end,
        minValue: limit,
        midValue: limit,
        maxValue: limit,
        logarithmic: kinds.flag,
      }),
    );
    for (const key of entries.keys())
      if (!known.has(key)) warnUnknown(this, [...path, key], [...known.keys()]);
    const rule: Record<string, unknown> = {};
    for (const [key, each] of known) {
      const value = entries.get(key);
      const parsed = each.parse(value);
      rule[key] = parsed instanceof Color ? solidColor(this, parsed) : parsed;
      if (rule[key] !== undefined) continue;
      if (key === "min" || key === "max") {
        const fault = `its ${key} is ${quote(value)}. Expected ${each.expects}`;
        this.warn("bad-setting", `${path.join(".")} was ignored, because ${fault}.`);
        return undefined;
      }
      if (value != null) refuse(this, value, [...path, key], each.expects);
    }
    return rule as unknown as HeatRule;
  }

  /** @internal The numbers that a rule with no `dataField` would map. */
  get defaultMeasures(): Map<DataItem, number> {
    return (this.valueMeasures ??= this.measure());
  }

  /** A parent without the field takes the mean of its children, weighted by value. */
  private measure(dataField = "value"): Map<DataItem, number> {
    const owners = [this.items[0]?.owner, this.items.at(-1)?.owner];
    const isAggregated = owners.some((owner) => owner?.ledger.aggregateOf(dataField));
    const aggregated = (isAggregated ? this.items : []).flatMap((item) => {
      const measure = item.owner?.ledger.aggregateOf(dataField)?.(item);
      return Number.isFinite(measure) ? [[item, measure as number] as const] : [];
    });
    if (aggregated.length) return new Map(aggregated);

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
      const ownValue =
        dataField === "value" && !children.length ? this.valueOfItem(item) : undefined;
      const measure =
        (cellOf
          ? mean(item.sources.map(([row, weight]) => [column.read(cellOf(row)), Math.abs(weight)]))
          : ownValue) ?? mean(children.map((child) => [measures.get(child), child.size]));
      if (measure !== undefined) measures.set(item, measure);
    }
    if (cellOf && !measures.size)
      this.warn(
        "bad-field",
        `A heat rule's dataField is ${quote(dataField)}, which holds no numbers.`,
      );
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
