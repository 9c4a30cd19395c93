import type { Animation } from "../../settings/animation/animation";
import { boundValue } from "./bindings";
import { enterStates, NO_STATES, statedValue } from "./state-stack";
import { Resolver } from "../../settings/entity/resolver";
import type { Sprite } from "./sprite";
import { themeValue } from "../../settings/entity/theme";
import { themesIn } from "../surroundings";
import type { Registration } from "../../settings/adapters/registration";

/** A sprite's settings also come from its states, its data row and the sprites around it. */
export class SpriteResolver extends Resolver {
  declare readonly entity: Sprite;

  /** The states that the sprite itself is in, strongest first. */
  ownStates = NO_STATES;

  private fixed?: {
    varying: ReadonlySet<string>;
    values: Map<string, unknown>;
    callbacks: readonly Registration[];
  };

  /** For a probe, which lives only until a setting changes: looks up each setting once, but for those that differ by item. */
  fix(varying: ReadonlySet<string>): void {
    this.fixed = { varying, values: new Map(), callbacks: this.callbacks() };
  }

  get isFixed(): boolean {
    return !!this.fixed;
  }

  /** Whether this is a probe, and no setting but the fill is given by item. */
  get isUniform(): boolean {
    return this.fixed?.varying.size === 1;
  }

  protected override given(key: string): unknown {
    const { fixed } = this;
    if (!fixed || fixed.varying.has(key)) return super.given(key);
    const known = fixed.values.get(key);
    if (known !== undefined || fixed.values.has(key)) return known;
    const value = super.given(key);
    fixed.values.set(key, value);
    return value;
  }

  override callbacks(): readonly Registration[] {
    return this.fixed?.callbacks ?? super.callbacks();
  }

  switchState(name: string, on: boolean, duration?: number): Animation | undefined {
    if (on === this.ownStates.includes(name)) return undefined;
    const others = this.ownStates.filter((other) => other !== name);
    return enterStates(this.entity, on ? [...others, name] : others, duration);
  }

  /** Whether the sprites inside share this one's states, though it has no data item. */
  get passesStates(): boolean {
    return false;
  }

  override configured(key: string): unknown {
    const own = this.overrides?.get(key);
    return statedValue(this.entity, key) ?? (own && this.select(key, own)) ?? this.assigned(key);
  }

  /** The value from data and templates, before the element's own values and states. */
  assigned(key: string): unknown {
    const { entity } = this;
    const item = entity.datum;
    let value = item && (boundValue(entity, item.row, key) ?? this.fromData(key));
    for (let each = entity.basis; each && value === undefined; each = each.basis) {
      const { tweens, overrides } = each.resolver;
      value = tweens?.valueOf(key) ?? overrides?.get(key);
      value &&= this.select(key, value);
    }
    return value;
  }

  /** What the chart reads from the data for this setting, such as a heat rule's result. */
  fromData(_key: string): unknown {
    return undefined;
  }

  /** From an array of colours, the entry for this element's place among its siblings. */
  select(key: string, value: unknown): unknown {
    if (!Array.isArray(value) || !this.entity.properties[key]?.kind.perSibling) return value;
    const item = this.entity.datum;
    if (!item) return value;
    const entry = this.coerce(key, value[item.index % value.length]);
    return Array.isArray(entry) ? undefined : entry;
  }

  /** What the sprites inside inherit. Many elements ask a container, so it remembers. */
  passDown(key: string): unknown {
    const known = this.entity.item ? undefined : this.entity.figure.passedDown;
    if (known?.has(key)) return known.get(key);
    const value = this.adapt(key, this.specified(key), true);
    known?.set(key, value);
    return value;
  }

  /** What passes down to the sprite. The outermost one, such as a legend's own container, looks as a chart would. */
  inherited(key: string): unknown {
    const { figure, outer } = this.entity;
    if (!figure.ownScene) return this.select(key, outer?.resolver.passDown(key));
    const themes = themesIn(this.activeThemes, figure.ownScene.environment);
    return this.coerce(key, themeValue(themes, { typeName: "Chart" }, key));
  }
}
