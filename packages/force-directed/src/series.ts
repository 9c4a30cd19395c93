import type { Box, DataItem, Row, Size, Sprite, TreeItem, TreeReference } from "@ramify/core";
import { collaborators, type Mark, type ReadOptions } from "@ramify/core/internal";
import { ForceDirectedNode } from "./elements/node";
import { chartOf, SeriesSettings } from "./series-settings";
import type { ForceDirectedLink } from "./elements/link";
import { GraphFigure } from "./graph-figure";
import { GraphModeler } from "./graph-modeler";

/** The events that the chart fires after its series, so that one listener hears of them all. */
const PASSED_ON = ["highlighted", "itemtoggled", "settled", "progress"];

/** One graph of bubbles and lines, with its own data, sizes and forces. */
@collaborators({ figure: GraphFigure, modeler: GraphModeler })
export class ForceDirectedSeries<R extends Row = Row> extends SeriesSettings<R> {
  static override readonly typeName: string = "ForceDirectedSeries";
  /** @internal */
  declare readonly modeler: GraphModeler;
  /** @internal */
  declare readonly figure: GraphFigure;
  /** @internal */
  static readonly aliases: readonly string[] = ["ForceDirectedTreeSeries"];

  constructor() {
    super();
    const { cast } = this.modeler;
    this.legendSettings.preset({ markerShape: "circle" });
    this.nodes.supply = () =>
      this.modeler.tree.items.map((item) => cast.node(item).sprite as ForceDirectedNode<R>);
    this.links.supply = () => (
      this.modeler.validate(),
      cast.model.links.map((item) => cast.link(item).sprite as ForceDirectedLink<R>)
    );
  }

  /** The top-level items. */
  get dataItems(): readonly TreeItem<R>[] {
    return this.modeler.tree.root.children as readonly TreeItem<R>[];
  }

  /** The item with this `id`, or at this path of names. */
  find(idOrPath: TreeReference): TreeItem<R> | undefined {
    return this.modeler.tree.find(idOrPath, this.pathSeparator) as TreeItem<R> | undefined;
  }

  override dispose(): void {
    this.modeler.cast.dispose();
    super.dispose();
  }

  protected readData(data: unknown, options: ReadOptions): readonly DataItem[] {
    return this.modeler.read(data, options);
  }

  /** @internal */
  override emit(...[type, fields, event]: Parameters<Sprite["emit"]>): void {
    super.emit(type, fields, event);
    const chart = chartOf(this);
    if (!chart || this.isTemplate || !PASSED_ON.includes(type)) return;
    if (type === "highlighted") chart.figure.highlighted = this.figure.highlighted;
    chart.emit(type, fields);
  }

  protected override measure({ width, height }: Size): Box {
    return { x: 0, y: 0, width, height };
  }

  protected override paint(plot: Box): Mark | undefined {
    return this.figure.paintGraph(plot);
  }
}
