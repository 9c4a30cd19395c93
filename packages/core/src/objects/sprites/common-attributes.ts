import { round } from "../../base/geometry/outlines";
import { transformText, type Transform } from "../../base/geometry/transform";
import type { Attributes, Mark } from "../../output/marks/mark";
import { plainText } from "../../text/markup/markup";
import { fillTemplate } from "../../text/markup/placeholders";
import type { SpriteSettings } from "./sprite-settings";

type Named = SpriteSettings & Parameters<typeof fillTemplate>[1];

/** Adds to a new mark its place, its name and the common attributes. */
export function dressMark(mark: Mark, sprite: Named, placement: Transform): Mark {
  const name = readerNameOf(sprite);
  mark.attrs.transform = transformText(placement);
  addCommonAttributes(sprite, mark.attrs);
  if (name !== undefined) mark.attrs["aria-label"] = name;
  return mark;
}

/** A sprite's `readerTitle` as plain text, with its placeholders filled in. */
export function readerNameOf(sprite: Named): string | undefined {
  const { readerTitle } = sprite;
  return readerTitle ? plainText(fillTemplate(readerTitle, sprite)) : undefined;
}

/** Adds what all sprites' marks have, apart from their place and their name. */
export function addCommonAttributes(sprite: SpriteSettings, attrs: Attributes): Attributes {
  const { opacity, className } = sprite;
  if (opacity < 1) attrs.opacity = round(opacity);
  if (className) attrs.class = attrs.class ? `${attrs.class} ${className}` : className;
  attrs.cursor = sprite.cursor;
  attrs.role = sprite.role;
  if (sprite.focusable) attrs.tabindex ??= 0;
  if (!sprite.interactionsEnabled) attrs["pointer-events"] = "none";
  return attrs;
}

/** A mark inside one group for each filter. */
export function withFilters(mark: Mark, filters: readonly { toMark(): Mark }[], key: object): Mark {
  return filters.reduce<Mark>(
    (inside, filter) => ({ tag: "g", attrs: { filter: filter.toMark() }, children: [inside], key }),
    mark,
  );
}

/** Whether a sprite is one that the keyboard or a screen reader can tell from the others. */
export function isNamed(sprite: SpriteSettings): boolean {
  return sprite.focusable || !!sprite.readerTitle;
}

/** Whether a sprite lies anywhere but where its chart's layout puts it. */
export function isDisplaced({ dx, dy, rotation, scale, zIndex }: SpriteSettings): boolean {
  return !!(dx || dy || rotation || zIndex) || scale !== 1;
}
