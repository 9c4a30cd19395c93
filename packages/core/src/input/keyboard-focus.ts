import type { DataItem } from "../model/rows/data-item";
import { centerOf } from "../base/geometry/box";
import type { KeyInput } from "../output/host/host";
import { pathOf, type Actor } from "./actor";
import type { Interaction } from "./interaction";
import type { Navigator } from "../pipeline/navigator";

/** Where the focus moves about. */
export interface FocusSite {
  readonly pipeline: { redraw(): void };
  interaction(): Pick<Interaction, "hit" | "pointAt"> | undefined;
  actorOf(item: DataItem): Actor | undefined;
}

/** Milliseconds after which typing starts a new search. */
const TYPING_PAUSE = 700;

const ARROWS = {
  down: ["ArrowDown", "ArrowUp", "ArrowRight", "ArrowLeft"],
  up: ["ArrowUp", "ArrowDown", "ArrowRight", "ArrowLeft"],
  right: ["ArrowRight", "ArrowLeft", "ArrowDown", "ArrowUp"],
  left: ["ArrowLeft", "ArrowRight", "ArrowDown", "ArrowUp"],
};

/** Which item of a plot has the keyboard focus, and how keys move it. */
export class KeyboardFocus {
  /** It is remembered while the focus is elsewhere. */
  item?: DataItem;
  /** The focused item's actor, while the focus shows. */
  actor?: Actor;
  private typed = { text: "", at: 0 };

  constructor(private readonly site: FocusSite) {}

  /** Shows the focus on an item. The default is the last one, or else the first. */
  enter(navigator: Navigator, item = this.item && navigator.follow(this.item)): void {
    this.item = item ?? navigator.peers()[0];
    this.show(this.item && this.site.actorOf(this.item));
  }

  leave(): void {
    this.show(undefined);
  }

  handleKey(navigator: Navigator, { key = "", event }: KeyInput): boolean {
    const { item, actor } = this;
    const now = event?.timeStamp ?? 0;
    const typing = this.typed.text && now - this.typed.at < TYPING_PAUSE ? this.typed.text : "";
    this.typed.text = "";
    if (key === "Escape" || key === "Backspace") {
      const next = navigator.back?.() ?? (item && navigator.outward(item));
      if (next) this.enter(navigator, next);
      return !!next;
    }
    if (!item || !actor) {
      const starts = /^(Arrow.*|Home|End|Enter|.)$/u.test(key);
      if (starts) this.enter(navigator);
      return starts;
    }
    if (key === "Enter" || (key === " " && !typing)) {
      this.site.interaction()?.hit(pathOf(actor), { point: centerOf(actor.bounds), event }, key);
      return true;
    }
    if ([...key].length === 1) {
      this.typed = { text: typing + key.toLowerCase(), at: now };
      this.enter(navigator, this.search(navigator.reachable(), item, !typing) ?? item);
      return true;
    }

    const peers = navigator.peers(item);
    const at = peers.indexOf(item);
    const step = navigator.mirrored && /Left|Right/.test(key) ? -1 : 1;
    const moves = [
      () => navigator.inward(item),
      () => navigator.outward(item),
      () => peers[at + step],
      () => peers[at - step],
      () => peers[0],
      () => peers.at(-1),
    ];
    const move = moves[[...ARROWS[navigator.flow], "Home", "End"].indexOf(key)];
    if (move) this.enter(navigator, move() ?? item);
    return !!move;
  }

  /** The next item, going round, whose name starts with what was typed. */
  private search(
    items: readonly DataItem[],
    from: DataItem,
    skipCurrent: boolean,
  ): DataItem | undefined {
    const start = items.indexOf(from) + +skipCurrent;
    const matches = (item: DataItem): boolean =>
      item.name.toLowerCase().startsWith(this.typed.text);
    return items.find((item, i) => i >= start && matches(item)) ?? items.find(matches);
  }

  private show(actor: Actor | undefined): void {
    const before = this.actor;
    if (actor === before) return;
    this.actor = actor;
    before?.switchState("focus", false);
    before?.emit("blur");
    actor?.switchState("focus", true);
    actor?.emit("focus");
    this.site.interaction()?.pointAt(pathOf(actor));
    this.site.pipeline.redraw();
  }
}
