import { join } from "node:path";
import MiniSearch from "minisearch";
import { expect, test } from "vitest";
import { INDEX_OPTIONS } from "../src/search/index-options.ts";
import { searchIndex } from "./search-index.ts";
import { sitePages } from "./site.ts";

/** Questions in a newcomer's words, which a model wrote, and the sections that answer each. */
const QUESTIONS = {
  "how to add a title": "labels#add-a-title",
  "use it in Vue": "frameworks#vue",
  "dark mode": "themes",
  "format as currency": "numbers#format-as-currency",
  "how do I show percentages": "numbers#show-a-percentage labels#show-the-value-or-a-percent",
  "put a dollar sign in front of the values": "numbers#format-as-currency",
  "plus sign for positive change": "numbers#show-a-plus-or-a-minus-sign",
  "load a csv file": "loading loading#files-as-people-save-them getting-started#add-your-file",
  "can it read an Excel spreadsheet": "import import#workbooks",
  "save the chart as a png image": "export#from-a-chart",
  "export to pdf": "export#pdf",
  "change the colors": "colors colors#automatic-colours colors#colours-of-your-own",
  "color tiles by value like a heatmap": "colors#colour-by-value",
  "same color for each category": "colors#colour-by-category",
  "customize the tooltip":
    "tooltips tooltips#write-the-text tooltips#show-content-of-your-own tooltips#change-the-look",
  "do something when a node is clicked": "interaction#react-to-a-click",
  "move the legend to the right": "legends#place-and-size legends",
  "labels are cut off": "labels#make-labels-fit",
  "how to use with React": "frameworks#react getting-started#with-react",
  "does it work with Next.js": "frameworks#nextjs",
  "server side rendering": "server server#send-a-picture-then-make-it-interactive",
  "how do I install it": "install getting-started#install",
  "drill down into a group": "hierarchy#drilling",
  "my chart is slow with lots of rows": "large-data large-data#keep-it-quick",
  "negative numbers": "data#negative-values",
  "total row is counted twice": "totals totals#when-a-row-is-left-out",
  "sankey node inflow and outflow": "sankey#show-a-nodes-flows-in-and-out",
  "make an org chart": "org-charts",
  "translate to German": "locales",
  "keyboard navigation": "accessibility#keyboard",
  "connect to a postgres database": "databases#postgresql databases",
  "group small items into other":
    "data#fold-small-nodes chord#fold-the-small-nodes large-data#show-less-at-once",
  "filter the rows": "data#filters",
  "link two charts together": "dashboards#share-a-selection dashboards",
  "zoom with the mouse wheel": "interaction#zoom-and-pan",
  "refresh the data every few seconds": "loading#reloads-and-feeds",
  "make it responsive": "dashboards#load-resize-and-remove",
  "which chart type should I pick": "choosing",
  "lazy load children": "hierarchy#children-on-demand",
  "I am coming from amcharts": "amcharts amcharts#the-swap",
};

const pages = sitePages(join(import.meta.dirname, "../../.."));
const index = MiniSearch.loadJSON(searchIndex(pages), INDEX_OPTIONS);
const firstThree = (question) =>
  index
    .search(question)
    .slice(0, 3)
    .map(({ id }) => id.replace(/^docs\/(.*)\.html/, "$1"));

test.each(Object.entries(QUESTIONS))(
  "%j finds its answer in the first three",
  (question, answers) => {
    const found = firstThree(question);
    expect(
      found.filter((id) => answers.split(" ").includes(id)),
      `${found}`,
    ).not.toEqual([]);
  },
);

test("a word that is half typed or misspelt is found, and nonsense is not", () => {
  expect(firstThree("toolt").join()).toContain("tooltips");
  expect(firstThree("sunbrst").join()).toContain("sunburst");
  expect(firstThree("how do I xyzzy")).toEqual([]);
});
