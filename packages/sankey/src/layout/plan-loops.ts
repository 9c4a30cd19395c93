import { type Block, type Graph, isRing, type Link, max, runsBack, type Side, sum } from "./graph";
import { Skyline } from "./skyline";

/**
 * Decides how each backward link goes round the nodes, and notes in each column the room that this
 * takes. A link from a node to itself rings that node. Any other leaves its source, runs out along
 * a leg to a track above or below all the columns that it spans, and comes in by another leg.
 */
export function planLoops(graph: Graph): void {
  const { columns } = graph;
  const loops = graph.links.filter(runsBack);
  if (loops.length === 0) return;

  const weightOf = (item: Block | Link): number => item.weight;
  const fullest = max(columns, (column) => sum(column.blocks, weightOf));
  const spacing = Math.min(fullest / 120, sum(loops, weightOf) / loops.length / 2);
  graph.loopSpacing = spacing;

  // How much more of its column's flow lies above a node than below it.
  const depth = new Map<Block, number>();
  for (const { blocks } of columns) {
    let balance = -sum(blocks, weightOf);
    for (const block of blocks) {
      depth.set(block, balance + block.weight);
      block.ringSide = balance + block.weight > fullest * 1e-9 ? 1 : -1;
      balance += 2 * block.weight;
    }
  }

  // The heaviest choose first. Each takes the side where its legs cross less, loops included.
  const sides = new Map<Link, Side>();
  const [upper, lower] = [new Skyline(columns.length), new Skyline(columns.length)];
  for (const link of loops.toSorted((a, b) => b.weight - a.weight)) {
    if (isRing(link)) continue;
    const [first, last] = [link.target!.column, link.source!.column];
    const load = upper.height(first, last) - lower.height(first, last);
    const side = depth.get(link.source!)! + depth.get(link.target!)! + load < 0 ? -1 : 1;
    (side < 0 ? upper : lower).stack(first, last, link.weight);
    sides.set(link, side);
  }

  // Short loops nest inside long ones, and so do those whose ends are nearer to their track.
  const sideOf = (link: Link): Side => sides.get(link) ?? link.source!.ringSide;
  const span = (link: Link): number =>
    isRing(link) ? -1 : link.source!.column - link.target!.column;
  const reach = (link: Link): number => -sideOf(link) * (link.source!.order + link.target!.order);
  loops.sort((a, b) => span(a) - span(b) || reach(a) - reach(b));

  // Beside a column, each block has two slots: one for its upper half, and one for its lower.
  const legs = (): Skyline[] => columns.map(({ blocks }) => new Skyline(2 * blocks.length));
  const [leaving, arriving] = [legs(), legs()];
  loops.forEach((link, rank) => {
    const side = sideOf(link);
    const standOff = (skylines: Skyline[], { column, order }: Block): number => {
      const slot = 2 * order + (side < 0 ? 0 : 1);
      const edge = isRing(link) ? slot : side < 0 ? 0 : 2 * columns[column]!.blocks.length - 1;
      const thickness = link.weight + spacing;
      return skylines[column]!.stack(Math.min(slot, edge), Math.max(slot, edge), thickness);
    };
    const [source, target] = [link.source!, link.target!];
    const [outset, inset] = [standOff(leaving, source), standOff(arriving, target)];
    link.loop = { side, rank, outset, inset };
    const [from, to] = [columns[source.column]!, columns[target.column]!];
    from.after = Math.max(from.after, outset + link.weight);
    to.before = Math.max(to.before, inset + link.weight);
    if (isRing(link)) source.ring = outset + link.weight;
  });

  // Stacked from the edge of the chart inwards, the tracks show how much each column must give up.
  const [above, below] = [new Skyline(columns.length), new Skyline(columns.length)];
  for (const link of loops.reverse()) {
    if (isRing(link)) continue;
    const tracks = sideOf(link) < 0 ? above : below;
    tracks.stack(link.target!.column, link.source!.column, link.weight + spacing);
  }
  columns.forEach((column, i) => {
    column.above = above.height(i);
    column.below = below.height(i);
  });
}
