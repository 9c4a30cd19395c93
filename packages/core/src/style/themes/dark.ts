import type { Theme } from "./theme";

const chart = { surfaceColor: "#16191f", opaque: true };

/** The default palette's hues, with the dark ones lifted clear of the surface. */
const colors = {
  list: [
    0x3f76b5, 0xe6b15a, 0x27816f, 0xeba091, 0x7a62b8, 0x93cadd, 0xb8534a, 0xb9cd82, 0x627189,
    0xd9abd2, 0x26789f, 0xdcc394,
  ],
};

/** Light text on a dark surface. */
export const dark: Theme = { Chart: chart, ColorSet: colors };

/** `dark` where the page's colour scheme is dark, and the default look elsewhere. */
export const auto: Theme = { "Chart@dark": chart, "ColorSet@dark": colors };
