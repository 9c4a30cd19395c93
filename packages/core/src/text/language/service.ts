import { Entity } from "../../settings/entity/entity";
import type { DateFormatter } from "../format/date-formatter";
import type { DurationFormatter } from "../format/duration-formatter";
import type { NumberFormatter } from "../format/number-formatter";
import type { Language } from "./language";

/** The settings of a sprite that also serve the sprites inside it. */
export interface Services {
  numberFormatter: NumberFormatter;
  dateFormatter: DateFormatter;
  durationFormatter: DurationFormatter;
  language: Language;
}
export type ServiceKey = keyof Services;

/** What has services, or takes them from the one around it. */
export interface Served {
  readonly scene?: { readonly host: { readonly page?: unknown } } | undefined;
  readonly outer: Served | undefined;
  nearest<Key extends ServiceKey>(key: Key): Services[Key];
}

/** A formatter or a language. What it has not set, it takes from that of the sprite around. */
export abstract class Service extends Entity {
  protected abstract readonly key: ServiceKey;

  /** The sprite that it is a setting of. */
  protected get sprite(): Served | undefined {
    return this.owner && "nearest" in this.owner ? (this.owner as Entity & Served) : undefined;
  }

  /** @internal */
  protected override derived(key: string): unknown {
    return this.sprite?.outer?.nearest(this.key).resolver.specified(key);
  }
}
