import type { Point } from "../base/geometry/box";
import type { Zoom } from "../input/zoom/zoom";
import type { Kinds } from "../pipeline/chart-type";
import { RESET_BUTTON } from "../style/presets";
import type { Drawing } from "./drawing";

/** What a view that zooms has beside the methods of all. */
export interface ZoomingView<Reference> {
  /** Magnifies around a point of the unzoomed plot. With `center`, the point moves to the middle. */
  zoomToPoint(point: Point, level: number, center?: boolean): void;
  /** The same for a node. The view follows the node until the user takes over. */
  zoomToDataItem(item: Reference, level: number, center?: boolean): void;
  /** Undoes any zoom and pan. */
  zoomOut(): void;
}

type AnyZoom = Pick<Zoom, "listen" | "isResettable" | "reset" | "toPoint" | "toItem">;
type ZoomKinds = Kinds & { view: { zoom: AnyZoom } };

/** The parts of a `Drawing` whose view has a `zoom`: the gestures, and the button that resets it. */
export function zoomParts<K extends ZoomKinds>(): Required<Pick<Drawing<K>, "start" | "control">> {
  return {
    start: (stage) => void stage.pipeline.view.zoom.listen(stage),
    control: ({ pipeline: { view } }) =>
      view.zoom.isResettable
        ? { button: RESET_BUTTON, prompt: "Zoom Out", act: () => view.zoom.reset() }
        : undefined,
  };
}

export function zoomMethods<Reference>(zoom: AnyZoom): ZoomingView<Reference> {
  return {
    zoomToPoint: (point, level, center = false) => zoom.toPoint(point, level, center),
    zoomToDataItem: (item, level, center = false) => zoom.toItem(item, level, center),
    zoomOut: () => zoom.reset(),
  };
}
