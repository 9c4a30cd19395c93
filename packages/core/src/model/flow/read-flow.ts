import { warnOfCaseTwins } from "../rows/case-twins";
import { Diagnostics } from "../rows/diagnostics";
import { Fields, rowsOf, type Field, type FieldMap } from "../rows/fields";
import { flowRowsIn } from "../rows/rows-in";
import { isEmpty, textOf, type Row } from "../rows/row";
import { takeMagnitudes } from "../rows/signs";
import { colorReader, type ReadOptions } from "../rows/values";
import { isObject } from "../../base/faults/wording";
import { categorize, CategoryReader } from "../items/categorize";
import { readOverTime, type TimeOptions, type Timing } from "../time/over-time";
import type { Listing } from "../time/split";
import { compareFlows } from "./compare-flows";
import { FlowModel } from "./flow-model";
import { FlowSurvey } from "./flow-survey";
import { settleSigns } from "./negative-links";
import { endReaders, readLinks } from "./read-links";
import { nodesByName, pinReader, readNodes, type NodeDresser } from "./read-nodes";
import { readStages } from "./read-stages";

/** Which key of the rows plays each role. A role that is not mapped uses the key of its own name. */
export type FlowDataFields<R extends Row = Row> = {
  /** A link's source. Default: `from`, or else `source`. */
  fromName?: Field<R>;
  /** A link's target. Default: `to`, or else `target`. */
  toName?: Field<R>;
  /** The number that a link carries. With `false`, rows are counted. */
  value?: Field<R> | false;
  /** The earlier amount, to compare `value` with. Default: none. */
  previous?: Field<R>;
  /** The column that has each row's period, or a list of the columns that each hold one period's amounts. Default: none. */
  period?: Field<R> | readonly Field<R>[];
  /** The room that a link takes, if its value is a net of links with both signs. Default: none. */
  magnitude?: Field<R>;
  /** The colour of a node; in a link's row, of its source. */
  color?: Field<R>;
  /** The columns that each row flows through, in order. */
  levels?: readonly Field<R>[];
  /** Makes the rows journeys, of which none is a total. It is `true` for one that goes on past its last level. */
  continues?: Field<R>;
  /** `true` for a journey that ends at its goal, and so is no drop-off. */
  arrived?: Field<R>;
  /** What identifies a listed node. Default: the name. */
  id?: Field<R>;
  /** A listed node's label. Default: the id. */
  name?: Field<R>;
  /** The column to pin a node to, from 0. */
  column?: Field<R>;
  /** On a Sankey diagram, where a node's name stands; in a link's row, that of its source. */
  labelSide?: Field<R>;
  /** `true` keeps a node out of the legend. */
  hiddenInLegend?: Field<R>;
  /** An address that makes a node or a link a link to a page. Default: none. */
  url?: Field<R>;
};

export const FLOW_ROLES = [
  "fromName",
  "toName",
  "value",
  "previous",
  "period",
  "magnitude",
  "color",
  "levels",
  "continues",
  "arrived",
  "id",
  "name",
  "column",
  "labelSide",
  "hiddenInLegend",
  "url",
];

const hasLinkList = (
  data: unknown,
): data is { nodes?: unknown; stages?: unknown; links: unknown[] } =>
  isObject(data) && Array.isArray(data.links);

/** Whether data is link rows or `{ nodes, links }`, for a chart that also takes trees. */
export function isFlowData(data: unknown, dataFields: FieldMap): boolean {
  if (hasLinkList(data)) return true;
  const unheard = new Diagnostics();
  const fields = new Fields(dataFields, Array.isArray(data) ? rowsOf(data, unheard) : [], unheard);
  if (fields.isMapped("fromName") || fields.isMapped("toName")) return true;
  if (
    ["levels", "path", "parent", "outline", "children", "name"].some((role) =>
      fields.isMapped(role),
    )
  ) {
    return false;
  }
  const has = (...keys: string[]): boolean => !!fields.reader("", keys);
  return has("from", "source") && has("to", "target") && !has("children");
}

interface FlowReading {
  model: FlowModel;
  /** Finds further roles in the rows of both nodes and links. */
  fields: Fields;
  timing?: Timing;
}

/** Changes the items before they get their values. */
type Shaper = (model: FlowModel) => FlowModel;

/** Reads link rows, `{ nodes, links }`, or a table with stage columns. */
export function readFlow(given: unknown, options: TimeOptions, shape?: Shaper): FlowReading {
  return readOverTime<FlowModel, FlowReading>(given, options, {
    list: listFlow,
    read: (data, settings, later) =>
      readAmounts(
        data,
        settings,
        later ? (model) => Object.assign(model, { addsSides: later.addsSides }) : shape,
      ),
    compare: compareFlows,
    survey: () => new FlowSurvey(),
  });
}

/** Lists the links' rows, so that they can be split by period. Listed nodes belong to all periods. */
export function listFlow(given: unknown, options: ReadOptions): Listing {
  const { data, linkRows, fields } = rowsIn(given, options);
  const dataOf: Listing["dataOf"] = (rows, indices) => {
    const links = indices?.map((i) => rows[i]) ?? rows;
    return { data: hasLinkList(data) ? { ...data, links } : links };
  };
  const levels = fields.isMapped("levels")
    ? fields.readers("levels")
    : endReaders(fields).filter((end) => !!end);
  return { fields, rows: linkRows, levels, dataOf };
}

function rowsIn(given: unknown, options: ReadOptions) {
  const { dataFields, diagnostics, keys } = options;
  const data = flowRowsIn(given, options);
  const listed = hasLinkList(data);
  const linkRows = rowsOf(listed ? data.links : data, diagnostics);
  // Any entry can be a node, since dropping one would shift the indices after it.
  const nodeRows = (listed && Array.isArray(data.nodes) ? [...data.nodes] : []).map(
    (entry: unknown): Row => (isObject(entry) ? entry : { name: entry }),
  );
  const fields = new Fields(dataFields, [...nodeRows, ...linkRows], diagnostics, keys);
  return { data, linkRows, nodeRows, fields };
}

/** Reads rows that have one amount each. */
function readAmounts(given: unknown, options: ReadOptions, shape?: Shaper): FlowReading {
  const { dataFields, diagnostics } = options;
  const { data, linkRows, nodeRows, fields } = rowsIn(given, options);
  const listed = hasLinkList(data);
  let model = new FlowModel(options.limits);

  const colorOf = colorReader(fields, diagnostics);
  const paint: NodeDresser = (node, row, index) => {
    const color = colorOf?.(row, index, node.name);
    node.rowColor ??= color;
  };

  const categories = CategoryReader.for(fields, options);
  const hasStages = fields.isMapped("levels") && !listed;
  if (hasStages) readStages(model, fields, paint, options, categories);
  else {
    // A network's `value` may be mapped for the sake of its nodes alone.
    const valueOf = nodeRows.length ? fields.reader("value") : undefined;
    const lacksValue = (row: Row): boolean => isEmpty(valueOf!(row));
    // A period that has no amounts at all is empty, and is not to be counted.
    const counted =
      valueOf && linkRows.every(lacksValue) && !(options.amounts && nodeRows.every(lacksValue));
    const mapping = counted ? { ...dataFields, value: undefined } : dataFields;
    const links = new Fields(
      mapping,
      linkRows,
      diagnostics,
      nodeRows.length ? undefined : options.keys,
    );
    const ends = endReaders(links);
    const pin = pinReader(fields, diagnostics);
    const resolve = nodeRows.length
      ? readNodes(
          model,
          new Fields(dataFields, nodeRows, diagnostics),
          ends.flatMap((endOf) => [...new Set(linkRows.map((row) => endOf?.(row)))]),
          (...args) => [paint, pin].forEach((dress) => dress(...args)),
          diagnostics,
        )
      : nodesByName(model);
    const quiet = links.quietly();
    const nodeRoles = ["color", "column", "labelSide"].map((role) => quiet.reader(role));
    const describesNode = (row: Row): boolean => nodeRoles.some((of) => !isEmpty(of?.(row)));
    readLinks(model, links, { ends, resolve, paint, pin, describesNode }, options);
    if (!nodeRows.length) warnOfCaseTwins(model.nodes, diagnostics);
  }
  settleSigns(model, fields.rows, options, categories?.of);
  takeMagnitudes(model.links, fields);
  if (listed && Array.isArray(data.stages)) {
    model.stages = data.stages.map(textOf);
    for (const node of model.nodes) node.isStage = node.pin !== undefined;
  }
  // A filter picks links, and so leaves out the nodes that it leaves none.
  for (const node of model.nodes)
    node.isAlwaysDrawn = node.listedAt !== undefined && !options.filter;
  model = shape?.(model) ?? model;
  model.finish();
  model.rows = fields.rows;
  model.categories = categorize(model.everything, fields.rows, options, categories);
  if (hasStages && categories) model.groupLinks(model.categories!.names);
  return { model, fields };
}
