import { PANEL_RADIUS, panelColors } from "../../draw/frame/panel";
import type { Container } from "../sprites/container";
import { cornerSettings, type RoundedRectangle } from "../sprites/rounded-rectangle";

/** Gives a container the quiet look of a control: the page's colour, inside a hairline. */
export function presetPanel(container: Container, shade = 0): RoundedRectangle {
  const colors = panelColors(container.solidSurface, shade);
  return container.background.preset({ ...colors, ...cornerSettings(PANEL_RADIUS) });
}
