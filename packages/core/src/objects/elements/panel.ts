import { readableOn } from "../../base/color/contrast";
import type { Container } from "../sprites/container";
import { cornerSettings, type RoundedRectangle } from "../sprites/rounded-rectangle";

/** Gives a container the quiet look of a control: the page's colour, inside a hairline. */
export function presetPanel(container: Container, shade = 0): RoundedRectangle {
  const { solidSurface: surface } = container;
  const ink = readableOn(surface);
  return container.background.preset({
    fill: surface.mix(ink, shade),
    stroke: surface.mix(ink, 0.25),
    ...cornerSettings(4),
  });
}
