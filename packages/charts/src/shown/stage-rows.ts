import type { FlowLink, FlowNode, Row } from "@ramify/core";
import { flagReader, setCell, type FlowModel } from "@ramify/core/internal";
import { grouped, netOf, put, type Columns, type Source } from "./columns";
import type { Holder, Rewritten } from "./holder";
import { jointsOf } from "./joints";

/** A node's name or, if the chart never shows that, a number in its place. */
export type NameOf = (node: FlowNode) => string;

/** A table of stages as one row for each way through them. */
export function stageRows(
  { component, contents }: Holder,
  whole: FlowModel,
  columns: Columns,
  nameOf: NameOf,
  isShown: (node: FlowNode) => boolean,
): Rewritten {
  const { stages } = whole;
  columns.reserve(stages);
  columns.dataFields.levels = stages;
  const value = columns.forRole("value", "count");
  const color = whole.nodes.some((node) => node.rowColor) ? columns.forRole("color") : undefined;
  // Of a journey, a chart shows only whether it leaves where it ends.
  const flags = ["continues", "arrived"].map((role) => flagReader(columns.fields, role));
  const continues = columns.fields.isMapped("continues") ? columns.forRole("continues") : undefined;
  const stays = (row: Row): boolean => !!continues && flags.some((of) => of(row));
  const ofRow = contents.categories?.ofRow;
  const given = ofRow && (component.colorBy as string);
  const isStage = !!given && stages.includes(given) && whole.nodes.every(isShown);
  const category = given && !isStage ? columns.free(given) : undefined;

  const ways = new Map<Row, { source: Source; links: FlowLink[] }>();
  for (const link of whole.links.toSorted((a, b) => a.from!.pin! - b.from!.pin!))
    for (const source of link.sources)
      if (!ways.get(source[0])?.links.push(link)) ways.set(source[0], { source, links: [link] });
  const places = new Map(whole.rows.map((row, i) => [row, i]));
  const inRowOrder = [...ways.values()].sort(
    (a, b) => places.get(a.source[0])! - places.get(b.source[0])!,
  );
  const firsts = new Set(contents.everything.map((item) => item.dataContext));
  const joints = jointsOf(contents);

  const rows = grouped(inRowOrder, ({ links, source }) =>
    [stays(source[0]), ...links.map(({ index }) => index)].join(),
  ).flatMap((all) => {
    const { links, source } = all[0]!;
    const sources = all.map((each) => each.source);
    const nodes = [links[0]!.from!, ...links.flatMap(({ to }) => to ?? [])];
    const row = columns.rowFor(
      joints.get(source[0])?.sources ?? sources,
      firsts.has(source[0]) ? source[0] : undefined,
    );
    const start: Row = {};
    stages.forEach((key, i) => {
      const node = nodes[i];
      setCell(start, key, node && (node.id !== `${key}/` || !isShown(node)) ? nameOf(node) : null);
    });
    put(row, color, nodes[0]!.rowColor && `${nodes[0]!.rowColor}`);
    if (continues) setCell(row, continues, stays(source[0]));
    if (category) setCell(row, category, ofRow!(source[0]) || null);
    const net = netOf(sources.map(([, each]) => each));
    // A row of no value makes no nodes, and so would change their order.
    return (net ? [net] : [1, -1]).map((amount) => {
      const made = { ...start, ...row, ...start };
      setCell(made, value, amount);
      return made;
    });
  });
  return { rows, top: rows, settings: { colorBy: isStage ? given : category } };
}
