import type { Theme } from "../entity/theme";
import { themesIn } from "../scene/surroundings";
import { SpriteResolver } from "../sprites/sprite-resolver";
import type { Chart } from "./chart";
import { signed } from "../../style/themes/signed";

/** A chart adds its own themes, and those of the user's preferences, to the ones around it. */
export class ChartResolver extends SpriteResolver {
  declare readonly entity: Chart;

  /** Every read of a setting asks for the themes, so they are kept with what they came from. */
  private themed?: {
    outer: unknown;
    own: unknown;
    environment: unknown;
    isSigned: boolean;
    all: readonly Theme[];
  };

  override get activeThemes(): readonly Theme[] {
    const outer = super.activeThemes;
    const own = this.offered("themes") as Theme[] | undefined;
    const environment = this.entity.scene?.environment;
    // Settings are read before the chart has its modeler.
    const isSigned = !!this.entity.modeler?.hasNegatives;
    const { themed } = this;
    const isSame = themed?.outer === outer && themed.own === own && themed.isSigned === isSigned;
    if (isSame && themed.environment === environment) return themed.all;
    const all = themesIn([...(isSigned ? [signed] : []), ...outer, ...(own ?? [])], environment);
    this.themed = { outer, own, environment, isSigned, all };
    return all;
  }
}
