import { Entity } from "../entity/entity";

export type ServiceKey = "numberFormatter" | "dateFormatter" | "durationFormatter" | "language";

/** What has services, or takes them from the one around it. */
export interface Served {
  readonly scene?: { readonly host: { readonly page?: unknown } } | undefined;
  readonly isTemplate: boolean;
  readonly outer: Served | undefined;
  /** Grows with each change to the sprite, its services or the sprites around it. */
  readonly styledAt: number;
  nearest(key: ServiceKey): Service;
}

/** A formatter or a language. What it has not set, it takes from that of the sprite around. */
export abstract class Service extends Entity {
  protected abstract readonly key: ServiceKey;

  private knownValues?: { at: number; values: Map<string, unknown> | undefined };

  /** The sprite that it is a setting of. */
  protected get sprite(): Served | undefined {
    return this.owner && "nearest" in this.owner ? (this.owner as Entity & Served) : undefined;
  }

  /** @internal Whether a setting is other than its default. */
  protected isAsked(key: string): boolean {
    return this.kept(`asked ${key}`, () => this.askedValue(key) !== undefined);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    return this.sprite?.outer?.nearest(this.key).specifiedValue(key);
  }

  /** @internal Every number and prompt of a picture reads the same few settings, so they are kept until its sprite changes. */
  override readSetting(key: string): unknown {
    return this.kept(key, () => super.readSetting(key));
  }

  /** What `work` makes of the settings. It runs again only once one of them may have changed. */
  private kept<T>(key: string, work: () => T): T {
    const { sprite } = this;
    // Outside a scene nothing tells of a new theme.
    if (!sprite?.scene) return work();
    const at = sprite.styledAt;
    if (this.knownValues?.at !== at) {
      // An adapter may answer anything.
      const isSteady = !sprite.isTemplate && !this.adapterCallbacks().length;
      this.knownValues = { at, values: isSteady ? new Map() : undefined };
    }
    const { values } = this.knownValues;
    if (!values) return work();
    if (!values.has(key)) values.set(key, work());
    return values.get(key) as T;
  }
}
