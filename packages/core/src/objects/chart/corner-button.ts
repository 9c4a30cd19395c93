import { Button } from "../elements/button";
import { paddingSettings } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";

/** A control that floats in a top corner of the plot. */
export function cornerButton(
  { icon, padding, margin }: { icon: string; padding: number; margin: number },
  className = "ramify-zoom-out",
): Button {
  const place = { valign: "top", marginTop: margin, marginLeft: margin, marginRight: margin };
  const button = new Button().preset({ ...place, ...paddingSettings(padding), className });
  button.icon.preset({ path: icon });
  return button;
}

/** Readies such a button for drawing: at the end of the line, and named in its chart's language. */
export function inCorner(chart: Sprite, button: Button, prompt: string): Button {
  const align = chart.scene?.environment.rtl ? "left" : "right";
  return button.preset({ align, readerTitle: chart.translate(prompt) });
}
