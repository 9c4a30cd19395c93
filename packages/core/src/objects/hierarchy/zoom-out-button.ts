import { Button } from "../elements/button";
import { paddingSettings } from "../sprites/container";

/** The control in a corner of the plot that goes up one level. */
export function zoomOutButton(): Button {
  const button = new Button().preset({
    valign: "top",
    marginTop: 3,
    marginLeft: 3,
    marginRight: 3,
    ...paddingSettings(5),
  });
  button.icon.preset({ path: "M5,0L0,5L5,10M0,5H10" });
  return button.preset({ className: "ramify-zoom-out" });
}
