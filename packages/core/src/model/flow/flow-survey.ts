import { Survey } from "../time/survey";
import { FlowModel } from "./flow-model";

/** Builds the usual flow: every node and link of any period, sized by its mean share of the whole. */
export class FlowSurvey extends Survey<FlowModel> {
  private readonly usual = new FlowModel({ nodes: Infinity, links: Infinity });
  private isFinished = false;

  protected gather(model: FlowModel, count?: number): void {
    const { usual } = this;
    for (const node of model.nodes) {
      const { id, name, pin, isStage, isGroup, isAlwaysDrawn, dataContext } = node;
      node.usual =
        usual.match(node) ??
        Object.assign(usual.addNode(id, name), {
          pin,
          isStage,
          isGroup,
          isAlwaysDrawn,
          dataContext,
        });
    }
    const whole = model.links.reduce((sum, link) => sum + link.size, 0);
    for (const { from, to, size, value } of count ? model.links : []) {
      if (!size) continue;
      const link = usual.sharedLink(from?.usual, to?.usual);
      link.size += size / whole / count!;
      link.value = (link.value ?? 0) + value! / count!;
    }
    if (count) return;
    usual.addsSides = model.addsSides;
    if (!this.isFinished) usual.finish();
    this.isFinished = true;
    model.usual = usual;
  }
}
