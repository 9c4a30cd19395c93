import { colorBeyond, PALETTE } from "../../style/palette";
import { Entity } from "../entity/entity";
import * as kinds from "../../base/kinds";
import { alias, property, record } from "../entity/property";
import { quote } from "../../base/faults/wording";
import { parseColor, type Color, type ColorInput } from "../../base/color/color";
import { observed } from "../entity/observed";

/** The user's array is kept, so that `chart.update()` finds what was edited in place. */
const palette: kinds.Kind<unknown[]> = {
  expects: kinds.arrayOf(kinds.color).expects,
  parse: (value) => (Array.isArray(value) ? value : parseColor(value) && [value]),
};

/** Hands out automatic colours. */
export class ColorSet extends Entity {
  static override readonly typeName: string = "ColorSet";

  /** The palette. Default: the theme's. A single colour counts as a list of one. It may be edited in place. */
  @property(palette, PALETTE)
  get list(): Color[] {
    const given = this.readSetting("list") as unknown[];
    if (this.editable?.given !== given) {
      const colors: Color[] = [];
      const view = observed(colors, () => (this.list = editable.given = [...colors]));
      const editable = (this.editable = { given, colors, view });
    }
    const { colors, view } = this.editable!;
    colors.length = given.length;
    given.forEach((_, index) => (colors[index] = this.colorAt(given, index)));
    return view;
  }
  set list(value: ColorInput | readonly ColorInput[] | undefined) {
    this.writeSetting("list", value);
  }
  /** A second name for `list`. */
  @alias("list") declare colors: ColorInput | readonly ColorInput[];
  /** The nth colour handed out is entry n × step. Default 1. */
  @property(kinds.between(1, 1000), 1) declare step: number;
  /** Starts the list again at its end, instead of generating more colours. Default `false`. */
  @property(kinds.flag, false) declare reuse: boolean;
  /** `false` stops at the end of the list, so further nodes get its last colour. Default `true`. */
  @property(kinds.flag, true) declare wrap: boolean;

  /** Pins the colours of some categories of `colorBy`, or else of top-level nodes, such as `{ Loss: "#b04a42" }`. Default: none. */
  @record("paint") declare map: Record<string, ColorInput | undefined>;

  /** The order in which categories were first asked for. */
  private readonly numbers = new Map<string, number>();
  /** What `list` last gave. Edits go to a copy, since a theme's array serves other charts too. */
  declare private editable?: { given: unknown[]; colors: Color[]; view: Color[] };
  declare private generated?: { after: Color; colors: Color[] };

  /** A category's colour: the pinned one, or else the next that is free. It is the same from then on. */
  colorOf(category: string): Color {
    const { numbers } = this;
    const pins = this.pins();
    const pinned = pins.get(category.normalize());
    if (pinned) return pinned;
    if (!numbers.has(category)) numbers.set(category, numbers.size);
    let n = numbers.get(category)!;
    // A colour of the palette that is pinned to another category is passed over.
    const taken = new Set([...pins.values()].map(String));
    for (let i = 0; taken.size && i <= n; i++) if (taken.delete(`${this.getIndex(i)}`)) n++;
    return this.getIndex(n);
  }

  /** The nth colour handed out, from 0. It is the same on every run. */
  getIndex(n: number): Color {
    const list = this.entries;
    const index = Math.floor(n * this.step);
    if (index < list.length || this.reuse) return this.colorAt(list, index % list.length);
    if (!this.wrap) return this.colorAt(list, list.length - 1);
    // Counted in colours handed out, so that neighbours alternate whatever the step.
    const last = Math.floor((list.length - 1) / this.step);
    const after = this.colorAt(list, Math.floor(last * this.step));
    if (this.generated?.after !== after) this.generated = { after, colors: [] };
    return (this.generated.colors[n - last] ??= colorBeyond(after, n - last));
  }

  /** @internal The colours of the list, or the default ones while it is empty. */
  get palette(): readonly Color[] {
    return this.entries.map((_, index, all) => this.colorAt(all, index));
  }

  /** @internal The colours of `map`, by name. */
  pins(): Map<string, Color> {
    const pins = new Map<string, Color>();
    for (const [name, given] of Object.entries(this.map)) {
      const pin = parseColor(given);
      if (pin) pins.set(name.normalize(), pin);
      else if (given != null) this.refuse(`map.${name}`, given);
    }
    return pins;
  }

  private refuse(key: string, value: unknown): void {
    const fault = `colors.${key} is ${quote(value)} and was ignored.`;
    this.warn("bad-setting", `${fault} Expected ${kinds.color.expects}.`);
  }

  private get entries(): readonly unknown[] {
    const given = this.readSetting("list") as unknown[];
    return given.length ? given : PALETTE;
  }

  /** @internal An entry that is no colour gives way to the default palette's, so the others keep their place. */
  protected colorAt(list: readonly unknown[], index: number): Color {
    const found = parseColor(list[index]);
    if (!found && list[index] != null) this.refuse(`list.${index}`, list[index]);
    return found ?? PALETTE[index % PALETTE.length]!;
  }
}
