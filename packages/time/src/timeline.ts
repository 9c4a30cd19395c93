import { Button, Chart, Container, Label, type Box, type Size, type Sprite } from "@ramify/core";
import {
  kinds,
  paddingSettings,
  part,
  periodName,
  property,
  type Mark,
} from "@ramify/core/internal";
import { Slider, type Stops } from "./slider";

const ICONS = { play: "M0,0L10,6L0,12Z", pause: "M0,0h3v12h-3ZM7,0h3v12h-3Z" };
/** The share of a step that tiles spend moving, and the most milliseconds, unless the chart has its own. */
const GLIDE = { share: 0.7, most: 600 };

/**
 * A slider and a play button for the periods of the chart that has it among its `children`. It takes no room while
 * the chart has fewer than two. An export shows only the period's name.
 */
export class Timeline extends Container {
  static override readonly typeName: string = "Timeline";

  /** Milliseconds from one period to the next while playing. Default 1000. */
  @property(kinds.between(10), 1000) declare interval: number;
  /** Whether playing starts again after the last period. Default `false`. */
  @property(kinds.flag, false) declare loop: boolean;
  /** The name of the period that shows. Default text `"{period}"`. */
  @part(() =>
    new Label().preset({
      text: "{period}",
      fontSize: 16,
      fontWeight: 600,
      marginTop: 2,
      marginRight: 8,
    }),
  )
  declare readonly label: Label;
  /** Starts and stops playing. */
  @part(() =>
    new Button().preset({
      ...paddingSettings(6, 8),
      marginRight: 6,
      className: "ramify-timeline-play",
    }),
  )
  declare readonly playButton: Button;

  private readonly slider = new Slider(() => this.stops());
  private timer?: ReturnType<typeof setTimeout>;
  private isWired = false;

  constructor() {
    super();
    this.slider.owner = this;
    this.preset({
      layout: "horizontal",
      width: "100%",
      role: "group",
      className: "ramify-timeline",
      ...paddingSettings(10, 8, 2),
    });
  }

  /** Whether the periods are being played. */
  get isPlaying(): boolean {
    return this.timer !== undefined;
  }

  /** Shows each later period in turn. From the last, it starts at the first. */
  play(): void {
    if (this.isPlaying || this.isDisposed()) return;
    const { names, index } = this.stops();
    if (names.length > 1) this.showPeriod((index + 1) % names.length);
    this.awaitNext();
    this.invalidate("paint");
  }

  /** Stays at the period that shows. */
  pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.invalidate("paint");
  }

  override dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.slider.dispose();
    super.dispose();
  }

  protected override get mirrored(): boolean {
    return !!this.scene?.environment.rtl;
  }

  protected override members(): readonly Sprite[] {
    const { playButton, label, isPlaying, scene } = this;
    if (!this.isWired) playButton.events.on("hit", () => this.stops().toggle());
    this.isWired = true;
    playButton.preset({ readerTitle: this.translate(isPlaying ? "Stop" : "Play") });
    playButton.icon.preset({ path: isPlaying ? ICONS.pause : ICONS.play });
    // The track stays where it is, whichever name shows.
    const family = label.fontFamily ?? scene!.environment.fontFamily;
    const widthOf = scene!.ruler({
      size: label.fontSize,
      weight: `${label.fontWeight}`,
      style: "normal",
      family,
    });
    label.preset({
      minWidth: this.stops().names.reduce((most, name) => Math.max(most, widthOf(name)), 0),
    });
    return [label, playButton, this.slider, ...super.members()];
  }

  protected override measure(room: Size): Box {
    return this.stops().names.length > 1
      ? super.measure(room)
      : { x: 0, y: 0, width: 0, height: 0 };
  }

  protected override paint(extent: Box): Mark | undefined {
    return this.stops().names.length > 1 ? super.paint(extent) : undefined;
  }

  protected override paintMembers(extent: Box): (Mark | undefined)[] {
    const isControl = ({ target }: Mark): boolean =>
      target === this.playButton || target === this.slider;
    return super
      .paintMembers(extent)
      .map((mark) => (mark && isControl(mark) ? { ...mark, transient: true } : mark));
  }

  private get chart(): Chart | undefined {
    return this.baseSprite instanceof Chart ? this.baseSprite : undefined;
  }

  private stops(): Stops {
    const { periods = [], period } = this.chart ?? {};
    return {
      names: periods.map((each) => periodName(each)),
      index: periods.indexOf(period!),
      moveTo: (index) => {
        if (this.isPlaying) this.pause();
        this.showPeriod(index);
      },
      toggle: () => (this.isPlaying ? this.pause() : this.play()),
    };
  }

  /** A chart does not move where its reader prefers reduced motion, and so jumps from period to period. */
  private showPeriod(index: number): void {
    const chart = this.chart!;
    if (chart.periods[index] === chart.period) return;
    // Nodes that share a path cannot glide, and would vanish during each step.
    const { maxElements = Infinity } = chart as { maxElements?: number };
    const isCrowded = chart.pipeline.drawnItems.length > maxElements;
    const glide = Math.min(GLIDE.most, this.interval * GLIDE.share);
    if (chart.pipeline.lastPicture) chart.preset({ transitionDuration: isCrowded ? 0 : glide });
    chart.period = chart.periods[index];
  }

  private awaitNext(): void {
    this.timer = setTimeout(() => {
      const { names, index } = this.stops();
      const next = this.loop ? (index + 1) % names.length : index + 1;
      if (!(next < names.length)) return this.pause();
      this.awaitNext();
      this.showPeriod(next);
      if (!this.loop && next === names.length - 1) this.pause();
    }, this.interval);
  }
}
