import { Label } from "@ramify/core";
import { givenSetting, legendSetting, type SettingName } from "./legend-entry";
import { greyWhenOff, suited } from "./off-state";
import { itemAround } from "./part-owner";

/** The name or the value of a legend item. */
export class ItemLabel extends Label {
  protected override derived(key: string): unknown {
    if (this.isTemplate) return super.derived(key);
    const item = itemAround(this);
    const isValue = this === item.valueLabel;
    switch (key) {
      case "text":
        return (
          legendSetting(item.legendEntry.node, this.settingNames[0]) ?? (isValue ? "" : "{name}")
        );
      case "align":
        return isValue && item.inColumn ? "right" : undefined;
      case "textAlign":
        return isValue === item.mirrored ? "start" : "end";
      case "minWidth":
        return isValue && this.align === "right" ? item.valueWidth : undefined;
      case "fill":
        return item.passedValue(key) ?? super.derived(key);
      default:
        return super.derived(key);
    }
  }

  get settingNames(): [fixed: SettingName, hover: SettingName] {
    return this === itemAround(this).valueLabel
      ? ["valueText", "itemValueText"]
      : ["labelText", "itemLabelText"];
  }

  /** @internal */
  override configuredValue(key: string): unknown {
    return suited(super.configuredValue(key), this, 0.63);
  }

  /** @internal A source's own text ranks above the template's. */
  override valueFromData(key: string): unknown {
    if (key !== "text") return undefined;
    const { legendEntry: entry, pointedItem: pointed } = itemAround(this);
    const [fixed, hover] = this.settingNames;
    const text = pointed && (legendSetting(entry.node, hover) ?? legendSetting(pointed, hover));
    this.textSubject = text === undefined ? undefined : pointed!.sprite;
    return text ?? givenSetting(entry.node, fixed);
  }
}

export function labelTemplate(settings?: Record<string, unknown>): Label {
  return greyWhenOff(new ItemLabel().preset({ truncate: true, valign: "middle", ...settings }));
}
