import { SpriteResolver } from "../sprites/sprite-resolver";
import type { Registration } from "../adapters/registration";
import { DataElementResolver } from "./data-element";

const isPaint = (key: string): boolean => key === "fill" || key === "stroke";

/** The `fill` and `stroke` callbacks of a level or a series run for each of its nodes, and not once for itself. */
export class SeriesResolver extends SpriteResolver {
  override adapt(key: string, value: unknown, orDefault?: boolean): unknown {
    return isPaint(key) ? value : super.adapt(key, value, orDefault);
  }
}

/** A node takes those callbacks before its own, and the fill and the tooltip of the series that owns it. */
export class NodeResolver extends DataElementResolver {
  override callbacks(): readonly Registration[] {
    const { item, owner } = this.entity;
    const [own, shared] = [super.callbacks(), item && owner!.resolver.callbacks()];
    return shared?.length ? [...shared.filter(({ key }) => isPaint(key)), ...own] : own;
  }

  override assigned(key: string, item = this.entity.item): unknown {
    const { owner } = this.entity;
    const isHanded = item && (key === "fill" || key === "tooltipText");
    return (
      super.assigned(key, item) ??
      (isHanded ? this.select(key, owner!.resolver.configured(key), item) : undefined)
    );
  }
}
