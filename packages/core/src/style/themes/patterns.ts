import type { Theme } from "./theme";

/** A texture on each colour, for print and for people who cannot tell the colours apart. */
export const patterns: Theme = {
  // A texture goes by its colour's place in the palette, which a shade has not.
  HierarchyChart: { shading: 0 },
  Chart: {
    fillPatterns: [
      "M-2,2l4,-4M0,8l8,-8M6,10l4,-4",
      "M3,4a1,1 0 1 0 2,0a1,1 0 1 0 -2,0",
      "M0,4h8",
      "M-2,6l4,4M0,0l8,8M6,-2l4,4",
      "M4,0v8",
      "M0,0l8,8M0,8l8,-8",
      "M0,6l4,-4l4,4",
      "M0,4h8M4,0v8",
      "M0,2h3M4,6h3",
    ],
  },
};
