import { FlowNode, type Point } from "@ramify/core";
import {
  centerOf,
  findIn,
  unproject,
  UNZOOMED,
  Zoom,
  type FlowItem,
  type FlowShape,
  type ZoomOptions,
  type ZoomTransform,
} from "@ramify/core/internal";
import { sankey, type SankeyKinds } from "./chart-type";
import type { PlacedSankey } from "./placed-sankey";
import { SankeyView } from "./sankey-view";

/** A view that can also be zoomed and panned. */
export class ZoomingView extends SankeyView<ZoomOptions> {
  readonly zoom: Zoom<FlowItem> = new Zoom<FlowItem>(this.run, {
    find: (wanted: FlowNode | string) =>
      findIn(this.run.model, wanted instanceof FlowNode ? wanted.id : wanted),
    positionOf: (item) => this.positionOf(item),
    moved: () => this.follow(),
  });

  /** A zoom to an item has first to know where that is. */
  protected override fitThroughZoom(
    placed: PlacedSankey,
    fit: (zoom: ZoomTransform) => void,
  ): void {
    if (!placed.follows) {
      fit(this.placed?.zoom ?? UNZOOMED);
      this.placed = placed;
    }
    const zoom = this.zoom.update(placed.plot);
    if (placed.follows || zoom !== placed.zoom) fit(zoom);
  }

  /** The middle of an item in the unzoomed plot, if it shows. */
  private positionOf(item: FlowItem): Point | undefined {
    const { placed } = this;
    const box =
      item instanceof FlowNode
        ? placed?.has(item) && placed.boxOf(placed.current.bars[item.index]!)
        : placed?.routeOf(item) && placed.boundsOf(item);
    return box ? unproject(placed!.zoom, centerOf(box)) : undefined;
  }
}

export interface ZoomingKinds extends SankeyKinds {
  options: SankeyKinds["options"] & ZoomOptions;
  view: ZoomingView;
}

/** The diagram of the class, which zooms. */
export const zoomingSankey: FlowShape<ZoomingKinds> = {
  ...sankey,
  view: (run) => new ZoomingView(run),
  viewport: (placed, { view, options }, draw) =>
    options.zoomable || placed.zoom !== UNZOOMED ? view.zoom.frame(draw()) : draw(),
};
