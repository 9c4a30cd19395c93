import type { FlowNode, Label, Point, Size } from "@ramify/core";
import { atRest, clamp, toPixels, type FlowModel, type ZoomTransform } from "@ramify/core/internal";
import type { SankeyNode } from "./elements/sankey-node";
import { marginsOf } from "./layers/margins";
import type { SankeyDiagram } from "./sankey-diagram";
import { toFlow } from "./shapes/pen";
import { transition, type Snapshot } from "./transition";
import { View, type Margins } from "./view";

const LEANS = { auto: undefined, start: 0, middle: 0.5, end: 1 };

/** What a layout is fitted to, beside the data and the diagram's settings. */
export interface Conditions {
  size: Size;
  zoom: ZoomTransform;
  titles: readonly Label[];
}

/** Keeps a diagram's view laid out for its plot, and moves it from one layout to the next. */
export class Arranger {
  /** Unset until the data has been laid out. */
  view: View | undefined;
  /** Where the middle of each dragged node is along its column, by id. */
  positions = new Map<string, number>();
  /** The names fade in as a first picture unfolds. */
  labelOpacity = 1;

  /** The size, direction and zoom of the last layout. A drag clears it. */
  private fittedTo?: string;
  /** The view that new data replaced, until the next layout starts from it. */
  private parting?: View;

  constructor(private readonly chart: SankeyDiagram) {}

  /**
   * Lays the model out if `isStale`, or fits the view again if the plot or, after a change of style, its
   * margins have changed. Says whether it did either.
   */
  update(model: FlowModel, conditions: Conditions, isStale: boolean, isRestyled: boolean): boolean {
    const { chart, view: old = this.parting } = this;
    const { size, zoom } = conditions;
    const mirrored = !!chart.scene?.environment.rtl;
    const fitting = [size.width, size.height, mirrored, zoom.level, zoom.x, zoom.y].join();
    const isFitted = !isStale && this.view && fitting === this.fittedTo;
    const hasMargins = (view: View): boolean =>
      JSON.stringify(view.margins) === JSON.stringify(this.marginsOf(view, conditions));
    if (isFitted && (!isRestyled || hasMargins(this.view!))) return false;

    const before = old && { view: old, layout: old.current };
    // A resize, a zoom or a drag is followed at once.
    const moves = !old?.nodes.length || (fitting === this.fittedTo && !isFitted);
    const view = (this.view =
      isStale || !this.view ? new View(model, chart.nodeAlign, chart.sortBy) : this.view);
    const { anyNode, links: linkPool } = chart.plotter.elements;
    const vertical = chart.orientation === "vertical";
    const pixels = (length: SankeyNode["width"]): number | undefined =>
      length === undefined
        ? undefined
        : Math.max(0, toPixels(length, vertical ? size.height : size.width)!);
    // A saved id may have the spaces that were around the name in the rows.
    const paddedPositions = new Map([...this.positions].map(([id, at]) => [id.trim(), at]));
    chart.plotter.stopTransition();
    view.fit({
      vertical,
      mirrored,
      size,
      zoom,
      margins: this.marginsOf(view, conditions),
      nodePadding: chart.nodePadding,
      lean: LEANS[chart.columnAlign],
      thicknessOf: (node) =>
        pixels(anyNode.read(node, (element) => element[vertical ? "height" : "width"]))!,
      openLengthOf: (link) => pixels(linkPool.of(link)[vertical ? "maxHeight" : "maxWidth"]),
      positionOf: (node) => this.positions.get(node.id) ?? paddedPositions.get(node.id),
      shiftOf: (node) => anyNode.read(node, restingShift),
    });
    chart.plotter.elements.rearranged();
    [this.fittedTo, this.labelOpacity, this.parting] = [fitting, 1, undefined];
    if (moves && old?.frame.vertical !== !vertical)
      chart.plotter.startTransition(() => this.mover(before, view));
    return true;
  }

  /** Follows a drag, given in the plot's pixels. */
  moveNode(node: FlowNode, { x, y }: Point): void {
    const { view, positions } = this;
    const bar = view?.settled.bars[node.index];
    if (!view || !bar) return;
    const { height } = view.size;
    const across = (shift: Point): number =>
      toFlow(view.frame, shift.x, shift.y).y - toFlow(view.frame, 0, 0).y;
    // Several moves may come between two frames.
    const middle =
      (!this.fittedTo && positions.get(node.id)! * height) ||
      (bar.y0 + bar.y1) / 2 - across(view.shifts[node.index]!);
    positions.set(node.id, clamp((middle + across({ x, y })) / height, 0, 1));
    this.fittedTo = undefined;
  }

  modelReplaced(): void {
    this.chart.plotter.stopTransition();
    this.parting ??= this.view;
    this.view = undefined;
  }

  private marginsOf(view: View, { size, titles }: Conditions): Margins {
    const {
      orientation,
      labelSide,
      labelRoom,
      plotter: { elements },
    } = this.chart;
    return marginsOf(
      view,
      size,
      orientation === "vertical",
      { side: labelSide, room: labelRoom },
      elements.anyNode,
      titles,
    );
  }

  private mover(before: Snapshot | undefined, view: View): (progress: number) => void {
    const layoutAt = transition(before, view);
    return (progress) => {
      view.current = progress < 1 ? layoutAt(progress) : view.settled;
      if (!before?.layout.bars.length) this.labelOpacity = progress ** 4;
    };
  }
}

function restingShift(node: SankeyNode): Point {
  const read = (): Point => ({ x: node.dx, y: node.dy });
  return node.ownStates.length ? atRest([node], read) : read();
}
