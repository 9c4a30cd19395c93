import { Sprite, type Box, type Point, type Size } from "@ramify/core";
import {
  clamp,
  group,
  neutralOn,
  readableOn,
  round,
  type KeyInput,
  type Mark,
} from "@ramify/core/internal";
import { namedTicks } from "./ticks";

/** What a slider shows and moves. */
export interface Stops {
  readonly names: readonly string[];
  readonly index: number;
  moveTo(index: number): void;
  toggle(): void;
}

/** In pixels. The track lies level with the middle of the play button. */
const [HEIGHT, TRACK_Y, THUMB, FONT_SIZE] = [36, 12, 7, 11];
/** Ticks that would stand closer than this are left out. */
const LEAST_PITCH = 4;
const PAGE = 10;

/** The track of a timeline, with a stop for each period. */
export class Slider extends Sprite {
  constructor(private readonly stops: () => Stops) {
    super();
    this.preset({
      width: "100%",
      focusable: true,
      draggable: true,
      role: "slider",
      cursor: "pointer",
      className: "ramify-timeline-slider",
    });
    for (const type of ["down", "drag"] as const)
      this.events.on(type, ({ point }) => this.pointTo(point));
  }

  override answerKey({ key = "" }: KeyInput): boolean {
    const stops = this.stops();
    const right = this.scene?.environment.rtl ? -1 : 1;
    const steps: Record<string, number | undefined> = {
      ArrowRight: right,
      ArrowLeft: -right,
      ArrowUp: 1,
      ArrowDown: -1,
      PageUp: PAGE,
      PageDown: -PAGE,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[key];
    if (step) stops.moveTo(clamp(stops.index + step, 0, stops.names.length - 1));
    else if (key === " ") stops.toggle();
    return !!step || key === " ";
  }

  /** A drag moves the thumb, and not the track. */
  override followDrag(): void {}

  protected override measure(room: Size): Box {
    return { ...super.measure(room), height: HEIGHT };
  }

  protected override paint({ width }: Box): Mark {
    const { names, index } = this.stops();
    const surface = this.solidSurface;
    const [ink, quiet] = [`${readableOn(surface)}`, `${neutralOn(surface, 0.3)}`];
    const [start, end] = this.endsIn(width);
    const xOf = (i: number): number => round(start + ((end - start) * i) / (names.length - 1));
    const length = Math.abs(end - start);
    const named = namedTicks(names, length, this.ruler());
    const ticked = length / names.length < LEAST_PITCH ? named : [...names.keys()];
    const line = (d: string, stroke: string, thickness: number): Mark => ({
      tag: "path",
      attrs: { d, stroke, "stroke-width": thickness, "stroke-linecap": "round" },
    });
    const label = (i: number): Mark => ({
      tag: "text",
      attrs: { x: xOf(i), y: HEIGHT - 3 },
      text: names[i],
    });
    return group(
      [
        { tag: "rect", attrs: { width: round(width), height: HEIGHT, fill: "transparent" } },
        line(ticked.map((i) => `M${xOf(i)},${TRACK_Y + 5}v3`).join(""), quiet, 1),
        line(`M${xOf(0)},${TRACK_Y}H${xOf(names.length - 1)}`, quiet, 2),
        line(`M${xOf(0)},${TRACK_Y}H${xOf(index)}`, ink, 2),
        {
          tag: "circle",
          attrs: {
            cx: xOf(index),
            cy: TRACK_Y,
            r: THUMB,
            fill: ink,
            stroke: `${surface}`,
            "stroke-width": 2,
          },
        },
        group(named.map(label), {
          fill: `${neutralOn(surface, 0.7)}`,
          "font-size": FONT_SIZE,
          "font-family": this.fontFamily,
          "text-anchor": "middle",
          "aria-hidden": "true",
        }),
      ],
      {
        "aria-valuemin": 1,
        "aria-valuemax": names.length,
        "aria-valuenow": index + 1,
        "aria-valuetext": names[index],
      },
    );
  }

  protected override derived(key: string): unknown {
    return key === "readerTitle" ? this.translate("Period") : super.derived(key);
  }

  private pointTo(point: Point): void {
    const stops = this.stops();
    const [start, end] = this.endsIn(this.lastExtent.width);
    const share = clamp((this.toLocal(point).x - start) / (end - start) || 0, 0, 1);
    stops.moveTo(Math.round(share * (stops.names.length - 1)));
  }

  /** Where the first and the last stop are. Their names have room to both sides. */
  private endsIn(width: number): [number, number] {
    const { names } = this.stops();
    const widest = Math.max(...[names[0]!, names.at(-1)!].map(this.ruler()));
    const inset = Math.min(Math.max(THUMB + 1, widest / 2 + 2), width / 4);
    return this.scene?.environment.rtl ? [width - inset, inset] : [inset, width - inset];
  }

  private ruler(): (text: string) => number {
    const scene = this.scene!;
    const family = this.fontFamily ?? scene.environment.fontFamily;
    return scene.ruler({ size: FONT_SIZE, family, weight: "normal", style: "normal" });
  }
}
