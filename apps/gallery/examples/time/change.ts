/**
 * What changed
 *
 * Receipts of the United States government in 2009, against 2008. `dataFields.previous` names
 * the earlier column, and `colorByChange` colours each tile by its rise or fall.
 *
 * @credit US Office of Management and Budget, via vega-datasets.
 * @order 1
 */
import { createFromConfig, themes, TreeMap } from "@ramify/charts";

export default function (element: HTMLElement) {
  return createFromConfig(
    {
      type: TreeMap,
      themes: [themes.editorial],
      title: "US federal receipts in 2009, in thousands of dollars",
      dataSource: { url: "data/budget.json" },
      dataFields: {
        levels: ["Source category name", "Account name"],
        value: "2009",
        previous: "2008",
      },
      colorByChange: true,
    },
    element,
  );
}
