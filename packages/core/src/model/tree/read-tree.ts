import { Diagnostics } from "../rows/diagnostics";
import { Fields, rowsOf, type Field } from "../rows/fields";
import { treeRowsIn } from "../rows/rows-in";
import { checkLimit } from "../../base/faults/limits";
import { takeMagnitudes } from "../rows/signs";
import { readOverTime, type TimeOptions, type Timing } from "../time/over-time";
import { compareTrees } from "./compare-trees";
import { listTree } from "./list-tree";
import { groupSmall, type GroupSmall } from "./group-small";
import { flatten, type FlatTree } from "./read-nested";
import { readShape } from "./read-shape";
import { netOwnRows, omitNegatives } from "./negative-nodes";
import {
  inferParentValues,
  ownRowsUnder,
  totalOfOwnValues,
  type ParentValues,
} from "./parent-values";
import { EVERY_ROW, selectRows, type Select } from "./select-rows";
import { sumValues } from "./sum-values";
import { hasSuspects } from "./suspects";
import { need } from "../optional";
import { categorize } from "../items/categorize";
import type { Row } from "../rows/row";
import { gatherColors } from "./tree-colors";
import { TreeBuilder } from "./tree-builder";
import type { TreeItem } from "./tree-item";
import { TreeModel } from "./tree-model";
import { shapeOf, type TreeShape } from "./tree-shape";
import { TreeSurvey } from "./tree-survey";
import { warnOfUnreadRows } from "./unread-rows";

/** Which key of the rows plays each role. A role that is not mapped uses the key of its own name. */
export type TreeDataFields<R extends Row = Row> = {
  /** The label. */
  name?: Field<R>;
  /** The number that sets a node's size. With `false`, rows are counted. */
  value?: Field<R> | false;
  /** The earlier amount, to compare `value` with. Default: none. */
  previous?: Field<R>;
  /** The column that has each row's period, or a list of the columns that each hold one period's amounts. Default: none. */
  period?: Field<R> | readonly Field<R>[];
  /** The room that a row takes until its children are loaded, if its value is a net of both signs. Default: none. */
  magnitude?: Field<R>;
  /** An array of rows, for a nested tree. */
  children?: Field<R>;
  /** What identifies a node, and what `parent` refers to. Default: the name. */
  id?: Field<R>;
  /** The `id` of the row's parent, for a table that lists one node a row. */
  parent?: Field<R>;
  /** The names from the top, joined by `pathSeparator`. */
  path?: Field<R>;
  /** The columns to group by, outermost first. */
  levels?: readonly Field<R>[];
  /** Makes the rows journeys, of which none is a total. It is `true` for one that goes on past its last level. */
  continues?: Field<R>;
  /** A column that shows the tree by indentation, or by codes such as `1.2`. */
  outline?: Field<R>;
  /** A colour for the node and its descendants. */
  color?: Field<R>;
  /** `true` keeps the node out of the legend. */
  hiddenInLegend?: Field<R>;
  /** An address that makes the node a link. Default: none, even if the rows have a `url`. */
  url?: Field<R>;
};

/** Makes nested rows of a tree, each with a `name`, its total as `value`, and `children`. */
export type Reshape = (model: TreeModel, options: Pick<TreeOptions, "limits">) => Row[];

export const TREE_ROLES = [
  "name",
  "value",
  "previous",
  "period",
  "magnitude",
  "children",
  "id",
  "parent",
  "path",
  "levels",
  "continues",
  "length",
  "outline",
  "color",
  "hiddenInLegend",
  "url",
];

export interface TreeOptions extends TimeOptions {
  reshape?: Reshape | undefined;
  pathSeparator: string;
  /** Default: `"total"`, but `"remainder"` for level columns and for values that cannot be totals. */
  parentValues?: ParentValues;
  groupSmall?: GroupSmall;
  /** Whether the chart leaves out the items that take no room. */
  omitsEmpty?: boolean;
}

/** Small enough that two million of the largest numbers have a finite sum, and exact. */
const OVERFLOW_SCALE = 2 ** -64;

interface TreeReading {
  model: TreeModel;
  /** Finds further roles in the same rows. */
  fields: Fields;
  shape: TreeShape;
  timing?: Timing;
}

/** Reads any tree input. */
export function readTree(data: unknown, options: TreeOptions): TreeReading {
  return readOverTime<TreeModel, TreeReading>(data, options, {
    list: listTree,
    read: (rows, settings, later) =>
      readReshaped(rows, { ...(settings as TreeOptions), ...(later && { groupSmall: undefined }) }),
    compare: (model, earlier, comparison) => compareTrees(model.root, earlier.root, comparison),
    survey: () => new TreeSurvey(({ root }) => root),
  });
}

function readReshaped(data: unknown, options: TreeOptions): TreeReading {
  const { reshape, dataFields } = options;
  if (!reshape) return readAmounts(data, options);
  const given = readAmounts(data, { ...options, groupSmall: undefined });
  const { model } = readAmounts(reshape(given.model, options), {
    ...options,
    ...{ filter: undefined, amounts: undefined, parentValues: "total", subtotals: "keep" },
    dataFields: {
      name: "name",
      value: "value",
      children: "children",
      id: false,
      color: dataFields.color,
    },
    diagnostics: new Diagnostics(),
  });
  return { ...given, model };
}

/** Reads rows that have one amount each. */
function readAmounts(data: unknown, options: TreeOptions, scale = 1): TreeReading {
  const { dataFields, diagnostics } = options;
  const rows = rowsOf(treeRowsIn(data, options), diagnostics);
  const top = new Fields(dataFields, rows, diagnostics, options.keys);
  const shape = shapeOf(top, options.pathSeparator);
  const flat: FlatTree = shape === "nested" ? flatten(rows, top.reader("children")!, options) : top;
  const fields = flat === top ? top : new Fields(dataFields, flat.rows, diagnostics, options.keys);

  const build = (settings: TreeOptions, select: Select): TreeBuilder => {
    const builder = new TreeBuilder(
      settings === options ? fields : fields.quietly(),
      settings,
      scale,
    );
    if (rows.length) readShape(builder, shape, flat, { ...settings, parentValues: asked }, select);
    return builder;
  };

  const isTable = shape === "levels" || shape === "list";
  // The rows of a table add up, and none of them is a node that could keep its own value.
  const asked = isTable && options.parentValues === "own" ? undefined : options.parentValues;
  const given = asked ?? (isTable ? "remainder" : undefined);
  // The totals of a table are left out as it is read.
  const seeksTotals = !isTable && options.subtotals !== "keep";
  // What the parents' values are, and which rows are totals, shows only before a filter has taken any.
  const whole =
    options.filter && (!given || seeksTotals)
      ? descend(build({ ...options, diagnostics: new Diagnostics() }, () => EVERY_ROW).root)
      : undefined;
  let rule = given ?? (whole && inferParentValues(whole));
  const builder = build(options, (passes, parents) =>
    selectRows(passes, parents, rule === "total"),
  );
  const { root, readValue } = builder;
  if (!readValue) warnOfUnreadRows(fields, shape, options);

  let items = descend(root, (item) => {
    checkLimit(options.limits, "depth", item.level, "levels");
    if (!readValue && item.up && !item.children.length) item.size = item.value ??= 1;
  });
  // A listing names each path once, folders too. Where paths repeat, each row is an event to count.
  const areEvents = (): boolean => shape === "path" && items.some((item) => item.merged);
  if (!readValue && shape !== "levels")
    rule = asked !== "ignore" && areEvents() ? "remainder" : "ignore";
  rule ??= inferParentValues(items);
  const mayHoldTotals =
    readValue && seeksTotals && (options.totalRows?.size || [items, whole ?? []].some(hasSuspects));
  if (mayHoldTotals && need(options).leaveOutTotals(items, whole, ownRowsUnder(rule), options))
    items = descend(root);
  if (builder.hasNegatives) {
    netOwnRows(items);
    if (options.negativeValues === "omit") {
      omitNegatives(
        items,
        rule === "own" ? inferParentValues(items) : rule,
        fields.rows,
        diagnostics,
      );
      items = descend(root);
    }
  }
  takeMagnitudes(items, fields, scale);
  const total = rule === "own" ? totalOfOwnValues(items) / scale : undefined;
  sumValues(
    items,
    { parentValues: rule, scale, isTable, areRounded: shape === "outline" },
    diagnostics,
  );
  if (scale === 1 && !Number.isFinite(root.size))
    return readAmounts(data, { ...options, diagnostics: new Diagnostics() }, OVERFLOW_SCALE);

  const small = options.groupSmall;
  if (small)
    items = descend(
      root,
      (item) => void (item.isGroup || groupSmall(item, small, options.translate("Other"))),
    );
  if (builder.readColor) gatherColors(items);
  const model = new TreeModel(root, items.slice(1), options.omitsEmpty);
  model.rows = fields.rows;
  model.parentValues = rule;
  model.total = total ?? root.value ?? 0;
  model.categories = categorize(model.items, fields.rows, options, builder.categories);
  return { model, fields, shape };
}

/** Lists a tree level by level, numbering the levels. `visit` may change an item's children. */
function descend(root: TreeItem, visit?: (item: TreeItem) => void): TreeItem[] {
  const items = [root];
  for (let i = 0; i < items.length; i++) {
    const item = items[i]!;
    visit?.(item);
    const { children, level, isGroup } = item;
    for (let j = 0; j < children.length; j++) {
      children[j]!.level = isGroup ? level : level + 1;
      items.push(children[j]!);
    }
  }
  return items;
}
