import { FlowModeler, type FlowModel } from "@ramify/core/internal";
import { foldSmall } from "./fold-small";
import type { ChordDiagram } from "./chord-diagram";

/** A node of a ring counts both what it sends and what it receives, and the small ones may be folded into one. */
export class ChordModeler extends FlowModeler {
  declare readonly component: ChordDiagram;

  protected override get themedReading(): string {
    return super.themedReading + JSON.stringify(this.component.groupSmall);
  }

  protected override shaped(model: FlowModel): FlowModel {
    const { groupSmall } = this.component;
    model.addsSides = true;
    model.finish();
    return groupSmall ? foldSmall(model, groupSmall, this.component.translate("Other")) : model;
  }
}
