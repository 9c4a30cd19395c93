import { extend, adopt, override, type Untyped } from "../extend";
import {
  Entity,
  runAdapters,
  statesNamed,
  SpriteState,
  States,
  withFilters,
  itemOf,
  type Mark,
} from "@ramify/core/internal";
import { Sprite } from "@ramify/core";
import { seen } from "../items/views";

/** A state's adapters and filters. They are kept on a sprite that is never drawn. */
const extras = new WeakMap<object, Sprite>();
/** Few programs have any, and every read of a setting asks. */
let hasExtras = false;
const owners = new WeakMap<object, Entity>();

function extrasOf(state: object): Sprite {
  hasExtras = true;
  if (!extras.has(state))
    extras.set(
      state,
      Object.assign(adopt(new Sprite()), { isModel: true, owner: owners.get(state) }),
    );
  return extras.get(state)!;
}

/** Those of the states that a sprite is in, or shares with its node. */
function extrasInForce(sprite: Sprite): Sprite[] {
  if (!hasExtras) return [];
  let leader: Sprite | undefined = sprite;
  while (leader && !leader.item && !leader.ownStates.length && itemOf(leader))
    leader = leader.outer;
  const names = leader?.ownStates;
  return names?.length
    ? names.flatMap((name) => statesNamed(sprite, name).flatMap((state) => extras.get(state) ?? []))
    : [];
}

override(
  States,
  (Base) =>
    class extends Base {
      override create(name: string): Untyped {
        const state = adopt(super.create(name));
        owners.set(state, this.owner!);
        return state;
      }
    },
);
extend(States, {
  hasKey(name: string): boolean {
    return !!this.getKey(name);
  },
});
extend(SpriteState, {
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

override(
  Sprite,
  (Base) =>
    class extends Base {
      override specifiedValue(key: string): unknown {
        const value = super.specifiedValue(key);
        const adapter = extrasInForce(this).find((each) => each.adapter.isEnabled(key))?.adapter;
        if (!adapter) return value;
        // The callback's target is the sprite, and not what holds the state's adapters.
        const input = seen(value ?? this.properties[key]?.fallback);
        return this.coerceValue(key, runAdapters(adapter.entries, this, key, input)) ?? value;
      }

      protected override withEffects(mark: Mark): Mark {
        const filters = extrasInForce(this).flatMap((each) => each.filters.entries);
        return withFilters(super.withEffects(mark), filters, this);
      }
    },
);

/** Milliseconds that a chart takes to fade in, unless its default state says otherwise. */
const FADE = 600;

/** Brings a sprite from the opacity of its hidden state to its own. */
export function fadeIn(sprite: Sprite): void {
  const from = statesNamed(sprite, "hidden")[0]?.settings.opacity;
  const duration = statesNamed(sprite, "default")[0]?.transitionDuration ?? FADE;
  if (from !== undefined && !sprite.isDisposed())
    sprite.animate({ property: "opacity", from, to: sprite.opacity }, duration);
}
