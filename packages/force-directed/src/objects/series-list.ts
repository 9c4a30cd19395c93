import { ListTemplate } from "@ramify/core";
import { isObject, type ConfigPath } from "@ramify/core/internal";
import { ForceDirectedSeries } from "./series";

/** A chart's series. While it has none and the chart has data, it holds one for that data. */
export class SeriesList extends ListTemplate<ForceDirectedSeries> {
  private implied?: ForceDirectedSeries;

  constructor(template = new ForceDirectedSeries()) {
    super(template);
    this.entryType = { base: ForceDirectedSeries };
  }

  /** @internal */
  override get entries(): readonly ForceDirectedSeries[] {
    const { own, owner, template } = this;
    if (own.length || !owner) return own;
    const { baseSprite: chart } = template;
    if (
      (template.configuredValue("data") ??
        chart.adaptValue("data", chart.configuredValue("data"))) === undefined
    )
      return own;
    if (!this.implied || this.implied.isDisposed()) this.implied = this.make(owner);
    return [this.implied];
  }

  override dispose(): void {
    this.implied?.dispose();
    super.dispose();
  }

  protected override added(series: ForceDirectedSeries): void {
    this.implied?.dispose();
    super.added(series);
    series.invalidate("data");
  }

  /** @internal One object with a `type` is a series; without, it is for all of them. */
  override applyConfig(config: unknown, path: ConfigPath): void {
    super.applyConfig(isObject(config) && "type" in config ? [config] : config, path);
  }
}
