import type { Registration } from "../adapters/registration";
import { siblingValue } from "../sprites/sprite-values";
import { DataElement } from "./data-element";

/** Whether a series' callbacks for a key run for each of its nodes, and not once for itself. */
export const isAdaptedByNode = (key: string): boolean => key === "fill" || key === "stroke";

/** The element of a node that a level or a series owns, and hands its fill, its tooltip and some adapters. */
export class SeriesElement extends DataElement {
  /** @internal */
  override adapterCallbacks(): readonly Registration[] {
    const [own, shared] = [super.adapterCallbacks(), this.item && this.owner!.adapterCallbacks()];
    return shared?.length ? [...shared.filter(({ key }) => isAdaptedByNode(key)), ...own] : own;
  }

  /** @internal */
  override assignedValue(key: string, item = this.item): unknown {
    const isHanded = item && (key === "fill" || key === "tooltipText");
    return (
      super.assignedValue(key, item) ??
      (isHanded ? siblingValue(this, key, this.owner!.configuredValue(key), item) : undefined)
    );
  }
}
