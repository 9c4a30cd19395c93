import { Entity } from "../entity/entity";
import type { Sprite } from "../sprites/sprite";

/** The settings of a sprite that also serve the sprites inside it. */
export type ServiceKey = "numberFormatter" | "dateFormatter" | "durationFormatter" | "language";

/** A formatter or a language. What it has not set, it takes from that of the sprite around. */
export abstract class Service extends Entity {
  protected abstract readonly key: ServiceKey;

  /** The sprite that it is a setting of. */
  protected get sprite(): Sprite | undefined {
    return this.owner && "nearest" in this.owner ? (this.owner as Sprite) : undefined;
  }

  /** @internal */
  protected override derived(key: string): unknown {
    return this.sprite?.outer?.nearest(this.key).specified(key);
  }
}
