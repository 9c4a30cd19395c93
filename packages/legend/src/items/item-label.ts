import { Label } from "@ramify/core";
import { givenSetting, legendSetting, type SettingName } from "./legend-entry";
import { greyWhenOff, suited } from "./off-state";
import type { PartOwner } from "./part-owner";

/** The name or the value of a legend item. */
export class ItemLabel extends Label {
  override configured(key: string): unknown {
    return suited(super.configured(key), this, 0.63);
  }

  /** A source's own text ranks above the template's. */
  protected override fromData(key: string): unknown {
    if (key !== "text") return undefined;
    const { entry, pointed } = this.container;
    const [fixed, hover] = this.settingNames;
    const text = pointed && (legendSetting(entry.node, hover) ?? legendSetting(pointed, hover));
    this.subject = text === undefined ? undefined : pointed!.sprite;
    return text ?? givenSetting(entry.node, fixed);
  }

  protected override derived(key: string): unknown {
    if (this.isTemplate) return super.derived(key);
    const item = this.container;
    const isValue = this === item.valueLabel;
    switch (key) {
      case "text":
        return legendSetting(item.entry.node, this.settingNames[0]) ?? (isValue ? "" : "{name}");
      case "align":
        return isValue && item.inColumn ? "right" : undefined;
      case "textAlign":
        return isValue === item.mirrored ? "start" : "end";
      case "minWidth":
        return isValue && this.align === "right" ? item.valueWidth : undefined;
      case "fill":
        return item.passDown(key) ?? super.derived(key);
      default:
        return super.derived(key);
    }
  }

  private get container(): PartOwner {
    return this.owner as PartOwner;
  }

  private get settingNames(): [fixed: SettingName, hover: SettingName] {
    return this === this.container.valueLabel
      ? ["valueText", "itemValueText"]
      : ["labelText", "itemLabelText"];
  }
}

export function labelTemplate(settings?: Record<string, unknown>): Label {
  return greyWhenOff(new ItemLabel().preset({ truncate: true, valign: "middle", ...settings }));
}
