import type { Stage } from "../../base/events/broadcast";
import type { Size } from "../../base/geometry/box";
import type { DataItem } from "../../model/rows/data-item";
import type { Row } from "../../model/rows/row";
import type { Mark } from "../../output/marks/mark";
import type { Pipeline } from "../../pipeline/pipeline";
import { Chart } from "../chart/chart";
import { Component } from "../chart/component";
import { collaboratorOf } from "../entity/collaborators";
import type { Sprite } from "../sprites/sprite";
import type { ChartModeler } from "./chart-modeler";
import type { Modeler } from "./modeler";
import type { Plotter } from "./plotter";

/** A series whose modeler stands in for a pipeline. */
export abstract class LegacyComponent<R extends Row = Row> extends Component<R> {
  /** @internal */
  readonly modeler: Modeler = collaboratorOf(this, "modeler");

  constructor() {
    super();
    void this.pipeline;
  }

  /** @internal */
  protected makePipeline(): Pipeline {
    return this.modeler as never;
  }

  /** @internal */
  spriteOf(item: DataItem): Sprite | undefined {
    return this.modeler.spriteOf(item);
  }

  /** @internal */
  override heatValue(item: DataItem, key: string): unknown {
    return this.modeler.heatValue(item, key);
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    this.modeler.touched(stage, source);
    super.markStale(stage, source);
  }
}

/** A chart whose modeler and plotter stand in for a pipeline. */
export abstract class LegacyChart<R extends Row = Row> extends Chart<R> {
  /** @internal */
  readonly modeler: ChartModeler = collaboratorOf(this, "modeler");
  /** @internal */
  readonly plotter: Plotter = collaboratorOf(this, "plotter");

  constructor() {
    super();
    void this.pipeline;
  }

  /** @internal */
  protected makePipeline(): Pipeline {
    return this.modeler as never;
  }

  /** @internal */
  spriteOf(item: DataItem): Sprite | undefined {
    return this.modeler.spriteOf(item);
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    this.modeler?.touched(stage, source);
    super.markStale(stage, source);
  }

  /** @internal */
  override drawPlot(size: Size): Mark | undefined {
    return this.plotter.drawPlot(size);
  }

  /** @internal */
  override plotControls(): readonly Sprite[] {
    return this.plotter.controls();
  }

  /** @internal */
  override plotStatus(): string | undefined {
    return this.plotter.statusText();
  }

  /** @internal */
  override plotTouched(source: Sprite): void {
    this.plotter?.plotTouched(source);
  }

  /** @internal */
  override answerHit(path: readonly Sprite[]): void {
    this.plotter.handleHit(path);
  }
}
