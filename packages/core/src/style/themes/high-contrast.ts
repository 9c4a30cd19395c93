import type { Theme } from "./theme";

/** Black outlines, larger and heavier text, and fills that are either very dark or very light. */
export const highContrast: Theme = {
  Chart: { surfaceColor: "#fff", opaque: true, fontSize: 14, fontWeight: 600 },
  HierarchyChart: { shading: 0 },
  DataElement: { stroke: "#000", strokeOpacity: 1 },
  ColorSet: {
    list: [
      0x0b3d91, 0xffd447, 0x00513c, 0xffb9ad, 0x4b1d8c, 0xa8e4ff, 0x8a1010, 0xd4f08a, 0x20242b,
      0xffc9f0, 0x004a6b, 0xffe9c2,
    ],
  },
};
