import { Sprite, Tooltip } from "@ramify/core";
import {
  centerOf,
  kinds,
  pathOf,
  PlainMark,
  property,
  tooltipOn,
  type Mark,
} from "@ramify/core/internal";
import { attached, declare, drawAlone, override, type Open } from "../extend";
import { warnOfLack } from "../no-effect";

declare(Sprite, {
  alwaysShowTooltip: property(kinds.flag, false),
  showTooltipOn: property(kinds.oneOf("hover", "always", "hit"), "hover"),
});

function isPinned(sprite: Open<Sprite>): boolean {
  const { alwaysShowTooltip, showTooltipOn } = sprite;
  if (showTooltipOn === "hit") warnOfLack(sprite, 'showTooltipOn = "hit"');
  return alwaysShowTooltip || showTooltipOn === "always";
}

drawAlone(Sprite, isPinned);

/** The scenes in which some sprite has asked, so that no other is searched. */
const scenes = new WeakSet<object>();
const pinned = new WeakSet<Tooltip>();

function* spritesIn(mark: Mark): Generator<Sprite> {
  if (!(mark instanceof PlainMark) && mark.target instanceof Sprite) yield mark.target;
  for (const child of mark.children ?? []) yield* spritesIn(child);
}

function drawPinned(source: Open<Sprite>): Mark | undefined {
  const scene = source.scene!;
  if (source.tooltipHTML) warnOfLack(source, "alwaysShowTooltip with tooltipHTML");
  if (source.tooltipHTML || !source.tooltipText) return undefined;
  const shared = tooltipOn(pathOf(source)) ?? (source.tooltip as Tooltip);
  const tooltip = attached(source, "pinned tooltip", () => shared.instantiate());
  tooltip.owner = scene.root;
  pinned.add(tooltip);
  const { width, height } = scene.environment;
  const mark = tooltip.drawFor(source, centerOf(source.bounds), {
    x: 0,
    y: 0,
    width,
    height,
  });
  // It belongs to the picture, and so to an export too.
  return mark && { ...mark, transient: false };
}

override(
  Sprite,
  (Base) =>
    class extends Base {
      protected override withEffects(plain: Mark): Mark {
        const mark = super.withEffects(plain);
        if (isPinned(this) && this.scene) scenes.add(this.scene);
        if (!this.ownScene || !scenes.has(this.ownScene)) return mark;
        const tooltips = [...new Set(spritesIn(mark))].filter(isPinned).map(drawPinned);
        return {
          ...mark,
          children: [...(mark.children ?? []), ...tooltips.filter((each) => !!each)],
        };
      }
    },
);

override(
  Tooltip,
  (Base) =>
    class extends Base {
      /** The pointer brings up no second one. */
      override drawFor(...args: Parameters<Tooltip["drawFor"]>): Mark | undefined {
        return isPinned(args[0]) && !pinned.has(this) ? undefined : super.drawFor(...args);
      }
    },
);
