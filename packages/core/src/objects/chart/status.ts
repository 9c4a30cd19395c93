import { STATUS } from "../../style/presets";
import { Label } from "../elements/label";
import { presetPanel } from "../elements/panel";
import type { Box, Size } from "../../base/geometry/box";
import { Container, paddingSettings } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { escapeMarkup } from "../../text/markup/markup";

/** A message in the middle of the plot: that there is no data, or why it cannot be drawn. */
export class Status extends Container {
  private readonly label = new Label().preset({ wrap: true, truncate: true, textAlign: "middle" });
  private message = "";

  constructor() {
    super();
    this.label.owner = this;
    const place = {
      align: "center",
      valign: "middle",
      maxWidth: STATUS.maxWidth,
      marginLeft: STATUS.margin,
      marginRight: STATUS.margin,
    };
    this.preset({
      ...place,
      ...paddingSettings(...STATUS.padding),
      layout: "vertical",
      className: "ramify-status",
      interactionsEnabled: false,
    });
  }

  /** Sets the message while the plot is being drawn. Gives the sprite to draw, if any. */
  showing(message: string | undefined): Status[] {
    if (message && message !== this.message) {
      this.label.preset({ text: escapeMarkup(message) });
      this.forgetDrawing();
      this.scene?.host.announce(message);
    }
    this.message = message ?? "";
    return message ? [this] : [];
  }

  protected override members(): readonly Sprite[] {
    return [this.label];
  }

  protected override measure(room: Size): Box {
    presetPanel(this);
    return super.measure(room);
  }
}
