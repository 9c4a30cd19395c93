import type { DataItem } from "../data/rows/data-item";
import { Label } from "../scene/elements/label";
import { Tooltip } from "../scene/elements/tooltip";
import * as kinds from "../settings/entity/kinds";
import { part, property } from "../settings/entity/property";
import type { NamedClass } from "../settings/entity/registry";
import type { Theme } from "../settings/entity/theme";
import { RamifyError } from "../base/faults/ramify-error";
import type { Box, Size } from "../base/geometry/box";
import { rectangleOutline } from "../base/geometry/outlines";
import { ListTemplate } from "../settings/lists/list-template";
import { group, type Mark } from "../output/marks/mark";
import type { Scene } from "../scene/scene";
import { themesIn } from "../scene/surroundings";
import type { Container } from "../scene/sprites/container";
import type { Sprite } from "../scene/sprites/sprite";

import { ChartContainer, type ChartLegend } from "./chart-container";
import { Component } from "./component";
import { CORE_TYPES } from "./core-types";
import type { Navigator } from "./navigator";
import { Plot } from "./plot";

const theme = { ...kinds.object, expects: "a theme" } as kinds.Kind<Theme>;

const TITLE = {
  fontSize: 16,
  fontWeight: 600,
  align: "center",
  textAlign: "middle",
  wrap: true,
  marginTop: 4,
  marginBottom: 8,
};

/** What all charts share. A chart is a container, so one can sit inside another. */
export abstract class Chart extends Component {
  static override readonly typeName: string = "Chart";

  /** Labels above the plot: `chart.titles.create().text = "Sales"`. */
  @part(() => new ListTemplate(new Label().preset(TITLE)))
  declare readonly titles: ListTemplate<Label>;
  /** Holds the plot and the legend. */
  @part(() => new ChartContainer()) declare readonly chartContainer: Container;
  /** A legend from `@ramify/legend`. Default: none. */
  @part("Legend") declare legend: ChartLegend | undefined;
  /** The chart's one tooltip. */
  @part(() => new Tooltip()) declare tooltip: Tooltip;
  /** Themes for this chart alone. They win over `useTheme`, and later ones over earlier. */
  @property(kinds.arrayOf(theme), Object.freeze([]), "layout") declare themes: readonly Theme[];

  /** Whether the chart paints its `surfaceColor`, instead of letting the page show. Default `false`. */
  @property(kinds.flag, false) declare opaque: boolean;

  /** @internal */
  readonly plot: Plot = new Plot(this);

  /** Every read of a setting asks for the themes, so they are kept with what they came from. */
  private themed?: { outer: unknown; own: unknown; environment: unknown; all: readonly Theme[] };

  constructor() {
    super();
    this.preset({ width: "100%", height: "100%", layout: "vertical" });
    this.plot.owner = this.chartContainer;
  }

  override get baseSprite(): Sprite {
    return this;
  }

  /**
   * Resolves once everything asked for so far is loaded, laid out, at rest and drawn. It rejects
   * if the chart cannot be drawn. In a hidden element, it waits until the element is shown.
   */
  async whenReady(): Promise<void> {
    const scene = this.attachedScene();
    await scene.atRest();
    const failure = this.problem ?? scene.failure;
    if (failure && !this.isDisposed()) throw failure;
  }

  /** The current view as a standalone SVG document. */
  toSVG(): string {
    return this.attachedScene().toSVG();
  }

  /** @internal The picture of the data, in the plot's pixels. */
  abstract drawPlot(size: Size): Mark | undefined;

  /** @internal Whether the data has nothing to draw. */
  abstract get isEmpty(): boolean;

  /** @internal The items that a legend lists. */
  abstract legendItems(): readonly DataItem[];

  /** @internal */
  get navigator(): Navigator | undefined {
    return undefined;
  }

  /** @internal Why the chart cannot be drawn. One whose series hold the data asks them too. */
  get problem(): RamifyError | undefined {
    this.validate();
    return this.failure;
  }

  /** @internal */
  override get readerName(): string {
    return (!this.readerTitle && this.titles.getIndex(0)?.currentText) || super.readerName;
  }

  /** @internal */
  controls(): readonly Sprite[] {
    return [];
  }

  /** @internal */
  statusText(): string | undefined {
    if (this.isLoading) return this.translate("Loading…");
    return this.problem?.message ?? (this.isEmpty ? this.translate("No data") : undefined);
  }

  /** @internal */
  plotTouched(_source: Sprite): void {}

  /** @internal */
  override get activeThemes(): readonly Theme[] {
    const [outer, own] = [super.activeThemes, this.offered("themes") as Theme[] | undefined];
    const environment = this.scene?.environment;
    const { themed } = this;
    if (themed?.outer === outer && themed.own === own && themed.environment === environment)
      return themed.all;
    const all = themesIn(own ? [...outer, ...own] : outer, environment);
    this.themed = { outer, own, environment, all };
    return all;
  }

  /** @internal A chart adds the classes of its own package. */
  override get knownTypes(): readonly NamedClass[] {
    return [this.constructor as unknown as NamedClass, ...CORE_TYPES, ...super.knownTypes];
  }

  /** Rows between the titles and the plot, such as breadcrumbs. */
  protected bars(): readonly Sprite[] {
    return [];
  }

  protected override members(): readonly Sprite[] {
    this.plot.owner = this.chartContainer;
    const titles = this.hasPart("titles") ? this.titles.allEntries : [];
    return [...titles, ...this.bars(), this.chartContainer, ...super.members()];
  }

  protected override paintBackground(extent: Box): Mark | undefined {
    const own = super.paintBackground(extent);
    const surface = {
      tag: "path",
      attrs: { d: rectangleOutline(extent), fill: `${this.surfaceColor}` },
    };
    return this.opaque ? group([surface, own]) : own;
  }

  private attachedScene(): Scene {
    if (this.scene) return this.scene;
    throw new RamifyError(
      "no-container",
      "The chart is in no container. Make it with create(), or give it a parent.",
    );
  }
}
