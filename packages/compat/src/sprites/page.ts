import { Sprite } from "@ramify/core";
import { attached, extend, override, type Open } from "../extend";
import { conventions } from "../new-objects";
import { BrowserHost } from "@ramify/core/internal";

/** The font of a chart's element. It is read again whenever the chart's surroundings change. */
function pageFontOf({ scene, htmlContainer }: Open<Sprite>): Record<string, unknown> | undefined {
  const view: Window | undefined = htmlContainer?.ownerDocument?.defaultView;
  if (!view) return undefined;
  return attached(scene!.environment, "font", () => {
    const { fontSize, fontFamily, fontWeight, fontStyle } = view.getComputedStyle(htmlContainer);
    const chosen = (value: string): unknown => (/^(normal|400|)$/.test(value) ? undefined : value);
    return {
      fontSize: (fontSize.endsWith("px") && parseFloat(fontSize)) || undefined,
      fontFamily: chosen(fontFamily),
      fontWeight: chosen(fontWeight),
      fontStyle: chosen(fontStyle),
    };
  });
}

override(
  Sprite,
  (Base) =>
    class extends Base {
      /** All text inherits the page's font, that of titles, legends and breadcrumbs too. */
      override inheritedValue(key: string): unknown {
        const value = super.inheritedValue(key);
        return (
          value ?? (this.ownScene && key.startsWith("font") ? pageFontOf(this)?.[key] : undefined)
        );
      }
    },
);
conventions.push((object) => {
  if (object instanceof Sprite) object.preset({ fontSize: undefined, fontWeight: undefined });
});

extend(Sprite, {
  /** The SVG element that the sprite was last drawn as. A chart has one from the start. */
  get dom(): SVGElement | undefined {
    const host = this.scene?.host;
    if (!(host instanceof BrowserHost)) return undefined;
    const { svg, patcher } = host;
    if (this.ownScene) return svg;
    const elements = [...svg.querySelectorAll<SVGElement>("*")];
    return elements.find((element) => patcher.targetAt(element) === this);
  },
});
