import type { Stage } from "../../base/events/broadcast";
import { collaborators } from "../entity/collaborators";
import { List } from "../lists/list";
import { ListAssembly } from "../lists/list-assembly";
import type { HeatRule } from "../../style/heat-scale";
import { HeatScales } from "./heat-scales";

/** A rule is a plain object, which is checked once there is data. */
class RulesAssembly extends ListAssembly {
  protected override configureEntry(config: unknown): void {
    this.entity.push(config);
  }
}

/** A chart's rules for colour by value. */
@collaborators({ assembly: RulesAssembly })
export class HeatRules extends List<HeatRule> {
  /** @internal */
  readonly scales: HeatScales = new HeatScales(this);

  /** @internal */
  override invalidate(stage: Stage): void {
    this.scales.rulesChanged();
    super.invalidate(stage);
  }
}

/** Rules for the template of another package. The class itself is public only as a type. */
export function createHeatRules(): HeatRules {
  return new HeatRules();
}
