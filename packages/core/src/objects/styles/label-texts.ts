import type { LabelLook } from "../../draw/labels/fit-label";
import type { LabelText } from "../../draw/labels/label-text";
import type { DataItem } from "../../model/rows/data-item";
import { Placeholders } from "../../text/markup/placeholders";
import type { Label } from "../elements/label";
import { labelLookOf } from "../elements/label-look";
import { addCommonAttributes, isNamed } from "../sprites/common-attributes";
import { adaptedKeys, boundKeys } from "./varying-keys";

/** The look of a label that needs no sprite to be drawn, if it shows. */
export function plainLookOf(label: Label): LabelLook | null {
  if (!label.isDrawable) return null;
  const look = labelLookOf(label);
  addCommonAttributes(label, look.attrs);
  return look;
}

/** What a label says and how it looks, if it shows. Its sprite finishes its mark. */
export function textOfLabel(label: Label): LabelText | undefined {
  if (!label.isDrawable) return undefined;
  return {
    look: labelLookOf(label),
    runs: label.textRuns(),
    finish: (fitted) => label.finishFitted(fitted),
  };
}

/**
 * The labels that `make` gives the items of one template, as plain texts. Where nothing but their words sets
 * them apart, only the first is made. It is good until a setting changes.
 */
export function labelTexts<Item extends DataItem>(
  make: (item: Item) => Label,
): (item: Item) => LabelText | undefined {
  let textOf: ((item: Item) => LabelText | undefined) | undefined;
  const wayFor = (sample: Label): NonNullable<typeof textOf> => {
    const varies = adaptedKeys(sample).length + boundKeys(sample).length > 0;
    if (varies || sample.isElaborate || isNamed(sample)) return (item) => textOfLabel(make(item));
    const [look, placeholders] = [plainLookOf(sample), new Placeholders(sample)];
    const placeholder = (key: string): unknown => sample.placeholder(key);
    return (item) => {
      const about = { dataItem: item, caption: item.owner?.captionOf?.(item), placeholder };
      return look ? { look, runs: placeholders.fill(look.text, about) } : undefined;
    };
  };
  return (item) => (textOf ??= wayFor(make(item)))(item);
}
