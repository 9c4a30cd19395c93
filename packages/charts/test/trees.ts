import fc from "fast-check";

/** Two levels and a bit: Grain 60 (Oats 45, Rye 15), Fruit 30 (Pome 20 (Apple 12, Pear 8), Plum 10), Beans 10. */
export const crops = () => [
  {
    name: "Grain",
    children: [
      { name: "Oats", value: 45 },
      { name: "Rye", value: 15 },
    ],
  },
  {
    name: "Fruit",
    children: [
      {
        name: "Pome",
        children: [
          { name: "Apple", value: 12 },
          { name: "Pear", value: 8 },
        ],
      },
      { name: "Plum", value: 10 },
    ],
  },
  { name: "Beans", value: 10 },
];

/** Nested rows up to four levels deep, with leaf values from `value`. */
export function forests(value = fc.integer({ min: 1, max: 1000 })) {
  const name = fc.constantFrom("ash", "birch", "cedar of Lebanon", "Douglas fir", "elm");
  const leaf = fc.record({ name, value });
  const rows = (depth: number) =>
    fc.array(depth ? fc.oneof(leaf, fc.record({ name, children: rows(depth - 1) })) : leaf, {
      minLength: 1,
      maxLength: 6,
    });
  return rows(3);
}

/** Every item of a hierarchy chart, level by level. */
export function itemsOf(chart) {
  const items = [...chart.dataItems];
  for (const item of items) items.push(...item.children);
  return items;
}

/** Whether a hierarchy chart has a place for an item. */
export const isDrawn = (item) => item.sprite.isDrawable;
