import {
  LinearGradient,
  Sprite,
  type Box,
  type Label,
  type ListTemplate,
  type Size,
} from "@ramify/core";
import {
  clamp,
  group,
  rectangleOutline,
  round,
  type HeatScale,
  type Mark,
} from "@ramify/core/internal";
import type { LegendFrame } from "./legend-frame";
import { quietColor } from "./quiet-color";

/** A labelled place on the bar, from 0 at its low end to 1. */
export interface Tick {
  at: number;
  text: string;
}

/** All that a heat legend shows just now. */
export interface Reading {
  scale: HeatScale;
  ticks: Tick[];
  pointer?: Tick;
}

/** What the bar asks of its legend. */
interface BarOwner extends LegendFrame {
  readonly labels: ListTemplate<Label>;
  readonly orientation: "horizontal" | "vertical";
  readonly markerCount: number;
  reading(): Reading;
}

const THICKNESS = 12;
const LENGTH = 280;
/** Between the bar and its labels. The pointer's tip lies in it. */
const GAP = 6;
/** SVG blends in sRGB, so a gradient needs many stops to follow a perceptual blend. */
const STOPS = 16;
const NO_LIMIT = { width: 10_000, height: 10_000 };

/** The colours, the labels and the pointer of a heat legend. */
export class HeatBar extends Sprite {
  private reading!: Reading;
  /** The pointer's label, and then those of the ticks. */
  private readonly labels: Label[] = [];

  constructor(private readonly legend: BarOwner) {
    super();
  }

  protected override measure(room: Size): Box {
    const { legend, isVertical } = this;
    const { ticks, pointer } = (this.reading = legend.reading());
    const sizes = [pointer, ...ticks].map((tick, i) => {
      const label = (this.labels[i] ??= legend.labels.make(this));
      label.preset({ text: tick?.text, fontWeight: i ? undefined : 600 }).forgetDrawing();
      return label.extentIn(NO_LIMIT);
    });
    const [along, across] = isVertical
      ? (["height", "width"] as const)
      : (["width", "height"] as const);
    const given = legend.configuredValue(along);
    const length = Math.min(room[along], given === undefined ? LENGTH : Infinity);
    // The pointer's label takes no room of its own, or hovering would move the plot.
    const text = Math.max(...sizes.slice(1).map((size) => size[across])) + (isVertical ? 16 : 0);
    return { x: 0, y: 0, width: 0, height: 0, [along]: length, [across]: THICKNESS + GAP + text };
  }

  protected override paint(extent: Box): Mark {
    const { isVertical } = this;
    const { ticks, pointer } = this.reading;
    const length = isVertical ? extent.height : extent.width;
    const taken: [number, number][] = [];
    const labels = [pointer, ...ticks].map((tick, i) => {
      if (!tick) return undefined;
      const label = this.labels[i]!;
      const size = label.extentIn(NO_LIMIT)[isVertical ? "height" : "width"];
      const start = clamp(this.pixelOf(tick.at, length) - size / 2, 0, length - size);
      if (taken.some(([from, to]) => start < to + 4 && from < start + size + 4)) return undefined;
      taken.push([start, start + size]);
      const [x, y] = isVertical ? [THICKNESS + GAP, start] : [start, THICKNESS + GAP];
      return label.drawAt({ x, y }, NO_LIMIT);
    });
    return group([
      group(this.colors(length)),
      group([pointer && this.pointer(pointer, length)]),
      ...labels,
    ]);
  }

  private get isVertical(): boolean {
    return this.legend.orientation === "vertical";
  }

  /** Whether values grow against the pixels: upwards, or leftwards on a right-to-left page. */
  private get isReversed(): boolean {
    return this.isVertical || this.legend.mirrored;
  }

  private pixelOf(at: number, length: number): number {
    return (this.isReversed ? 1 - at : at) * length;
  }

  private colors(length: number): Mark[] {
    const { scale } = this.reading;
    const count = Math.round(this.legend.markerCount);
    const stretch = (from: number, to: number, fill: string | Mark): Mark => {
      const start = Math.min(this.pixelOf(from, length), this.pixelOf(to, length));
      const size = (to - from) * length;
      const box = this.isVertical
        ? { x: 0, y: start, width: THICKNESS, height: size }
        : { x: start, y: 0, width: size, height: THICKNESS };
      const attrs = {
        d: rectangleOutline(box),
        fill,
        class: "ramify-heat-step",
        "shape-rendering": "crispEdges",
      };
      return { tag: "path", attrs };
    };
    if (scale.minValue === scale.maxValue) return [stretch(0, 1, `${scale.at(0.5)}`)];
    if (count > 1) {
      return Array.from({ length: count }, (_, i) =>
        stretch(i / count, (i + 1) / count, `${scale.at(i / (count - 1))}`),
      );
    }
    const { midValue } = scale.rule;
    const offsets = Array.from({ length: STOPS + 1 }, (_, i) => i / STOPS);
    if (midValue !== undefined) offsets.push(scale.position(midValue));
    const gradient = new LinearGradient().setAll({
      rotation: this.isVertical ? -90 : this.isReversed ? 180 : 0,
      stops: offsets.sort((a, b) => a - b).map((offset) => ({ offset, color: scale.at(offset) })),
    });
    return [stretch(0, 1, gradient.toMark())];
  }

  /** A line across the bar, in two tones so that it shows on any colour. */
  private pointer({ at }: Tick, length: number): Mark {
    const pixel = round(this.pixelOf(at, length));
    const span = THICKNESS + GAP;
    const d = this.isVertical ? `M-2,${pixel}h${span}` : `M${pixel},-2v${span}`;
    const line = (strength: number, width: number): Mark => ({
      tag: "path",
      attrs: { d, stroke: `${quietColor(this, strength)}`, "stroke-width": width },
    });
    return group([line(0, 4), line(1, 2)], { class: "ramify-heat-pointer" });
  }

  /** @internal */
  override get canShrink(): boolean {
    return true;
  }
}
