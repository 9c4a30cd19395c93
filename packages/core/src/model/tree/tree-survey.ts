import type { Contents } from "../items/contents";
import { Survey } from "../time/survey";
import { identityOf } from "./compare-trees";
import { adopt, numbered, TreeItem } from "./tree-item";

/** Builds the usual tree: every node of any period, sized by its mean share of the whole. */
export class TreeSurvey<Model extends Contents> extends Survey<Model> {
  private readonly root = new TreeItem();
  private readonly families = new Map<TreeItem, Map<string, TreeItem>>();

  constructor(private readonly rootOf: (model: Model) => TreeItem) {
    super();
  }

  protected gather(model: Model, count = Infinity): void {
    const root = this.rootOf(model);
    const weight = root.size && 1 / root.size / count;
    const queue = [root];
    const range = (this.root.sizeRange ??= [Infinity, -Infinity]);
    root.usual = this.root;
    this.root.size += root.size * weight;
    for (const { children, usual: parent, spare } of queue) {
      if (spare) parent!.spare += spare * weight;
      let family = this.families.get(parent!);
      if (!family) this.families.set(parent!, (family = new Map()));
      const seen = new Map<string, number>();
      for (const item of children) {
        const identity = numbered(identityOf(item), seen);
        let usual = family.get(identity);
        if (!usual) {
          const { name, level, isGroup, givenId, fixedName, dataContext } = item;
          usual = Object.assign(new TreeItem(), { name, level, dataContext, value: 0 });
          if (isGroup || (givenId ?? fixedName))
            Object.assign(usual, { isGroup, givenId, fixedName });
          family.set(identity, usual);
          adopt(parent!, usual);
        }
        usual.size += item.size * weight;
        usual.value! += (item.value ?? 0) / count;
        item.usual = usual;
        if (item.value !== undefined) {
          range[0] = Math.min(range[0], item.size);
          range[1] = Math.max(range[1], item.size);
        }
        if (item.children.length) queue.push(item);
      }
    }
  }
}
