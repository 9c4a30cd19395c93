import { DataElementResolver } from "../chart/data-element";
import { endPaint, raised, type ColorMode } from "../../draw/flow/link-paint";
import { statesNamed } from "../sprites/states";
import type { FlowLinkElement } from "./flow-link-element";

/** A link takes its fill from one of its nodes, and grows more opaque while it is pointed at. */
export class FlowLinkResolver extends DataElementResolver {
  declare readonly entity: FlowLinkElement;

  override specified(key: string): unknown {
    const {
      item,
      figure: { host },
    } = this.entity;
    const followsNode = key === "fill" && item && host && this.mode !== "solid";
    return followsNode ? endPaint(item, this.mode, host) : super.specified(key);
  }

  override unadapted(key: string): unknown {
    const value = super.unadapted(key);
    return key === "fillOpacity" && this.isRaised ? raised(value as number) : value;
  }

  get mode(): ColorMode {
    const { colorMode } = this.entity;
    const isUnset = colorMode === "fromNode" && !this.asked("colorMode");
    return isUnset && this.configured("fill") ? "solid" : colorMode;
  }

  /** Hover and focus raise the opacity, unless the user's state for them sets it. */
  private get isRaised(): boolean {
    const states = this.ownStates.filter((name) => name === "hover" || name === "focus");
    const sets = (name: string): boolean =>
      statesNamed(this.entity, name).some(({ settings }) => "fillOpacity" in settings);
    return states.length > 0 && !states.some(sets);
  }
}
