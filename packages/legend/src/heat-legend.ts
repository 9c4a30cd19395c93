import {
  Chart,
  color,
  Component,
  Label,
  ListTemplate,
  Sprite,
  type ColorInput,
  type HeatRule,
  type TimeUnit,
} from "@ramify/core";
import {
  clamp,
  escapeMarkup,
  heatScale,
  kinds,
  part,
  PLAIN_FORMAT,
  property,
  type HeatScale,
  keeperOf,
} from "@ramify/core/internal";
import { HeatBar, type Reading, type Tick } from "./heat-bar";
import { LegendFrame } from "./legend-frame";
import { roundEnds } from "./round-ends";

const series: kinds.Kind<Sprite> = {
  expects: "a chart or a series",
  parse: (value) => (value instanceof Sprite ? value : undefined),
};

const titleKind: kinds.Kind<string | boolean> = {
  expects: "text, or true for the name of the column",
  parse: (value) => (typeof value === "boolean" ? value : kinds.text.parse(value)),
};

const TITLE = { fontWeight: 600, wrap: true, marginBottom: 4 };
const PLAIN_RULE = { min: color("#e3ecf5"), max: color("#3a6ea8") };

/** A bar that maps a range of values to colours. */
export class HeatLegend extends LegendFrame {
  static override readonly typeName: string = "HeatLegend";

  /** The chart or series whose `fill` heat rule the scale follows. Default: the chart it is in. */
  @property(series) declare series: Sprite | undefined;
  /** The value at the low end. Default: the heat rule's. */
  @property(kinds.number) declare minValue: number | undefined;
  /** The value at the high end. Default: the heat rule's. */
  @property(kinds.number) declare maxValue: number | undefined;
  /** The colour at the low end. Default: the heat rule's. */
  @property(kinds.color) declare minColor: ColorInput | undefined;
  /** The colour at the high end. Default: the heat rule's. */
  @property(kinds.color) declare maxColor: ColorInput | undefined;
  /** The low end is at the left or the bottom. Default: `"vertical"` at a side, or else `"horizontal"`. */
  @property(kinds.oneOf("horizontal", "vertical"), "horizontal")
  declare orientation: "horizontal" | "vertical";
  /** How many solid steps the bar has. Default 1: a smooth gradient. */
  @property(kinds.between(1, 1000), 1) declare markerCount: number;
  /** What a value of 1 means on a scale of durations. Default: the duration formatter's. */
  @property(kinds.oneOf("millisecond", "second", "minute", "hour", "day", "week", "month", "year"))
  declare baseUnit: TimeUnit | undefined;
  /** Plain text above the bar. `true` takes the name of the column that it shows. Default: none. */
  @property(titleKind) declare title: string | boolean | undefined;
  /** Whether ends that come from the data are widened to round numbers. Default `false`. */
  @property(kinds.flag, false) declare roundEnds: boolean;
  /** The label of `title`. */
  @part(() => new Label().preset(TITLE)) declare readonly titleLabel: Label;
  /** The numbers along the bar. */
  @part(() => new ListTemplate(new Label())) declare readonly labels: ListTemplate<Label>;

  private readonly bar = new HeatBar(this);
  private shownValue?: number;

  constructor() {
    super();
    this.bar.owner = this;
    this.preset({ className: "ramify-heat-legend", role: "img" });
  }

  /** Puts a labelled pointer at a value, or at the end of the bar that it lies beyond. */
  showValue(value: number | undefined): void {
    this.shownValue = kinds.number.parse(value);
    this.invalidate("paint");
  }

  /** Removes the pointer. */
  hideValue(): void {
    this.showValue(undefined);
  }

  /** @internal */
  reading(): Reading {
    const source = this.source();
    const followed = source?.heatRules.scales.scaleFor("fill");
    const rule = followed?.rule ?? PLAIN_RULE;
    const exact = heatScale(
      {
        ...rule,
        min: this.minColor ?? rule.min,
        max: this.maxColor ?? rule.max,
        minValue: this.minValue ?? followed?.minValue,
        maxValue: this.maxValue ?? followed?.maxValue,
      },
      followed ? [] : source?.heatRules.scales.defaultMeasures.values(),
    );
    const scale = this.roundEnds ? this.widened(exact, rule) : exact;
    const { minValue, maxValue } = scale;
    const node = source?.pipeline.highlighted;
    const pointed = node && (followed ? followed.measures.get(node) : node.value);
    const tick = (value: number | undefined): Tick | undefined =>
      value === undefined
        ? undefined
        : { at: scale.position(value), text: this.format(value, scale) };
    const marked = minValue === maxValue ? [minValue] : [minValue, maxValue, scale.rule.midValue];
    return {
      scale,
      ticks: marked.flatMap((value) => tick(value) ?? []),
      pointer: tick(pointed ?? this.shownValue),
    };
  }

  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "orientation") return this.isColumn ? "vertical" : undefined;
    if (key !== "readerTitle") return super.derived(key);
    const [low = "", high = low] = this.reading().ticks.map(({ text }) => text);
    return this.translate("Colour scale from %1 to %2", low, high);
  }

  protected override members(): readonly Sprite[] {
    const title = this.title === true ? this.columnName() : this.title;
    const heading = title ? [this.titleLabel.preset({ text: escapeMarkup(title) })] : [];
    return [...super.members(), ...heading, this.bar];
  }

  private columnName(): string | undefined {
    const source = this.source();
    const field = source?.heatRules.scales.scaleFor("fill")?.rule.dataField ?? "value";
    const { value } = (source?.dataFields ?? {}) as { value?: unknown };
    return field === "value" && typeof value === "string" ? value : field;
  }

  /** A value keeps the colour that its node has, so the bar is plain beyond the data. */
  private widened(exact: HeatScale, rule: HeatRule): HeatScale {
    const [low, high] = roundEnds(exact.minValue, exact.maxValue, rule.logarithmic);
    const minValue = this.minValue ?? rule.minValue ?? low;
    const maxValue = this.maxValue ?? rule.maxValue ?? high;
    const wide = heatScale({ ...exact.rule, minValue, maxValue });
    const [start, end] = [wide.position(exact.minValue), wide.position(exact.maxValue)];
    const at: HeatScale["at"] = (share) => exact.at(clamp((share - start) / (end - start), 0, 1));
    return start < end ? { ...wide, at } : exact;
  }

  /** The chart or series that holds the data. */
  private source(): Component | undefined {
    const start = this.series ?? this.chart ?? this;
    const chart = start.baseSprite instanceof Chart ? start.baseSprite : undefined;
    this.watch(chart);
    const given = start instanceof Component ? start : chart;
    given?.pipeline.validate();
    // A chart may leave its data to a series.
    const delegates = given === chart && !chart?.heatRules.scales.hasItems;
    return (
      (delegates &&
        (chart?.pipeline.legendItems().slice(0, 1).map(keeperOf)[0] as Component | undefined)) ||
      given
    );
  }

  /** A value as markup. Durations share the pattern that the longest of them needs. */
  private format(value: number, { rule, minValue, maxValue }: HeatScale): string {
    const { baseUnit } = this;
    const durations = this.nearest("durationFormatter");
    const field = rule.dataField ?? "value";
    if (baseUnit || durations.durationFields.includes(field))
      return durations.format(value, durations.getFormat(minValue, maxValue, baseUnit), baseUnit);
    // The chart's format has the unit of its value, which another field need not have.
    const numbers = this.nearest("numberFormatter");
    const isForField =
      field === "value" ||
      numbers.numericFields.includes(field) ||
      this.hasPart("numberFormatter") ||
      numbers !== this.source()?.nearest("numberFormatter");
    if (numbers.compact && numbers.askedValue("numberFormat") === undefined) {
      // An end is never rounded, or it would name another place on the bar.
      const form = +value.toPrecision(3) === value ? "short" : "full";
      if (field === "value")
        return numbers.amount(value, form, () => this.source()?.pipeline.ledger.unit);
      if (form === "short") return numbers.rounded(value, form);
    }
    return numbers.format(value, isForField ? undefined : PLAIN_FORMAT);
  }
}
