import type { Zoom } from "../../input/zoom/zoom";
import { RESET_BUTTON } from "../../style/presets";
import type { Button } from "../elements/button";
import type { Sprite } from "../sprites/sprite";
import { cornerButton, inCorner } from "./corner-button";

/** A chart that zooms. */
interface Zooming extends Sprite {
  readonly plotArea: Sprite;
  readonly zoomOutButton: Button;
}

/** The button that resets the view, for a chart's `zoomOutButton` part. */
export function zoomResetButton(): Button {
  return cornerButton(RESET_BUTTON);
}

/** Gives a chart's zoom the user's gestures, and the button that resets it. */
export class ZoomControls {
  private listening?: { to: unknown; stop(): void };

  constructor(
    private readonly chart: Zooming,
    private readonly zoom: () => Pick<Zoom, "listen" | "isResettable" | "reset">,
  ) {}

  /** For the chart's `plotControls`. A plot asks for those before it is drawn, so the gestures start here. */
  buttons(): Sprite[] {
    const { chart } = this;
    const { scene, plotArea: plot } = chart;
    if (scene && scene !== this.listening?.to) {
      this.dispose();
      const input = { interaction: scene.interaction, plot, button: () => chart.zoomOutButton };
      this.listening = { to: scene, stop: this.zoom().listen(input) };
    }
    if (!this.zoom().isResettable) return [];
    return [inCorner(chart, chart.zoomOutButton, "Zoom Out")];
  }

  /** For the chart's `answerHit`. Says whether the click was one that resets the view. */
  answerHit(path: readonly Sprite[]): boolean {
    const { zoomOutButton: button, plotArea: plot } = this.chart;
    if (!path.includes(button) || !this.zoom().isResettable) return false;
    // The button is about to go, and would take the keyboard's place in the page with it.
    if (button.ownStates.includes("focus") && !button.isHover) plot.focus();
    this.zoom().reset();
    return true;
  }

  dispose(): void {
    this.listening?.stop();
    this.listening = undefined;
  }
}
