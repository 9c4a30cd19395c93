import { detectDelimiter, looksLikeJSON, parseJSON, rowsAt, unwrap } from "@ramify/core/internal";
import { readMetafile, readWebpackStats } from "./json/bundles";
import { readColumns } from "./json/columns";
import { readCpuProfile } from "./json/cpuprofile";
import { readCytoscape } from "./json/cytoscape";
import { readECharts } from "./json/echarts";
import { readKeyed } from "./json/keyed";
import { readListedChildren } from "./json/listed-children";
import { readNestedKeys } from "./json/nested-keys";
import { readNetworkx } from "./json/networkx";
import { readPlotly } from "./json/plotly";
import { readSpeedscope } from "./json/speedscope";
import { readYearLists } from "./json/year-lists";
import { firstFound, type Found, type Reading } from "./reading";
import { readAmounts } from "./text/amounts";
import { readDu } from "./text/du";
import { readEdgeList } from "./text/edge-list";
import { readFind } from "./text/find";
import { readFlowText } from "./text/flow-text";
import { readFolded } from "./text/folded";
import { Lines } from "./text/lines";
import { readTextMatrix } from "./text/matrix";
import { readNewick } from "./text/newick";
import { refuseByName } from "./text/refusals";
import { readWc } from "./text/wc";
import { readGEXF } from "./xml/gexf";
import { readGraphML } from "./xml/graphml";

// In each list, a format that is surer of its files comes before one that would also take them.
const JSON_FORMATS = [
  readCpuProfile,
  readSpeedscope,
  readMetafile,
  readWebpackStats,
  readPlotly,
  readECharts,
  readCytoscape,
  readNetworkx,
  readListedChildren,
  readYearLists,
  readColumns,
  readNestedKeys,
  readKeyed,
];
const MARKED_FORMATS = [readGraphML, readGEXF, readNewick];
const LINE_FORMATS = [
  readFlowText,
  readDu,
  readWc,
  readTextMatrix,
  readFolded,
  readEdgeList,
  readFind,
  readAmounts,
];

/** Reads text in any format of this package. It gives nothing for plain CSV and JSON. */
export function readText(source: string, reading: Reading): Found | undefined {
  const { format, delimiter, useColumnNames, skipRows, expected = [] } = reading.options;
  if (format) return undefined;
  const text = unwrap(source.replace(/^\ufeff/, ""));
  if (looksLikeJSON(text.slice(0, 1000))) {
    const [json, path] = [parseJSON(text, reading.limits), reading.options.rowsAt];
    return firstFound(JSON_FORMATS, path ? rowsAt(json, path) : json, reading);
  }

  const marked = firstFound(MARKED_FORMATS, text, reading);
  const isTable =
    useColumnNames !== undefined || skipRows || expected.some((name) => /^col\d+$/.test(name));
  if (marked || isTable) return marked;
  const lines = new Lines(text, reading);
  if (delimiter) return readTextMatrix(lines, reading);
  // R's tables have spaces between their cells, as most of these formats do.
  if (/^"/.test(text) && detectDelimiter(text) === " ") return readTextMatrix(lines, reading);
  refuseByName(text);
  return firstFound(LINE_FORMATS, lines, reading);
}
