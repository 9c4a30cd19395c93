import { color } from "../../base/color/color";
import { readableOn } from "../../base/color/contrast";
import type { Theme } from "../entity/theme";
import type { Environment } from "../../output/host/host";

const DARK = "@dark";
const darkParts = new WeakMap<Theme, Theme>();

/** The entries of a theme, such as `"Chart@dark"`, that hold only in a dark colour scheme. */
function darkPart(theme: Theme): Theme {
  if (!darkParts.has(theme)) {
    const entries = Object.entries(theme).filter(([name]) => name.endsWith(DARK));
    darkParts.set(
      theme,
      Object.fromEntries(
        entries.map(([name, settings]) => [name.slice(0, -DARK.length), settings]),
      ),
    );
  }
  return darkParts.get(theme)!;
}

/** Under forced colours, the surface is the system's, and every shape has an outline against it. */
function forcedTheme(surfaceColor: string): Theme {
  return {
    Chart: { surfaceColor },
    DataElement: { stroke: readableOn(color(surfaceColor)), strokeOpacity: 1 },
  };
}

/** Some themes, with what the user's preferences add to them. */
export function themesIn(
  themes: readonly Theme[],
  environment: Environment | undefined,
): readonly Theme[] {
  const chosen = environment?.dark ? themes.flatMap((theme) => [theme, darkPart(theme)]) : themes;
  return environment?.forcedSurface ? [...chosen, forcedTheme(environment.forcedSurface)] : chosen;
}
