import type * as D3 from "d3";
import type * as Sankey from "d3-sankey";
import type { Branch, Flow } from "../data.ts";
import type { Kind, Scenario } from "../scenarios.ts";
import {
  HEADER,
  headedLevels,
  HEAT,
  HEIGHT,
  labelOf,
  shadeOf,
  WIDTH,
  type Contender,
  type Data,
} from "./contender.ts";

declare const d3: typeof D3 & typeof Sankey & { voronoiTreemap(): VoronoiLayout };

type Canvas = D3.Selection<SVGSVGElement, unknown, null, undefined>;
type Node = D3.HierarchyRectangularNode<Branch>;

type Polygon = [number, number][];
type Cell = D3.HierarchyNode<Branch> & { polygon: Polygon };
interface VoronoiLayout {
  (root: D3.HierarchyNode<Branch>): void;
  clip(polygon: Polygon): this;
  prng(random: () => number): this;
}

const FORCE_TICKS = 300;
/** Plain d3 does not measure text. It guesses whether a label fits from its length. */
const CHARACTER = 6.5;

function hierarchyOf(data: Data): D3.HierarchyNode<Branch> {
  return d3
    .hierarchy<Branch>({ name: "", children: data as Branch[] })
    .sum((node) => node.value ?? 0);
}

function colorOf(node: D3.HierarchyNode<Branch>): string {
  let top = node;
  while (top.depth > 1) top = top.parent!;
  return d3.schemeTableau10[top.parent!.children!.indexOf(top) % 10]!;
}

function heatScale(): typeof colorOf {
  const scale = d3
    .scaleLinear([-1, 0, 1], [HEAT.min, HEAT.mid, HEAT.max])
    .interpolate(d3.interpolateLab);
  return (node) => scale(node.data.change ?? 0);
}

function layer<Datum>(
  svg: Canvas,
  tag: string,
  data: Datum[],
): D3.Selection<D3.BaseType, Datum, SVGSVGElement, unknown> {
  return svg.selectAll(tag).data(data).join(tag);
}

function treemap(svg: Canvas, data: Data, { size, variant }: Scenario): void {
  const isAdapted = (d: Node): boolean => variant === "two adapters" && !d.children;
  const fill =
    variant === "heat" ? heatScale() : (d: Node) => (isAdapted(d) ? shadeOf(d.value!) : colorOf(d));
  const text = (d: Node): string => (isAdapted(d) ? labelOf(d.data.name, d.value!) : d.data.name);
  const hasHeader = (d: Node): boolean => d.depth > 0 && d.depth <= headedLevels(size);
  const root = hierarchyOf(data).sort((a, b) => b.value! - a.value!);
  const nodes = d3
    .treemap<Branch>()
    .size([WIDTH, HEIGHT])
    .paddingTop((d) => (hasHeader(d) ? HEADER : 0))(root)
    .descendants()
    .slice(1);
  layer(svg, "rect", nodes)
    .attr("x", (d) => d.x0)
    .attr("y", (d) => d.y0)
    .attr("width", (d) => d.x1 - d.x0)
    .attr("height", (d) => d.y1 - d.y0)
    .attr("fill", fill)
    .attr("stroke", "#fff");
  const roomy = nodes.filter(
    (d) =>
      (!d.children || hasHeader(d)) && d.y1 - d.y0 > 14 && d.x1 - d.x0 > text(d).length * CHARACTER,
  );
  layer(svg, "text", roomy)
    .attr("x", (d) => d.x0 + 2)
    .attr("y", (d) => d.y0 + 12)
    .text(text);
}

function sunburst(svg: Canvas, data: Data): void {
  const nodes = d3
    .partition<Branch>()
    .size([2 * Math.PI, HEIGHT / 2])(hierarchyOf(data))
    .descendants()
    .slice(1);
  const arc = d3
    .arc<Node>()
    .startAngle((d) => d.x0)
    .endAngle((d) => d.x1)
    .innerRadius((d) => d.y0)
    .outerRadius((d) => d.y1);
  svg.attr("viewBox", [-WIDTH / 2, -HEIGHT / 2, WIDTH, HEIGHT]);
  layer(svg, "path", nodes).attr("d", arc).attr("fill", colorOf).attr("stroke", "#fff");
  layer(
    svg,
    "text",
    nodes.filter((d) => (d.x1 - d.x0) * d.y0 > 12),
  )
    .attr(
      "transform",
      (d) => `rotate(${((d.x0 + d.x1) * 90) / Math.PI - 90}) translate(${d.y0 + 4},4)`,
    )
    .text((d) => d.data.name);
}

function voronoi(svg: Canvas, data: Data): void {
  const root = hierarchyOf(data);
  d3
    .voronoiTreemap()
    .clip([
      [0, 0],
      [0, HEIGHT],
      [WIDTH, HEIGHT],
      [WIDTH, 0],
    ])
    .prng(d3.randomLcg(0.5))(root);
  const cells = root.descendants().slice(1) as Cell[];
  layer(svg, "path", cells)
    .attr("d", (d) => `M${d.polygon.join("L")}Z`)
    .attr("fill", colorOf)
    .attr("stroke", "#fff");
  const roomy = cells.filter(
    (d) => !d.children && Math.sqrt(areaOf(d)) > d.data.name.length * CHARACTER,
  );
  layer(svg, "text", roomy)
    .attr("transform", (d) => `translate(${d3.polygonCentroid(d.polygon)})`)
    .attr("text-anchor", "middle")
    .text((d) => d.data.name);
}

const areaOf = (cell: Cell): number => Math.abs(d3.polygonArea(cell.polygon));
const errorOf = (cell: Cell): number =>
  100 * Math.abs(areaOf(cell) / areaOf(cell.parent!) - cell.value! / cell.parent!.value!);

function sankey(svg: Canvas, data: Data): void {
  const { nodes, links } = d3
    .sankey<{ name: string }, object>()
    .nodeId((d) => d.name)
    .nodePadding(4)
    .size([WIDTH, HEIGHT])({
    nodes: (data as Flow).nodes.map((node) => ({ ...node })),
    links: (data as Flow).links.map((link) => ({ ...link })),
  });
  const color = (node: unknown): string =>
    d3.schemeTableau10[(node as { index: number }).index % 10]!;
  layer(svg, "path", links)
    .attr("d", d3.sankeyLinkHorizontal())
    .attr("fill", "none")
    .attr("stroke", (d) => color(d.source))
    .attr("stroke-opacity", 0.4)
    .attr("stroke-width", (d) => d.width!);
  layer(svg, "rect", nodes)
    .attr("x", (d) => d.x0!)
    .attr("y", (d) => d.y0!)
    .attr("width", (d) => d.x1! - d.x0!)
    .attr("height", (d) => d.y1! - d.y0!)
    .attr("fill", color);
  layer(svg, "text", nodes)
    .attr("x", (d) => (d.x0! < WIDTH / 2 ? d.x1! + 3 : d.x0! - 3))
    .attr("y", (d) => (d.y0! + d.y1!) / 2 + 4)
    .attr("text-anchor", (d) => (d.x0! < WIDTH / 2 ? "start" : "end"))
    .text((d) => d.name);
}

function force(svg: Canvas, data: Data): void {
  const root = hierarchyOf(data);
  const nodes = root.descendants().slice(1);
  const links = root.links().filter((link) => link.source !== root);
  const radius = (d: D3.HierarchyNode<Branch>): number =>
    2 + 60 * Math.sqrt(d.value! / root.value!);
  d3.forceSimulation(nodes)
    .force("link", d3.forceLink(links).distance(10))
    .force("charge", d3.forceManyBody().strength(-8))
    .force("collide", d3.forceCollide(radius))
    .force("x", d3.forceX(WIDTH / 2))
    .force("y", d3.forceY(HEIGHT / 2))
    .stop()
    .tick(FORCE_TICKS);
  layer(svg, "line", links)
    .attr("x1", (d) => d.source.x!)
    .attr("y1", (d) => d.source.y!)
    .attr("x2", (d) => d.target.x!)
    .attr("y2", (d) => d.target.y!)
    .attr("stroke", "#999");
  layer(svg, "circle", nodes)
    .attr("cx", (d) => d.x!)
    .attr("cy", (d) => d.y!)
    .attr("r", radius)
    .attr("fill", colorOf);
  layer(
    svg,
    "text",
    nodes.filter((d) => radius(d) > 15),
  )
    .attr("x", (d) => d.x!)
    .attr("y", (d) => d.y!)
    .text((d) => d.data.name);
}

/** One element for each datum, as in d3's own examples, with one shared tooltip. */
export const plainD3: Contender = async (element, scenario, data) => {
  const svg = d3
    .select(element)
    .append("svg")
    .attr("width", WIDTH)
    .attr("height", HEIGHT)
    .attr("font-size", 12);
  const tooltip = d3
    .select(element)
    .append("div")
    .style("position", "absolute")
    .style("pointer-events", "none");
  svg.on("pointermove", (event: PointerEvent) => {
    const datum = d3.select(event.target as Element).datum() as
      { data?: Branch; value?: number } | undefined;
    tooltip
      .style("left", `${event.clientX + 10}px`)
      .style("top", `${event.clientY + 10}px`)
      .text(`${datum?.data?.name ?? ""}: ${datum?.value}`);
  });
  let shown = data;
  const update = (next: Data): void =>
    ({ treemap, sunburst, voronoi, sankey, force })[scenario.kind as Exclude<Kind, "chord">](
      svg,
      (shown = next),
      scenario,
    );
  update(data);
  return {
    update,
    areaError: () => d3.max(svg.selectAll<Element, Cell>("path").data(), errorOf)!,
    drill: () => update((shown as Branch[])[0]!.children!),
  };
};
