import type { Theme } from "../settings/entity/theme";
import { themesIn } from "../scene/surroundings";
import { SpriteResolver } from "../scene/sprites/sprite-resolver";
import type { Chart } from "./chart";

/** A chart adds its own themes, and those of the user's preferences, to the ones around it. */
export class ChartResolver extends SpriteResolver {
  declare readonly entity: Chart;

  /** Every read of a setting asks for the themes, so they are kept with what they came from. */
  private themed?: { outer: unknown; own: unknown; environment: unknown; all: readonly Theme[] };

  override get activeThemes(): readonly Theme[] {
    const outer = super.activeThemes;
    const own = this.offered("themes") as Theme[] | undefined;
    const environment = this.entity.scene?.environment;
    const { themed } = this;
    if (themed?.outer === outer && themed.own === own && themed.environment === environment)
      return themed.all;
    const all = themesIn(own ? [...outer, ...own] : outer, environment);
    this.themed = { outer, own, environment, all };
    return all;
  }
}
