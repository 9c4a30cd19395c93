import type { Point } from "@ramify/core";
import { coordinate } from "@ramify/core/internal";

/** How flow space lies in the plot. */
export interface Frame {
  /** The flow runs downwards. */
  vertical: boolean;
  /** The plot's width, if left and right are swapped. */
  mirror?: number | undefined;
  /** Where the corner of flow space is, in the plot's pixels before any mirroring. Default: its own. */
  origin?: Point;
}

export function toPlot({ vertical, mirror, origin }: Frame, x: number, y: number): Point {
  const across = (vertical ? y : x) + (origin?.x ?? 0);
  return {
    x: mirror === undefined ? across : mirror - across,
    y: (vertical ? x : y) + (origin?.y ?? 0),
  };
}

export function toFlow({ vertical, mirror, origin }: Frame, x: number, y: number): Point {
  const across = (mirror === undefined ? x : mirror - x) - (origin?.x ?? 0);
  const down = y - (origin?.y ?? 0);
  return vertical ? { x: down, y: across } : { x: across, y: down };
}

/** A drawing context that takes flow space and writes SVG path data in the plot's space. */
export class Pen {
  /** They are joined at the end, since a text that grows by `+=` keeps each of its pieces alive. */
  private readonly pieces: string[] = [];

  constructor(private readonly frame: Frame) {}

  get path(): string {
    return this.pieces.join("");
  }

  moveTo(x: number, y: number): void {
    this.write("M", x, y);
  }

  lineTo(x: number, y: number): void {
    this.write("L", x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.write("C", x1, y1);
    this.write(" ", x2, y2);
    this.write(" ", x, y);
  }

  closePath(): void {
    this.pieces.push("Z");
  }

  private write(lead: string, flowX: number, flowY: number): void {
    const { x, y } = toPlot(this.frame, flowX, flowY);
    this.pieces.push(lead, coordinate(x), ",", coordinate(y));
  }
}
