import { RamifyError, themes as ramifyThemes, type Theme } from "@ramify/core";
import type { ITheme } from "../types";
import { themeFunctions } from "../new-objects";
import { quote, broadcast, Entity } from "@ramify/core/internal";
import { override } from "../extend";

/** The palettes are Ramify's own, in the spirit of their names. */
const PALETTES = {
  material: "e5484d d6409f 8e4ec6 5b5bd6 3e7bfa 0ea5c6 12a594 46a758 99c221 f5c518 f5901e 9a6a4f",
  frozen: "a9c4f0 7f93dd 6c63c7 9a6fd0 c58fd9 e6b0dc 8fd0e8 5aa9d6 4a76b8 cfd8f5",
  dataviz: "27374d 8c2f39 d9594c f2b134 4f9d8f 3d7ea6 8d6a9f a3a847 c97b63 6b7b8c",
  kelly: "f0c419 8a5a9e f28a1e 9cc7ee c0233c c4b383 84878a 14905a e48fb0 1f6bb0 f59a7c 5d4f9c",
  moonrisekingdom: "4a3a2a 8a6d46 c9a24d e3c87f 7d8f5a 4f7f7a b5563c d99a7c",
  spiritedaway: "5f6f8f 8a5f85 b8657a de8a72 ebb583 a8b58a 6a9c96 48566b",
  microchart: "3a6ea8 eeb04d 24796c f09a8a 6b54a3 8fcbe0",
};
const DARK = { Chart: { ...ramifyThemes.dark.Chart, opaque: false } };
const paletteTheme = (digits: string): Theme => ({
  ColorSet: { list: digits.split(" ").map((each) => `#${each}`) },
});

const LOOKS: Record<string, Theme> = {
  animated: ramifyThemes.animated,
  patterns: ramifyThemes.patterns,
  dark: DARK,
  amchartsdark: DARK,
  amcharts: {},
  ...Object.fromEntries(
    Object.entries(PALETTES).map(([name, digits]) => [name, paletteTheme(digits)]),
  ),
};

/** What these programs expect where Ramify's own defaults differ. */
const DEFAULTS: Record<string, Theme[string]> = {};
/** Weakest first. Ramify's own `useTheme` has no say here, nor these in its charts. */
let inUse: readonly Theme[] = [DEFAULTS];

export const themesInUse = (): readonly Theme[] => inUse;

export function addDefaults(theme: Theme): void {
  for (const [name, settings] of Object.entries(theme))
    DEFAULTS[name] = { ...DEFAULTS[name], ...settings };
}

function switchLook(look: Theme, on: boolean): void {
  inUse = [...inUse.filter((other) => other !== look), ...(on ? [look] : [])];
  broadcast("layout");
}

override(
  Entity,
  (Base) =>
    class extends Base {
      protected override get rootThemes(): readonly Theme[] {
        return inUse;
      }
    },
);

const looks = new Map<ITheme, Theme>();

/** The themes by name. Each is a function, as programs expect, that stands for one of Ramify's. */
export const themes: Record<string, ITheme> = Object.fromEntries(
  Object.entries(LOOKS).map(([name, look]) => {
    const token = (): void => {};
    looks.set(token, look);
    return [name, token];
  }),
);

/** Applies a built-in theme, or has a function called with each new object. */
export function useTheme(theme: ITheme): void {
  if (typeof theme !== "function")
    throw new RamifyError(
      "bad-setting",
      `useTheme was given ${quote(theme)}. Expected a theme such as am4themes_animated, or a function.`,
    );
  if (looks.has(theme)) switchLook(looks.get(theme)!, true);
  else themeFunctions.add(theme);
}

export function unuseTheme(theme: ITheme): void {
  if (looks.has(theme)) switchLook(looks.get(theme)!, false);
  themeFunctions.delete(theme);
}

export function unuseAllThemes(): void {
  for (const theme of [...looks.keys(), ...themeFunctions]) unuseTheme(theme);
}
