import type { LabelSlot } from "../labels/choose-fit";
import type { Box, Point } from "../../base/geometry/box";
import type { LayoutNode } from "./layout-node";

/** What is known of a label before it is fitted. */
export interface LabelRequest {
  fontSize: number;
  /** The degrees that the user asked for, in place of the shape's own direction. */
  rotation?: number;
  /** Whether the node's children are showing. */
  isOpen: boolean;
  /** Whether the page runs from right to left. */
  rtl: boolean;
}

/** How one kind of geometry is drawn. */
export interface Shape<Geometry> {
  /** SVG path data. */
  outline(geometry: Geometry): string;
  bounds(geometry: Geometry): Box;
  contains(geometry: Geometry, point: Point): boolean;
  /** Square pixels. A node under one pixel has its children left out. */
  area(geometry: Geometry): number;
  /** The rectangles that the label may fill, best first. */
  labelSlots(geometry: Geometry, request: LabelRequest): LabelSlot[];
  /** The square pixels that a label has, if it lies outside the shape. Default: `area`. */
  labelArea?(geometry: Geometry): number;
  /**
   * One geometry that paints the same pixels as two neighbours, if there is one. It keeps the path
   * that small nodes share short.
   */
  merge?(first: Geometry, second: Geometry, isOutlined: boolean): Geometry | undefined;
  /** Where a bullet goes, for shares across and down. Default: within `bounds`. */
  pointAt?(geometry: Geometry, location: Point): Point;
  /**
   * The geometry that lies a share of the way from one to another, for a transition. Default: each
   * number of a flat object moves evenly.
   */
  interpolate?(from: Geometry, to: Geometry, progress: number): Geometry;
  /**
   * The part of a geometry that has a share of its area, to show a linked selection. Default: all of
   * it, paler by the share.
   */
  portion?(geometry: Geometry, share: number): Geometry;
  /** Where a geometry lands when a zoom takes `from` to `to`. Without it, nodes fade in place. */
  reframe?(geometry: Geometry, from: Geometry, to: Geometry): Geometry;
  /**
   * Defaults for a node's element that depend on its geometry. Return one of a few constant
   * objects, since small nodes with the same one share a path.
   */
  look?(node: LayoutNode<Geometry>): Readonly<Record<string, unknown>> | undefined;
}
