import type { Stage } from "../../base/events/broadcast";
import { List } from "../lists/list";
import type { HeatRule } from "../../style/heat-scale";
import { HeatScales } from "./heat-scales";

/** A chart's rules for colour by value. */
export class HeatRules extends List<HeatRule> {
  /** @internal */
  readonly scales: HeatScales = new HeatScales(this);

  /** @internal */
  override invalidate(stage: Stage): void {
    this.scales.rulesChanged();
    super.invalidate(stage);
  }

  /** @internal A rule is a plain object, which is checked once there is data. */
  protected override configureEntry(config: unknown): void {
    this.push(config as HeatRule);
  }
}

/** Rules for the template of another package. The class itself is public only as a type. */
export function createHeatRules(): HeatRules {
  return new HeatRules();
}
