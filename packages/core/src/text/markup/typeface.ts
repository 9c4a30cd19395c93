import type { Font } from "../../output/host/host";
import type { Typeface } from "./text-layout";

/** Gives what measures texts in a font. */
export type Rulers = (font: Font) => (text: string) => number;

/** Measures runs in a font, with whatever their styles change of it. */
export function typefaceOf(font: Font, rulerFor: Rulers): Typeface {
  const plain = rulerFor(font);
  const rulers = new Map<string, typeof plain>();
  return {
    fontSize: font.size,
    measure(text, style) {
      const {
        "font-size": size,
        "font-family": family,
        "font-weight": weight,
        "font-style": slant,
      } = style;
      if ((size ?? family ?? weight ?? slant) === undefined) return plain(text);
      // Most styles change the weight alone, which then needs no key to be built.
      const key =
        (size ?? family ?? slant) === undefined ? weight! : `${size} ${weight} ${slant} ${family}`;
      let ruler = rulers.get(key);
      if (!ruler) {
        ruler = rulerFor({
          size: size ?? font.size,
          family: family ?? font.family,
          weight: `${weight ?? font.weight}`,
          style: slant ?? font.style,
        });
        rulers.set(key, ruler);
      }
      return ruler(text);
    },
  };
}
