import { around, extend } from "../extend";
import { Entity, group, runAdapters, statesNamed, type Mark } from "@ramify/core/internal";
import { Sprite } from "@ramify/core";

/** A state's adapters and filters. They are kept on a sprite that is never drawn. */
const extras = new WeakMap<object, Sprite>();
const owners = new WeakMap<object, Entity>();

function extrasOf(state: object): Sprite {
  if (!extras.has(state))
    extras.set(state, Object.assign(new Sprite(), { isModel: true, owner: owners.get(state) }));
  return extras.get(state)!;
}

/** Those of the states that a sprite is in, or shares with its node. */
function extrasInForce(sprite: Sprite): Sprite[] {
  let leader: Sprite | undefined = sprite;
  while (leader && !leader.item && !leader.ownStates.length && leader.datum) leader = leader.outer;
  const names = leader?.ownStates;
  return names?.length
    ? names.flatMap((name) => statesNamed(sprite, name).flatMap((state) => extras.get(state) ?? []))
    : [];
}

const sample = new Sprite().states;
const [States, SpriteState] = [sample, sample.create("hover")].map((each) => each.constructor);

around(States!, "create", (self, inner) => {
  const state = inner();
  owners.set(state, self.owner);
  return state;
});
extend(States!, {
  hasKey(name: string): boolean {
    return !!this.getKey(name);
  },
});
extend(SpriteState!, {
  get sprite(): unknown {
    return owners.get(this);
  },
  get adapter(): unknown {
    return extrasOf(this).adapter;
  },
  get filters(): unknown {
    return extrasOf(this).filters;
  },
});

extend(Sprite, {
  get hiddenState(): unknown {
    return this.states.create("hidden");
  },
  get defaultState(): unknown {
    return this.states.create("default");
  },
  get hoverState(): unknown {
    return this.states.create("hover");
  },
  get isDown(): boolean {
    return this.ownStates.includes("down");
  },
  get isHiding(): boolean {
    return this.isHidden && !!this.ownTweens?.active;
  },
  applyCurrentState(): void {
    this.invalidate("paint");
  },
  appear(): void {
    fadeIn(this);
  },
});

around(Sprite, "specifiedValue", (self, inner, key: string) => {
  const value = inner();
  const adapter = extrasInForce(self).find((each) => each.adapter.isEnabled(key))?.adapter;
  if (!adapter) return value;
  // The callback's target is the sprite, and not what holds the state's adapters.
  const adapted = runAdapters(adapter.entries, self, key, value ?? self.properties[key]?.fallback);
  return self.coerceValue(key, adapted) ?? value;
});

around(Sprite, "finish", (self, inner) => {
  const filters = extrasInForce(self).flatMap((each) => each.filters.entries);
  const mark: Mark | undefined = inner();
  return (
    mark &&
    filters.reduce<Mark>(
      (inside, filter) => ({ ...group([inside], { filter: filter.toMark() }), key: self }),
      mark,
    )
  );
});

/** Milliseconds that a chart takes to fade in, unless its default state says otherwise. */
const FADE = 600;

/** Brings a sprite from the opacity of its hidden state to its own. */
export function fadeIn(sprite: Sprite): void {
  const from = statesNamed(sprite, "hidden")[0]?.settings.opacity;
  const duration = statesNamed(sprite, "default")[0]?.transitionDuration ?? FADE;
  if (from !== undefined && !sprite.isDisposed())
    sprite.animate({ property: "opacity", from, to: sprite.opacity }, duration);
}
