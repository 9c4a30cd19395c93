/** A small treemap of three levels, for tests that need any chart. */
export const harvest = {
  type: "TreeMap",
  data: [
    {
      name: "Grain",
      children: [
        {
          name: "Oats",
          children: [
            { name: "Rolled", value: 3000 },
            { name: "Steel-cut", value: 1500 },
          ],
        },
        { name: "Rye", value: 1200 },
      ],
    },
    {
      name: "Fruit",
      children: [
        { name: "Apples", value: 2000 },
        { name: "Pears", value: 800 },
      ],
    },
    { name: "Beans", value: 1400 },
  ],
};
