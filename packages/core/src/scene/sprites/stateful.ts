import { Animation } from "../../settings/animation/animation";
import type { Tween } from "../../settings/animation/tweens";
import type { DataItem } from "../../data/rows/data-item";
import * as kinds from "../../settings/entity/kinds";
import { property } from "../../settings/entity/property";
import { boundValue } from "./bindings";
import { SpriteSettings } from "./sprite-settings";
import { AUTOMATIC_STATES, statesNamed } from "./states";

const NO_STATES: readonly string[] = [];
const HIDDEN: Record<string, unknown> = { opacity: 0, visible: false };

/** The part of a sprite that decides its settings' values: states, data and inheritance. */
export abstract class Stateful extends SpriteSettings {
  /** @internal The item that this very sprite stands for. */
  item?: DataItem;
  /** @internal The states that the sprite itself is in, strongest first. */
  ownStates: readonly string[] = NO_STATES;

  /** @internal The nearest sprite among the owners. */
  abstract get outer(): Stateful | undefined;
  /** @internal The sprites directly inside, as far as they exist. */
  abstract inner(): Stateful[];

  /** The data item that the sprite, or the one around it, stands for. */
  get dataItem(): DataItem | undefined {
    return this.item ?? this.outer?.dataItem;
  }

  /** Whether the `"active"` state holds. A change fires `toggled`. */
  @property(kinds.flag)
  get isActive(): boolean {
    return this.ownStates.includes("active");
  }
  set isActive(on: boolean) {
    if (on === this.isActive) return;
    this.switchState("active", on);
    this.emit("toggled");
  }

  /** Whether the pointer is over the sprite. Set it to mark a sprite from code. */
  get isHover(): boolean {
    return this.ownStates.includes("hover");
  }
  set isHover(on: boolean) {
    this.switchState("hover", on);
  }

  /** Whether `hide()` is in force. */
  get isHidden(): boolean {
    return this.ownStates.includes("hidden");
  }

  /** Enters a state, and leaves any earlier one of the user's. `"default"` leaves them all. */
  setState(name: string): void {
    const automatic = AUTOMATIC_STATES.includes(name);
    const kept = this.ownStates.filter(
      (other) => name !== "default" && (automatic || AUTOMATIC_STATES.includes(other)),
    );
    this.enterStates(name === "default" ? kept : [...kept, name]);
  }

  /** Fades the sprite out through its `"hidden"` state, and then fires `hidden`. */
  hide(duration?: number): Animation {
    return this.reveal(false, duration);
  }

  /** Undoes `hide()` and `visible = false`, and then fires `shown`. */
  show(duration?: number): Animation {
    if (this.configured("visible") === false && !this.isHidden) this.visible = true;
    return this.reveal(true, duration);
  }

  /** @internal */
  switchState(name: string, on: boolean, duration?: number): Animation | undefined {
    if (on === this.ownStates.includes(name)) return undefined;
    const others = this.ownStates.filter((other) => other !== name);
    return this.enterStates(on ? [...others, name] : others, duration);
  }

  /** @internal */
  override configured(key: string): unknown {
    for (const name of this.statesInForce()) {
      for (const { settings } of statesNamed(this, name)) {
        const value = this.select(key, this.coerce(key, settings[key]));
        if (value !== undefined) return value;
      }
      if (name === "hidden" && this.isHidden && key in HIDDEN) return HIDDEN[key];
    }
    return this.select(key, this.values?.get(key)) ?? this.assigned(key);
  }

  /** @internal The value from data and templates, before the element's own values and states. */
  assigned(key: string): unknown {
    const item = this.dataItem;
    let value = item && (boundValue(this, item.row, key) ?? this.fromData(key));
    for (let each = this.basis; each && value === undefined; each = each.basis) {
      value = this.select(key, each.tweens?.valueOf(key) ?? each.values?.get(key));
    }
    return value;
  }

  /** @internal What the chart reads from the data for this setting, such as a heat rule's result. */
  protected fromData(_key: string): unknown {
    return undefined;
  }

  /** @internal */
  protected override derived(key: string): unknown {
    return this.properties[key]?.inherited
      ? this.select(key, this.outer?.passDown(key))
      : undefined;
  }

  /** @internal What the sprites inside inherit. */
  passDown(key: string): unknown {
    return this.adapt(key, this.specified(key), true);
  }

  /** From an array of colours, the entry for this element's place among its siblings. */
  protected select(key: string, value: unknown): unknown {
    if (!Array.isArray(value) || !this.properties[key]?.kind.perSibling) return value;
    const item = this.dataItem;
    if (!item) return value;
    const entry = this.coerce(key, value[item.index % value.length]);
    return Array.isArray(entry) ? undefined : entry;
  }

  /** Parts, and all that shows the same data item, share the states of the sprite around them. */
  private get follows(): Stateful | undefined {
    const { outer } = this;
    if (!outer || this.item) return undefined;
    return outer.dataItem || outer.passesStates ? outer : undefined;
  }

  /** @internal Whether the sprites inside share this one's states, though it has no data item. */
  get passesStates(): boolean {
    return false;
  }

  private statesInForce(): readonly string[] {
    const shared = this.follows?.statesInForce() ?? NO_STATES;
    return shared.length && this.ownStates.length
      ? ranked([...this.ownStates, ...shared])
      : shared.length
        ? shared
        : this.ownStates;
  }

  private followers(): Stateful[] {
    return [this, ...this.inner().flatMap((sprite) => (sprite.follows ? sprite.followers() : []))];
  }

  private enterStates(names: readonly string[], duration?: number): Animation | undefined {
    const before = this.ownStates;
    const changed = [...before, ...names].filter(
      (name) => before.includes(name) !== names.includes(name),
    );
    const moves = this.followers().map((sprite) => {
      const states = changed.flatMap((name) => statesNamed(sprite, name));
      const keys = states.flatMap((state) => Object.keys(state.settings));
      if (sprite === this && changed.includes("hidden")) keys.push("opacity");
      const time =
        duration ??
        states.find((state) => state.transitionDuration !== undefined)?.transitionDuration;
      const tweens = [...new Set(keys)].map((key): Tween => ({
        key,
        from: sprite.unadapted(key),
        to: undefined,
      }));
      return { sprite, tweens, time: time ?? sprite.transitionDuration };
    });
    this.ownStates = ranked(names);
    if (this.dataItem || moves.some(({ tweens }) => tweens.length)) this.invalidate("paint");

    let own: Animation | undefined;
    for (const { sprite, tweens, time } of moves) {
      for (const tween of tweens) {
        sprite.tweens?.release(tween.key);
        tween.to = sprite.unadapted(tween.key);
      }
      if (!tweens.length || !time) continue;
      const animation = sprite.play(sprite.moving.start(tweens, time));
      if (sprite === this) own = animation;
    }
    return own;
  }

  private reveal(shown: boolean, duration?: number): Animation {
    const changes = this.isHidden === shown;
    const announce = (): void => {
      if (changes && this.isHidden !== shown) this.emit(shown ? "shown" : "hidden");
    };
    const fade = this.switchState("hidden", !shown, duration);
    void fade?.then(announce);
    const instant = new Animation(0, announce);
    if (!fade) instant.finish();
    return fade ?? instant;
  }
}

function ranked(names: readonly string[]): string[] {
  const rank = (name: string): number => AUTOMATIC_STATES.indexOf(name) >>> 0;
  return [...new Set(names)].sort((a, b) => rank(a) - rank(b));
}
