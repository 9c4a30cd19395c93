import { Label } from "@ramify/core";
import { givenSetting, legendSetting, type SettingName } from "./legend-entry";
import { greyWhenOff, suited } from "./off-state";
import { itemAround } from "./part-owner";

class ItemLabelResolver extends SpriteResolver {
  declare readonly entity: ItemLabel;

  override configured(key: string): unknown {
    return suited(super.configured(key), this.entity, 0.63);
  }

  /** A source's own text ranks above the template's. */
  override fromData(key: string): unknown {
    const { entity } = this;
    if (key !== "text") return undefined;
    const { entry, pointed } = itemAround(entity).figure;
    const [fixed, hover] = entity.settingNames;
    const text = pointed && (legendSetting(entry.node, hover) ?? legendSetting(pointed, hover));
    entity.figure.subject = text === undefined ? undefined : pointed!.sprite;
    return text ?? givenSetting(entry.node, fixed);
  }
}

import { collaborators, SpriteResolver } from "@ramify/core/internal";

/** The name or the value of a legend item. */
@collaborators({ resolver: ItemLabelResolver })
export class ItemLabel extends Label {
  protected override derived(key: string): unknown {
    if (this.isTemplate) return super.derived(key);
    const item = itemAround(this);
    const isValue = this === item.valueLabel;
    switch (key) {
      case "text":
        return (
          legendSetting(item.figure.entry.node, this.settingNames[0]) ?? (isValue ? "" : "{name}")
        );
      case "align":
        return isValue && item.figure.inColumn ? "right" : undefined;
      case "textAlign":
        return isValue === item.mirrored ? "start" : "end";
      case "minWidth":
        return isValue && this.align === "right" ? item.figure.valueWidth : undefined;
      case "fill":
        return item.resolver.passDown(key) ?? super.derived(key);
      default:
        return super.derived(key);
    }
  }

  get settingNames(): [fixed: SettingName, hover: SettingName] {
    return this === itemAround(this).valueLabel
      ? ["valueText", "itemValueText"]
      : ["labelText", "itemLabelText"];
  }
}

export function labelTemplate(settings?: Record<string, unknown>): Label {
  return greyWhenOff(new ItemLabel().preset({ truncate: true, valign: "middle", ...settings }));
}
