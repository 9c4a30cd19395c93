import type { Stage } from "../../base/events/broadcast";
import type { Box, Size } from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import type { Judge } from "../../input/interaction";
import { judgeClick } from "../../input/item-clicks";
import { PlotAccess } from "../../input/plot-access";
import type { DataItem } from "../../model/rows/data-item";
import type { KeyInput } from "../../output/host/host";
import { group, type Mark } from "../../output/marks/mark";
import type { Pipeline } from "../../pipeline/pipeline";
import { Container } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { DataElement } from "./data-element";
import { Status } from "./status";

/** What a plot asks of the chart that it is part of. */
export interface PlotHolder extends Sprite {
  readonly pipeline: Pipeline;
  /** The picture of the data, in the plot's pixels. */
  drawPlot(size: Size): Mark | undefined;
  /** Buttons that float over the picture, placed by their `align` and `valign`. */
  plotControls(): readonly Sprite[];
  /** What the plot says in place of a picture, or over it. */
  plotStatus(): string | undefined;
  /** Hears of each sprite in the plot that changed. */
  plotTouched(source: Sprite): void;
}

/** The part of a chart where the data is drawn. It is one tab stop. */
export class Plot extends Container {
  static override readonly typeName: string = "Plot";

  /** What shows in place of the picture, while another chart turns into this one. */
  disguise?: (picture: Mark | undefined) => Mark | undefined;
  private readonly status = new Status();
  private madeAccess?: PlotAccess;

  /** A click in a chart that lies inside this plot is that chart's. */
  private readonly judge: Judge<Sprite> = (click) =>
    click.path.find((each) => each.baseSprite === each) === this.chart && click.path.includes(this)
      ? judgeClick(click, this.chart.pipeline, this)
      : undefined;

  constructor(private readonly chart: PlotHolder) {
    super();
    this.preset({ width: "100%", height: "100%" });
    this.status.owner = this;
  }

  get access(): PlotAccess {
    return (this.madeAccess ??= new PlotAccess({
      pipeline: this.chart.pipeline,
      plot: this,
      interaction: () => this.scene?.interaction,
      actorOf: (item) => item.sprite,
      outlineOf: (item) => this.outlineOf(item),
    }));
  }

  override dispose(): void {
    this.scene?.interaction.judges.delete(this.judge);
    super.dispose();
  }

  /** @internal */
  override emit(type: string, fields?: object): void {
    this.access.hear(type, this.ownStates.includes("focus"));
    super.emit(type, fields);
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    this.chart.plotTouched(source);
    super.markStale(stage, source);
  }

  /** @internal */
  override answerKey(input: KeyInput): boolean {
    return this.access.answerKey(input);
  }

  protected override members(): readonly Sprite[] {
    const controls = this.chart.plotControls();
    for (const control of controls) control.owner = this;
    return [...controls, ...this.status.showing(this.chart.plotStatus())];
  }

  protected override paint(extent: Box): Mark {
    this.scene?.interaction.judges.add(this.judge);
    const drawn = this.chart.drawPlot(extent);
    const picture = this.access.around(this.disguise ? this.disguise(drawn) : drawn);
    return group([picture, ...this.paintMembers(extent)]);
  }

  private outlineOf({ sprite }: DataItem): string | undefined {
    if (!sprite) return undefined;
    const { bounds } = sprite;
    const own = sprite instanceof DataElement && sprite.outlinePath;
    return own || rectangleOutline({ ...bounds, ...this.toLocal(bounds) });
  }
}
