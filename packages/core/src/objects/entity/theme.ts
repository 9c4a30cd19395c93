import type { Theme } from "../../style/themes/theme";
import { broadcast } from "../../base/events/broadcast";
import { typeNamesOf } from "./type-names";

export type { Theme };

/** The themes of all charts, weakest first. */
export let globalThemes: readonly Theme[] = [];

/** Applies a theme to all charts, drawn or future. Later themes win. */
export function useTheme(theme: Theme): void {
  unuseTheme(theme);
  globalThemes = [...globalThemes, theme];
}

/** Undoes `useTheme`. */
export function unuseTheme(theme: Theme): void {
  globalThemes = globalThemes.filter((other) => other !== theme);
  broadcast("layout");
}

/** What the strongest theme says of a setting, for a class or else its nearest base class. */
export function themeValue(themes: readonly Theme[], type: object, key: string): unknown {
  const names = typeNamesOf(type);
  for (let i = themes.length; i--;) {
    for (let j = 0; j < names.length; j++) {
      const value = themes[i]![names[j]!]?.[key];
      if (value !== undefined) return value;
    }
  }
  return undefined;
}
