import { TreeItem, type DataItem } from "@ramify/charts";

/** A name that `colors.map` can give a colour, and the colour that it has. */
export interface Swatch {
  name: string;
  hex: string;
}

/** A chart's categories, or else the nodes that take their colours from the palette. */
export function swatchesOf(items: readonly DataItem[]): Swatch[] {
  const colors = new Map<string, string | undefined>();
  for (const item of items)
    if (typeof item.category === "string" && item.category && !colors.has(item.category))
      colors.set(item.category, item.color?.hex);
  if (!colors.size)
    for (const item of items)
      if (item instanceof TreeItem && item.colorIndex !== undefined)
        colors.set(item.name, item.color?.hex);
  return [...colors].flatMap(([name, hex]) => (hex ? { name, hex } : []));
}
