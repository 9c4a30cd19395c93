import { Animation } from "../../base/animation/animation";
import type { Tween } from "../entity/tweens";
import type { Entity } from "../entity/entity";
import { AUTOMATIC_STATES, statesNamed } from "./states";
import type { DataItem } from "../../model/rows/data-item";
import { itemOf } from "./item-of";
import { siblingValue } from "./sprite-values";

/** What states use of a sprite. */
interface Stateful extends Entity {
  ownStates: readonly string[];
  readonly item?: DataItem;
  readonly outer: Stateful | undefined;
  readonly passesStates: boolean;
  readonly isHidden: boolean;
  readonly transitionDuration: number;
  innerSprites(): Stateful[];
  switchState(name: string, on: boolean, duration?: number): Animation | undefined;
}

export const NO_STATES: readonly string[] = [];
const HIDDEN: Record<string, unknown> = { opacity: 0, visible: false };

/** What the strongest state in force says of a setting. */
export function statedValue(sprite: Stateful, key: string): unknown {
  if (!sprite.ownStates.length && !sprite.hasPart("states")) return undefined;
  for (const name of statesInForce(sprite)) {
    for (const { settings } of statesNamed(sprite, name)) {
      const value = siblingValue(sprite, key, sprite.coerceValue(key, settings[key]));
      if (value !== undefined) return value;
    }
    if (name === "hidden" && sprite.isHidden && key in HIDDEN) return HIDDEN[key];
  }
  return undefined;
}

/** Enters a state, and leaves any earlier one of the user's. `"default"` leaves them all. */
export function chooseState(sprite: Stateful, name: string): void {
  const automatic = AUTOMATIC_STATES.includes(name);
  const kept = sprite.ownStates.filter(
    (other) => name !== "default" && (automatic || AUTOMATIC_STATES.includes(other)),
  );
  enterStates(sprite, name === "default" ? kept : [...kept, name]);
}

/** Makes these the sprite's states, and moves it and its followers to their new values. */
export function enterStates(
  leader: Stateful,
  names: readonly string[],
  duration?: number,
): Animation | undefined {
  const before = leader.ownStates;
  const changed = [...before, ...names].filter(
    (name) => before.includes(name) !== names.includes(name),
  );
  const moves = followersOf(leader).map((sprite) => {
    const states = changed.flatMap((name) => statesNamed(sprite, name));
    const keys = states.flatMap((state) => Object.keys(state.settings));
    if (sprite === leader && changed.includes("hidden")) keys.push("opacity");
    const time =
      duration ??
      states.find((state) => state.transitionDuration !== undefined)?.transitionDuration;
    const tweens = [...new Set(keys)].map((key): Tween => ({
      key,
      from: sprite.unadaptedValue(key),
      to: undefined,
    }));
    return { sprite, tweens, time: time ?? sprite.transitionDuration };
  });
  leader.ownStates = ranked(names);
  if (itemOf(leader) || moves.some(({ tweens }) => tweens.length)) leader.invalidate("paint");

  let own: Animation | undefined;
  for (const { sprite, tweens, time } of moves) {
    for (const tween of tweens) {
      sprite.ownTweens?.release(tween.key);
      tween.to = sprite.unadaptedValue(tween.key);
    }
    if (!tweens.length || !time) continue;
    const animation = sprite.playTweens(tweens, time);
    if (sprite === leader) own = animation;
  }
  return own;
}

/** Leaves or enters the hidden state, and fires `shown` or `hidden` once that is done. */
export function reveal(sprite: Stateful, shown: boolean, duration?: number): Animation {
  const changes = sprite.isHidden === shown;
  const announce = (): void => {
    if (changes && sprite.isHidden !== shown) sprite.emit(shown ? "shown" : "hidden");
  };
  const fade = sprite.switchState("hidden", !shown, duration);
  void fade?.then(announce);
  const instant = new Animation(0, announce);
  if (!fade) instant.finish();
  return fade ?? instant;
}

/** Parts, and all that shows the same data item, share the states of the sprite around them. */
function leaderOf(sprite: Stateful): Stateful | undefined {
  const outer = sprite.item ? undefined : sprite.outer;
  return outer && (itemOf(outer) || outer.passesStates) ? outer : undefined;
}

function followersOf(sprite: Stateful): Stateful[] {
  return [
    sprite,
    ...sprite.innerSprites().flatMap((each) => (leaderOf(each) ? followersOf(each) : [])),
  ];
}

function statesInForce(sprite: Stateful): readonly string[] {
  const [own, leader] = [sprite.ownStates, leaderOf(sprite)];
  const shared = leader ? statesInForce(leader) : NO_STATES;
  if (!shared.length) return own;
  return own.length ? ranked([...own, ...shared]) : shared;
}

function ranked(names: readonly string[]): string[] {
  const rank = (name: string): number => AUTOMATIC_STATES.indexOf(name) >>> 0;
  return [...new Set(names)].sort((a, b) => rank(a) - rank(b));
}
