import type { Block } from "../draw/frame/block";
import { CHANGE_KEY_FONT, changeKey } from "../draw/frame/change-key";
import { percentText } from "./items/changes";
import type { Pipeline } from "./pipeline";

/** The legend of `colorByChange`, for a chart that has it. */
export function changeLegend(
  pipeline: Pipeline,
  width: number,
  fontFamily?: string,
): Block | undefined {
  const { screen, words, itemView } = pipeline;
  const { scale } = itemView.changes;
  if (!scale || !screen) return undefined;
  const { limit, steps, since } = scale;
  const { surface, rtl } = pipeline.styles;
  const [low, high] = [-limit, limit].map((end) => percentText(end, words.number));
  const texts = [since && words.translate("Change from %1", since), low!, high!] as const;
  const widthOf = screen.ruler({
    ...CHANGE_KEY_FONT,
    family: fontFamily ?? screen.environment.fontFamily,
  });
  return changeKey({ texts, steps, surface, rtl, widthOf }, width);
}
