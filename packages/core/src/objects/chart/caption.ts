import { CAPTIONS, marginsOf, type CaptionKey, type Captions } from "../../draw/frame/captions";
import { escapeMarkup } from "../../text/markup/markup";
import { Label } from "../elements/label";

/** The label of a chart's `title`, `subtitle` or `source`. */
export class Caption extends Label {
  static override readonly typeName: string = "Caption";

  /** @internal Takes its text and its look from the chart, which is being drawn. */
  showing(key: CaptionKey, captions: Captions): this {
    const [marginTop, marginBottom] = marginsOf(key, captions);
    const rtl = this.scene?.environment.rtl;
    const place = { align: rtl ? "right" : "left", textAlign: rtl ? "end" : "start" };
    const text = escapeMarkup(captions[key] ?? "");
    return this.preset({ ...CAPTIONS[key], ...place, marginTop, marginBottom, text });
  }
}
