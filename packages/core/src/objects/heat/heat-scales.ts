import type { DataItem } from "../../model/rows/data-item";
import type { List } from "../lists/list";
import { checkRule } from "./check-rule";
import { heatScale, type HeatRule, type HeatScale } from "../../style/heat-scale";
import { measuresOf, type Heated } from "./measures";

/** A rule applied to the current data, with the field's number for each item that has one. */
type MeasuredScale = HeatScale & { measures: Map<DataItem, number>; isOfSize: boolean };

/** A list of heat rules, applied to the current data. Each scale is worked out on first use. */
export class HeatScales {
  private heated: Heated = { items: [], hints: {} };
  private made?: { environment: unknown; bySetting: Map<string, MeasuredScale> };
  private values?: Map<DataItem, number>;

  constructor(private readonly rules: List<HeatRule>) {}

  get hasItems(): boolean {
    return this.heated.items.length > 0;
  }

  /** The settings that the rules give. */
  get heatedKeys(): string[] {
    return [...this.bySetting.keys()];
  }

  /** The numbers that a rule with no `dataField` would map. */
  get defaultMeasures(): Map<DataItem, number> {
    return (this.values ??= this.measure());
  }

  /** Starts again from other items. */
  reset(heated: Heated): void {
    this.heated = heated;
    this.made = this.values = undefined;
  }

  rulesChanged(): void {
    this.made = undefined;
  }

  /** The scale of the last sound rule for a setting. */
  scaleFor(key: string): MeasuredScale | undefined {
    return this.bySetting.get(key);
  }

  valueFor(item: DataItem, key: string): unknown {
    const scale = this.scaleFor(key);
    const measure =
      (scale?.isOfSize ? this.heated.sizeShown?.(item) : undefined) ?? scale?.measures.get(item);
    return measure === undefined ? undefined : scale!.at(scale!.position(measure));
  }

  private get bySetting(): Map<string, MeasuredScale> {
    const { rules } = this;
    // An end of a scale may be a colour of the page's.
    const environment = rules.scene?.environment;
    if (this.made && this.made.environment === environment) return this.made.bySetting;
    const bySetting = new Map<string, MeasuredScale>();
    this.made = { environment, bySetting };
    rules.allEntries.forEach((given, index) => {
      const rule = checkRule(
        rules,
        given,
        ["heatRules", index],
        this.heated.items[0]?.sprite?.properties,
      );
      const measures = rule && this.measure(rule.dataField);
      if (measures?.size)
        bySetting.set(rule!.property ?? "fill", {
          ...heatScale(rule!, [
            ...measures.values(),
            ...(this.heated.rangeOf?.(this.heated, rule!.dataField ?? "value") ?? []),
          ]),
          measures,
          isOfSize: (rule!.dataField ?? "value") === "value",
        });
    });
    return bySetting;
  }

  private measure(dataField = "value"): Map<DataItem, number> {
    return measuresOf(this.heated, dataField, (code, message) => this.rules.warn(code, message));
  }
}
