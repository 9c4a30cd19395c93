import { Label, Sprite } from "@ramify/core";
import { inherited, quote } from "@ramify/core/internal";
import { declare, override } from "../extend";

/** An escaped bracket, or a block with its body. */
const BLOCK = /\[\[|\]\]|\[([^[\]]*)\]/g;
const DECLARATION = /([a-z-]+)\s*:\s*([^\s;]+)\s*;?/gi;
/** The CSS properties that Ramify's markup has. */
const DRAWN = /^(fill|color|opacity|font-(size|family|weight|style)|text-(decoration|transform))$/;
/** CSS properties of text. A block such as `[unit: kg]` has none, and is printed. */
const CSS =
  /^(font|text|letter|word|line|baseline|vertical|white|stroke|fill|background|margin|padding)(-|$)/;
/** A block that is a style and changes nothing, so that its `[/]` closes it and no other. */
const NEUTRAL = "opacity:1";

/** A block's body, in the markup that Ramify reads. */
function translated(body: string, label: Label): string {
  const kept = body.replace(DECLARATION, (found, given: string, value: string) => {
    const name = given.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase();
    const scale = name === "font-size" && /^([\d.]+)(r?em|%|pt)$/.exec(value);
    if (scale) return `font-size:${pixelsOf(+scale[1]!, scale[2]!, label.fontSize)} `;
    // A size that was worked out from nothing is left out, as a browser would leave it.
    if (name === "font-size" && /^(NaN|undefined|Infinity|-)/.test(value)) return "";
    if (DRAWN.test(name)) return name + found.slice(given.length);
    if (!CSS.test(name)) return found;
    label.warn("unsupported", `The text style ${quote(name)} is not in @ramify/compat.`);
    return "";
  });
  return kept.trim() ? kept : NEUTRAL;
}

function pixelsOf(size: number, unit: string, fontSize: number): number {
  return size * { em: fontSize, rem: 16, "%": fontSize / 100, pt: 4 / 3 }[unit]!;
}

// A size may be CSS text. One in ems or percent is of the size around.
const { fontSize } = Sprite.prototype.properties;
const CSS_SIZE = /^\s*([\d.]+)(r?em|%|pt)\s*$/;
declare(Sprite, {
  fontSize: inherited(
    {
      ...fontSize!.kind,
      parse: (value) => (CSS_SIZE.test(`${value}`) ? `${value}` : fontSize!.kind.parse(value)),
    },
    fontSize!.fallback,
  ),
});
override(
  Sprite,
  (Base) =>
    class extends Base {
      override specifiedValue(key: string): unknown {
        const value = super.specifiedValue(key);
        const size = key === "fontSize" && typeof value === "string" && CSS_SIZE.exec(value);
        if (!size) return value;
        const outer = this.inheritedValue(key) ?? fontSize!.fallback;
        return pixelsOf(+size[1]!, size[2]!, outer as number);
      }
    },
);

override(
  Label,
  (Base) =>
    class extends Base {
      override readSetting(key: string): unknown {
        const value = super.readSetting(key);
        if (key !== "text" || typeof value !== "string" || !value.includes("[")) return value;
        return value.replace(BLOCK, (found, body?: string) =>
          body ? `[${translated(body, this)}]` : found,
        );
      }
    },
);
