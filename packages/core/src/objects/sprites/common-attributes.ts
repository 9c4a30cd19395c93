import { round } from "../../base/geometry/outlines";
import type { Attributes, Mark } from "../../output/marks/mark";

/** The settings that every sprite's mark shows. */
interface Common {
  readonly opacity: number;
  readonly className: string | undefined;
  readonly cursor: string | undefined;
  readonly role: string | undefined;
  readonly readerTitle: string | undefined;
  readonly focusable: boolean;
  readonly interactionsEnabled: boolean;
}

type Displacement = Readonly<Record<"dx" | "dy" | "rotation" | "scale" | "zIndex", number>>;

/** Adds what all sprites' marks have, apart from their place and their name. */
export function addCommonAttributes(sprite: Common, attrs: Attributes): Attributes {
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
export function isNamed(sprite: Common): boolean {
  return sprite.focusable || !!sprite.readerTitle;
}

/** Whether a sprite lies anywhere but where its chart's layout puts it. */
export function isDisplaced({ dx, dy, rotation, scale, zIndex }: Displacement): boolean {
  return !!(dx || dy || rotation || zIndex) || scale !== 1;
}
