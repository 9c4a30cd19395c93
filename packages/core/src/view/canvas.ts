import { color, parseColor, type Color } from "../base/color/color";
import { readableOn } from "../base/color/contrast";
import { quote } from "../base/faults/wording";
import * as kinds from "../base/kinds";
import type { LabelLook } from "../draw/labels/fit-label";
import type { Styles } from "../draw/styles";
import type { DataItem } from "../model/rows/data-item";
import type { Screen } from "../pipeline/screen";
import { coatAttributes, type Coat } from "../style/paint";
import { PALETTE, paletteOf } from "../style/palette";
import type { Values } from "../style/presets";
import { dark } from "../style/themes/dark";
import { editorial } from "../style/themes/editorial";
import { parseMarkup, type Run } from "../text/markup/markup";
import { typefaceOf } from "../text/markup/typeface";
import type { Channel } from "./options";
import { wordingOf, type Wording } from "./wording";

/** The options of a `draw…` function that say how it looks, once they are checked. */
export interface LookOptions {
  fill: Channel<DataItem, Color> | undefined;
  label: Channel<DataItem, string | false> | undefined;
  tooltip: Channel<DataItem, string | false | Node> | undefined;
  format: ((value: number) => string) | undefined;
  dark: boolean | "auto";
  onClick: unknown;
}

/** What the styles of any `draw…` function are made from. It is good until an option or the page changes. */
export interface Canvas extends Styles {
  readonly screen: Screen;
  readonly words: Wording;
  readonly isDark: boolean;
  /** What the system's forced colours ask of every item's outline. */
  readonly forced: Partial<Coat> | undefined;
  /** The colour that the option `fill` gives an item, if any. */
  fillOf(item: DataItem): Color | undefined;
  /** The look of a label with some settings, in a colour that can be read on `ground`. */
  labelLook(settings: Values, ground?: Color): LabelLook;
  /** What an item's label says: as the option `label` has it, or else as `template` does. */
  labelRuns(item: DataItem, template: string, caption?: string): readonly Run[];
}

export interface CanvasSettings {
  screen: Screen;
  options: LookOptions;
  /** The order in which categories were first asked for. */
  numbers: Map<string, number>;
  unit: Parameters<typeof wordingOf>[0]["unit"];
  warn(code: string, message: string, subject?: string): void;
}

/** What the editorial theme gives to a class, named with its base classes, nearest first. */
export function themed(...names: string[]): Values {
  return Object.assign({}, ...names.toReversed().map((name) => editorial[name]));
}

/** Text that is the user's own, and so no markup. */
export function runsOfText(text: unknown): Run[] {
  return text === false ? [] : parseMarkup("{}", () => ({ text: `${text}` }));
}

/** A function of the user's, called once for each item. One that throws costs its answer, and is logged once. */
export function perItem<T>(of: (item: DataItem) => T): (item: DataItem) => T | undefined {
  const known = new Map<DataItem, T | undefined>();
  let hasFailed = false;
  return (item) => {
    if (known.has(item)) return known.get(item);
    // It may ask for the very thing that it gives, as `fill` does through `item.color`.
    known.set(item, undefined);
    try {
      known.set(item, of(item));
    } catch (error) {
      if (!hasFailed) console.error(error);
      hasFailed = true;
    }
    return known.get(item);
  };
}

export function canvasOf({ screen, options, numbers, unit, warn }: CanvasSettings): Canvas {
  const { rtl, forcedSurface, fontFamily } = screen.environment;
  const { fill, label, format } = options;
  const isDark = options.dark === "auto" ? !!screen.environment.dark : options.dark;
  const surface = color(forcedSurface ?? (isDark ? (dark.Chart!.surfaceColor as string) : "#fff"));
  const colors = isDark ? (dark.ColorSet!.list as number[]).map((bits) => color(bits)) : PALETTE;
  const words = wordingOf({ format, rtl, unit, warn });
  const colorIn = (given: unknown): Color | undefined => {
    const parsed = parseColor(given);
    if (!parsed && given != null)
      warn("bad-setting", `fill gave ${quote(given)}. Expected ${kinds.color.expects}.`, "fill");
    return parsed;
  };
  const textOf = typeof label === "function" ? perItem(label) : undefined;
  return {
    ...{ screen, words, rtl, isDark, surface, backdrop: surface },
    palette: paletteOf(colors, numbers),
    forced: forcedSurface ? { stroke: `${readableOn(surface)}`, strokeOpacity: 1 } : undefined,
    fillOf: typeof fill === "function" ? perItem((item) => colorIn(fill(item))) : () => fill,
    labelRuns(item, template, caption) {
      const own = textOf?.(item) ?? (label === false ? label : undefined);
      if (own !== undefined) return runsOfText(own);
      return words.fill(typeof label === "string" ? label : template, item, "short", caption);
    },
    labelLook(settings, ground = surface) {
      const all = { ...LABEL, ...settings };
      const { fontSize, fontWeight, className, cursor, role } = all;
      const font = { size: fontSize, family: fontFamily, weight: `${fontWeight ?? "normal"}` };
      const attrs = {
        ...coatAttributes({ fill: `${readableOn(ground)}`, ...all }),
        ...{ "font-size": fontSize, "font-weight": fontWeight, class: className, cursor, role },
        "pointer-events": all.interactionsEnabled ? undefined : "none",
      };
      return { ...all, face: typefaceOf({ ...font, style: "normal" }, screen.ruler), rtl, attrs };
    },
  };
}

/** A label with no settings. */
const LABEL = {
  ...{ text: "", fontSize: 12, minFontSize: undefined, maxFontSize: undefined, minCharacters: 3 },
  ...{ wrap: false, truncate: false, hideOversized: false, splitWords: false, joinLines: false },
  ...{ textAlign: undefined, rotation: undefined, align: "none", valign: "none", dx: 0, dy: 0 },
  ...{ fillOpacity: 1, stroke: undefined, strokeWidth: 1, strokeOpacity: 1 },
  ...{ fontWeight: undefined, className: undefined, cursor: undefined, role: undefined },
  interactionsEnabled: true,
};
