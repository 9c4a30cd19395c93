import type { DataItem } from "../../model/rows/data-item";
import type { Stage } from "../../base/events/broadcast";
import type { Box } from "../../base/geometry/box";
import type { Dockable } from "../legend/chart-legend";
import { pathOf } from "../../input/actor";
import { Container } from "../sprites/container";
import type { Arrangement, LayoutOptions } from "../sprites/container-layout";
import type { Sprite } from "../sprites/sprite";
import { itemOf } from "../sprites/item-of";

/** The chart around a container. */
interface Holder extends Sprite {
  readonly legend: Dockable | undefined;
  readonly plotArea: Sprite;
}

/** Holds a chart's plot with its legends around it, and any further children below them. */
export class ChartContainer extends Container {
  /** @internal The legends that show this chart's data, wherever they are drawn. */
  readonly legends = new Set<Dockable>();
  /** The time of the last change that the legends know of. */
  private toldAt = 0;
  /** The time of the last change to the chart itself that was drawn. */
  private drawnAt = 0;

  constructor() {
    super();
    this.preset({ width: "100%", height: "100%", layout: "vertical" });
  }

  protected override members(): readonly Sprite[] {
    const { chart } = this;
    const { legend, plotArea: plot } = chart;
    if (legend && (legend.owner ?? chart) === chart) legend.owner = this;
    // A change to the chart itself reaches the legends in here as it reaches any sprite.
    const external = [...this.legends].filter((each) => each.outer !== this && each.scene);
    if (this.styledAt > this.drawnAt) this.tell(external);
    this.drawnAt = this.styledAt;
    return [
      plot,
      ...(legend?.owner === this && !legend.isDisposed() ? [legend] : []),
      ...super.members(),
    ];
  }

  /** The plot is given its place first, and then gives up a strip of it to each legend. */
  protected override layOutMembers(
    members: readonly Sprite[],
    options: LayoutOptions,
  ): Arrangement<Sprite> {
    const docked = members.filter(isDocked);
    const { slots, size } = super.layOutMembers(
      members.filter((member) => !isDocked(member)),
      options,
    );
    const [first] = slots;
    const plot = first?.child === this.chart.plotArea ? first : undefined;
    let box: Box = { x: 0, y: 0, ...plot?.position, ...(plot?.room ?? size) };
    const strips = docked.reverse().map((legend) => {
      const { slot, rest } = legend.dockIn(box);
      box = rest;
      return slot;
    });
    if (plot) {
      plot.position = { x: box.x, y: box.y };
      plot.child.extentIn((plot.room = { width: box.width, height: box.height }));
    }
    return { slots: [...slots, ...strips.reverse()], size };
  }

  private get chart(): Holder {
    return this.outer as Holder;
  }

  private tell(legends: Iterable<Dockable>, item?: DataItem): void {
    for (const legend of legends) {
      legend.chartChanged(item);
      // The chart is ready once its legend is, unless that is in a hidden element.
      const { scene } = legend;
      if (scene !== this.scene && scene?.environment.width) this.scene?.hold(scene.atRest());
    }
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    super.markStale(stage, source);
    // A frame of an animation also touches the plot, but changes no setting.
    if (!this.legends.size || source.styledAt <= this.toldAt) return;
    if (!pathOf(source).includes(this.chart.plotArea)) return;
    this.toldAt = source.styledAt;
    this.tell(this.legends, itemOf(source));
  }
}

function isDocked(sprite: Sprite): sprite is Dockable {
  return (
    "chartChanged" in sprite && sprite.isMeasured && (sprite as Dockable).position !== "absolute"
  );
}
