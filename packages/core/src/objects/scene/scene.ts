import { receivers, type Stage } from "../../base/events/broadcast";
import { Interaction } from "../../input/interaction";
import type { Host } from "../../output/host/host";
import { Screen } from "../../pipeline/screen";
import { inOnePass } from "../sprites/drawing";
import type { Sprite } from "../sprites/sprite";
import { Tooltips } from "./tooltips";
import type { Resident, SpriteScreen } from "./sprite-screen";

/** A screen that shows a tree of sprites. */
export class Scene extends Screen implements SpriteScreen<Sprite> {
  readonly interaction: Interaction<Sprite>;
  readonly residents = new Set<Resident<Sprite>>();

  private readonly receive = (stage: Stage): void => {
    for (const each of [this.root, ...this.residents]) each.invalidate(stage);
  };

  constructor(
    host: Host,
    readonly root: Sprite,
  ) {
    super(host);
    root.ownScene = this;
    const { residents } = this;
    const tooltips = new Tooltips(host, root);
    const interaction = (this.interaction = new Interaction(root, () => {
      for (const each of residents) each.pointedChanged(interaction.pointed?.path ?? []);
      this.requestDraw();
    }));
    receivers.add(this.receive);
    this.show({
      draw: (size) => inOnePass(() => root.drawAt({ x: 0, y: 0 }, size)),
      overlay: () => tooltips.draw(interaction.pointed),
      name: () => root.readerName,
      isLoading: () => [...residents].some((each) => each.awaitsData),
      restyle: () => root.invalidate("paint"),
      cameToRest: () => residents.forEach((each) => each.cameToRest()),
      pointer: (input) => interaction.pointer(input),
      key: (input) => interaction.key(input),
      warn: (code, message) => root.warn(code, message),
      dispose: () => root.dispose(),
    });
  }

  override dispose(): void {
    receivers.delete(this.receive);
    super.dispose();
  }
}
