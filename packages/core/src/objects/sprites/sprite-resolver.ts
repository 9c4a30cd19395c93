import type { Animation } from "../../base/animation/animation";
import type { DataItem } from "../../model/rows/data-item";
import { boundValue } from "./bindings";
import { currentPass } from "./drawing";
import { enterStates, NO_STATES, statedValue } from "./state-stack";
import { isSameValue, Resolver } from "../entity/resolver";
import type { Sprite } from "./sprite";
import { themeValue } from "../entity/theme";
import { themesIn } from "../scene/surroundings";
import type { Registration } from "../adapters/registration";

/** The settings that all elements of a template have alike, each looked up once. It is good until one changes. */
export interface Constants {
  /** The keys that are left out, since they may differ by item. */
  varying: ReadonlySet<string>;
  values: Map<string, unknown>;
  callbacks: readonly Registration[];
}

/** What the adapters of one key made of a value, and all that they could have gone by. */
interface Adapted {
  pass: object;
  styledAt: number;
  states: readonly string[];
  input: unknown;
  output: unknown;
}

/** A sprite's settings also come from its states, its data row and the sprites around it. */
export class SpriteResolver extends Resolver {
  declare readonly entity: Sprite;

  /** The states that the sprite itself is in, strongest first. */
  ownStates = NO_STATES;

  /** Set while the sprite has no settings of its own, and is read as one of many alike. */
  constants?: Constants;
  /** Whether one of the sprite's adapters is running. */
  isAdapting = false;

  private adapted?: Map<string, Adapted>;

  /** Whether the sprite has `constants`, and no setting but the fill is given by item. */
  get isUniform(): boolean {
    return this.constants?.varying.size === 1;
  }

  protected override given(key: string): unknown {
    const { constants } = this;
    if (!constants || constants.varying.has(key)) return super.given(key);
    const known = constants.values.get(key);
    if (known !== undefined || constants.values.has(key)) return known;
    const value = super.given(key);
    constants.values.set(key, value);
    return value;
  }

  override callbacks(): readonly Registration[] {
    return this.constants?.callbacks ?? super.callbacks();
  }

  /** While a picture is drawn, an item's adapters run once, however often drawing asks for their key. */
  protected override runCallbacks(
    entries: readonly Registration[],
    key: string,
    input: unknown,
  ): unknown {
    const { entity, ownStates: states, isAdapting } = this;
    const pass = entity.datum && currentPass();
    const known = pass && this.adapted?.get(key);
    const isKnown =
      known?.pass === pass &&
      known?.styledAt === entity.figure.styledAt &&
      (known.states === states || !(known.states.length + states.length)) &&
      isSameValue(known.input, input);
    if (isKnown) return known.output;
    this.isAdapting = true;
    const output = super.runCallbacks(entries, key, input);
    this.isAdapting = isAdapting;
    // Inside another adapter, this one may have been shown that one's value unadapted.
    if (pass && !isAdapting) {
      const { styledAt } = entity.figure;
      (this.adapted ??= new Map()).set(key, { pass, styledAt, states, input, output });
    }
    return output;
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

  /** The value that data and templates give an item, before its element's own values and states. */
  assigned(key: string, item = this.entity.datum): unknown {
    const { entity } = this;
    let value = item && (boundValue(entity, item.row, key) ?? this.fromData(key, item));
    for (let each = entity.basis; each && value === undefined; each = each.basis) {
      const { tweens, overrides } = each.resolver;
      value = tweens?.valueOf(key) ?? overrides?.get(key);
      value &&= this.select(key, value, item);
    }
    return value;
  }

  /** What the chart reads from the data for this setting, such as a heat rule's result. */
  fromData(_key: string, _item: DataItem): unknown {
    return undefined;
  }

  /** From an array of colours, the entry for an item's place among its siblings. */
  select(key: string, value: unknown, given?: DataItem): unknown {
    if (!Array.isArray(value) || !this.entity.properties[key]?.kind.perSibling) return value;
    const item = given ?? this.entity.datum;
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
