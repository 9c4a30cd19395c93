import type { DateFormatter } from "./date-formatter";
import type { DurationFormatter } from "./duration-formatter";
import type { NumberFormatter } from "./number-formatter";
import type { Language } from "./language";

/** The settings of a sprite that also serve the sprites inside it. */
export interface Services {
  numberFormatter: NumberFormatter;
  dateFormatter: DateFormatter;
  durationFormatter: DurationFormatter;
  language: Language;
}
