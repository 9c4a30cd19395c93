import type { Theme } from "./theme";

const WITH_VALUE = { text: "{name}\n{value}", joinLines: true };

/** The defaults of a chart whose data has negative values. A size cannot show a sign, so the labels do. */
export const signed: Theme = {
  NodeLabel: WITH_VALUE,
  FlameLabel: WITH_VALUE,
  BubbleLabel: WITH_VALUE,
  SankeyName: WITH_VALUE,
  ChordName: WITH_VALUE,
};
