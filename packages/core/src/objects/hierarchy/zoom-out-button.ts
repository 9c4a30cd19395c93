import { BACK_BUTTON } from "../../style/presets";
import { Button } from "../elements/button";
import { paddingSettings } from "../sprites/container";

/** The control in a corner of the plot that goes up one level. */
export function zoomOutButton(): Button {
  const { icon, padding, margin } = BACK_BUTTON;
  const margins = { marginTop: margin, marginLeft: margin, marginRight: margin };
  const button = new Button().preset({ valign: "top", ...margins, ...paddingSettings(padding) });
  button.icon.preset({ path: icon });
  return button.preset({ className: "ramify-zoom-out" });
}
