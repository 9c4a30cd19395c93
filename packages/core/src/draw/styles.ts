import type { Color } from "../base/color/color";
import type { Palette } from "../style/palette";

/** How a chart's items look, as constants and functions of the item. It is good until a setting changes. */
export interface Styles {
  /** The page's colour behind the chart. */
  readonly surface: Color;
  /** The opaque colour behind the plot. */
  readonly backdrop: Color;
  readonly palette: Palette;
  /** Whether the page runs from right to left. */
  readonly rtl: boolean;
}
