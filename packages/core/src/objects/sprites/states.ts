import { warnUnknown, configEntries } from "../entity/config";
import { Entity } from "../entity/entity";
import { observed } from "../entity/observed";
import type { Settings } from "../entity/setting-types";
import type { ConfigPath } from "../entity/configurable";
import { configureState } from "./states-config";

/** The states that apply by themselves, strongest first. All outrank one chosen with `setState`. */
export const AUTOMATIC_STATES = ["hidden", "down", "focus", "hover", "active"];

/** Settings that hold while a sprite is in one state. */
export class SpriteState<Target = unknown> {
  /** Milliseconds to enter and leave the state. Default: the sprite's `transitionDuration`. */
  transitionDuration?: number;
  /** @internal */
  readonly settings: Record<string, unknown> = Object.create(null);
  private readonly view: Record<string, unknown>;

  /** @internal */
  constructor(states: Entity, name: string) {
    const sprite = (): Entity => states.owner!;
    // The default state is the sprite's own settings under another name.
    this.view =
      name === "default"
        ? new Proxy(this.settings, {
            get: (_, key: string) => sprite().offeredValue(key),
            set: (_, key: string, value) => !!sprite().set(key as never, value as never),
          })
        : observed(this.settings, (key) => {
            if (!sprite().properties[key]) warnUnknown(sprite(), ["states", name, key]);
            states.invalidate("paint");
          });
  }

  /** The state's settings. Edit them in place, or assign several at once. */
  get properties(): Settings<Target> {
    return this.view as Settings<Target>;
  }
  set properties(settings: Settings<Target>) {
    Object.assign(this.view, settings);
  }
}

/** A sprite's states by name. Each adds to the template's state of the same name. */
export class States<Target = unknown> extends Entity {
  static override readonly typeName: string = "States";

  /** The sprite that the states are for, for the compiler only. */
  declare readonly "~target": Target;
  /** @internal */
  readonly byName = new Map<string, SpriteState>();

  /** The state of this name, made if there is none yet. */
  create<T>(this: States<T>, name: string): SpriteState<T> {
    if (!this.byName.has(name)) {
      this.byName.set(name, new SpriteState(this, name));
      this.invalidate("paint");
    }
    return this.byName.get(name) as SpriteState<T>;
  }

  /** The state of this name, if the sprite or a template of it has one. */
  getKey<T>(this: States<T>, name: string): SpriteState<T> | undefined {
    return name === "default" || statesNamed(this.owner, name).length
      ? this.create(name)
      : undefined;
  }

  /** Drops the sprite's own state of this name. */
  removeKey(name: string): void {
    this.byName.delete(name);
    this.invalidate("paint");
  }

  /** @internal */
  override get isCustomized(): boolean {
    return this.byName.size > 0;
  }

  /** @internal */
  override applyConfig(config: unknown, path: ConfigPath): void {
    for (const [name, settings] of configEntries(this, config, path))
      configureState(this, this.create(name), settings, [...path, name]);
  }
}

/** A sprite's own state of a name, and then its templates'. */
export function statesNamed(sprite: Entity | undefined, name: string): SpriteState[] {
  const found: SpriteState[] = [];
  for (let each = sprite; each; each = each.basis) {
    const state = (each.ownParts?.get("states") as States | undefined)?.byName.get(name);
    if (state) found.push(state);
  }
  return found;
}
