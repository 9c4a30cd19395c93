// What each case adds up to with no columns named. The command, a page and the playground must all agree.

const [TREE, FLOW, FORCE] = ["TreeMap", "SankeyDiagram", "ForceDirectedTree"];

/** Its path from this folder, the class of its chart, and the total. */
export const CASE_TOTALS: [file: string, type: string, total: number][] = [
  ["files/subtotals-named.csv", TREE, 130],
  ["files/subtotals-inner.csv", TREE, 130],
  ["files/subtotals-blank.csv", TREE, 130],
  ["files/subtotals.csv", TREE, 130],
  ["files/pivot-compact.csv", TREE, 130],
  ["files/total-unlabelled.csv", TREE, 120],
  ["files/total-first.csv", TREE, 120],
  ["files/total-footnote.csv", TREE, 150],
  ["files/du-c.txt", TREE, 120],
  ["files/pivot-filldown.csv", TREE, 135],
  ["files/pivot-filldown.csv", FORCE, 135],
  ["files/indented.csv", TREE, 130],
  ["files/cloc-by-file.csv", TREE, 130],
  ["files/years-long.csv", TREE, 32],
  ["files/sum-by-chance.csv", TREE, 130],
  ["files/total-as-name.csv", TREE, 150],
  ["files/really-blank.csv", TREE, 67],

  ["more-files/balance-as-size.csv", TREE, 1300],
  ["more-files/month-code.csv", TREE, 2030],
  ["more-files/id-as-weight.json", FORCE, 3],
  ["more-files/score-as-size.csv", TREE, 6],
  ["more-files/amt-column.csv", TREE, 143_750],
  ["more-files/censored-counts.csv", TREE, 7060],
  ["more-files/year-list.json", TREE, 1000],
  ["more-files/indent-with-units.txt", TREE, 800],

  ["more-files/false-total.csv", TREE, 95.5],
  ["more-files/outline-by-year.xlsx", TREE, 53_120],
  ["more-files/half-indented.csv", TREE, 91_370],
  ["more-files/code-prefix.csv", "Tree", 5],
  ["more-files/reports-to.csv", "Tree", 7],
  ["more-files/children-by-id.cpuprofile", TREE, 10],
  ["more-files/salary-as-total.csv", TREE, 24_900],
  ["more-files/contents-sheet.xlsx", TREE, 1615],

  ["more-files/xlsxwriter-formula.xlsx", TREE, 20],
  ["more-files/inline-and-v.xlsx", TREE, 100],
  ["more-files/time-hmm.xlsx", TREE, 10.25],
  ["more-files/zip-codes.xlsx", TREE, 21],
  ["more-files/plotly-pie-years.json", TREE, 983],
  ["more-files/plotly-pie-repeats.json", TREE, 983],
  ["more-files/plotly-sankey-short-labels.json", FLOW, 12],
  ["more-files/nx-latin2.graphml", FORCE, 2],
  ["more-files/interval.parquet", TREE, 1],
  ["more-files/float-levels.parquet", TREE, 6],
  ["more-files/two-members.csv.gz", TREE, 3],

  ["more-files/undefined-in-warning.csv", TREE, 63_310],
  ["more-files/link-row-number.json", FLOW, 5],
  ["more-files/unnamed-last-column.csv", TREE, 339.5],
  ["more-files/second-header.csv", "ChordDiagram", 26],
];
