/** A released example that gives another result on purpose. */
export interface Change {
  /** The page, as a path from this folder. */
  page: string;
  /** Text that the page holds exactly once. */
  was: string;
  /** What takes its place: the new result or warning, or the code after the upgrade step. */
  now: string;
  /** Words from the line of CHANGELOG.md that tells users. */
  changelog: string;
}

export const CHANGES: Change[] = [
  {
    page: "7fd59ae/testing.md",
    was: "const leftOut = [];",
    now: 'chart.negativeValues = "omit";\nconst leftOut = [];',
    changelog: "Negative rows count",
  },
];
