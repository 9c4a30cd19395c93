import type { Color } from "../../base/color/color";
import type { Block } from "../../draw/frame/block";
import { CHANGE_KEY_FONT, changeKey } from "../../draw/frame/change-key";
import type { Styles } from "../../draw/styles";
import { changeOf, type Change } from "../../model/rows/change";
import { partsShown } from "../../model/items/parts";
import type { DataItem, Part } from "../../model/rows/data-item";
import type { Comparison } from "../../model/time/comparison";
import type { History, Timing } from "../../model/time/over-time";
import { changeColors, changeLimit, changeStep } from "../../style/change-scale";
import { periodName } from "../../model/time/period";
import type { ChartOptions, Words } from "../options";
import type { Screen } from "../screen";

/** So many of the periods decide the scale of all. */
const SAMPLED_PERIODS = 8;
const MOST_GONE_NAMED = 4;

/** The scale holds for as long as the data does. */
const LIMITS = new WeakMap<History, number>();

interface Chart {
  readonly options: ChartOptions;
  readonly styles: Styles;
  readonly words: Words;
  readonly screen: Screen | undefined;
}

/** What a reader is shown of how items have changed. Like `{value}`, it leaves out what is toggled off. */
export class Changes {
  private readonly parts = new Map<Comparison, ReadonlyMap<DataItem, Part>>();
  private colors?: { surface: Color; steps: Color[] };

  constructor(
    private readonly source: Chart,
    private readonly hiddenCategories: ReadonlySet<string>,
    private readonly timingOf: (item?: DataItem) => Timing | undefined,
  ) {}

  /** Notes new data, or that something may have been toggled. */
  forget(): void {
    this.parts.clear();
  }

  /** The scale of `colorByChange`, if that is on and the data has anything to compare. */
  get scale(): { limit: number; steps: readonly Color[]; since: string } | undefined {
    const timing = this.source.options.colorByChange ? this.timingOf() : undefined;
    if (!timing?.comparison) return undefined;
    const { history } = timing;
    if (!LIMITS.has(history)) LIMITS.set(history, limitOf(timing));
    const { surface } = this.source.styles;
    if (this.colors?.surface !== surface) this.colors = { surface, steps: changeColors(surface) };
    return { limit: LIMITS.get(history)!, steps: this.colors.steps, since: baseName(timing) };
  }

  /** The legend of that scale. */
  legend(width: number, fontFamily?: string): Block | undefined {
    const [{ scale }, { screen, words }] = [this, this.source];
    if (!scale || !screen) return undefined;
    const { limit, steps, since } = scale;
    const { surface, rtl } = this.source.styles;
    const [low, high] = [-limit, limit].map((end) => percentText(end, words.number));
    const texts = [since && words.translate("Change from %1", since), low!, high!] as const;
    const family = fontFamily ?? screen.environment.fontFamily;
    const widthOf = screen.ruler({ ...CHANGE_KEY_FONT, family });
    return changeKey({ texts, steps, surface, rtl, widthOf }, width);
  }

  colorOf(item: DataItem): Color | undefined {
    const scale = item.comparison && this.scale;
    return scale && scale.steps[changeStep(this.of(item), scale.limit)];
  }

  /** What one of the placeholders of a comparison stands for. */
  field(item: DataItem, key: string): unknown {
    const change = this.of(item);
    if (!change) return "";
    const { words } = this.source;
    const { changePercent, isNew } = change;
    const word = isNew ? words.translate("new") : "";
    if (key === "changePercent") return changePercent ?? word;
    if (key === "previous" || key === "change") return change[key];

    const percent = changePercent === undefined ? word : percentText(changePercent, words.number);
    if (key === "changeSuffix") return percent && ` ${percent}`;
    if (key === "changeLine") {
      const signed = (change.change > 0 ? "+" : "") + words.number(change.change);
      const base = `${baseName(this.timingOf(item)!)}: ${words.number(change.previous)}`;
      return isNew ? word : `${base} · ${signed}${percent && ` (${percent})`}`;
    }
    const gone = item.comparison!.goneFrom(item, this.partsOf(item));
    const named = gone
      .slice(0, MOST_GONE_NAMED)
      .map(({ name, previous }) => `${name} (${words.number(previous)})`);
    if (gone.length > named.length) named.push(`+${gone.length - named.length}`);
    return gone.length ? words.translate("Gone: %1", named.join(", ")) : "";
  }

  private of(item: DataItem): Change | undefined {
    const shown = item.amount === item.value ? item.valueShown : item.amount;
    return changeOf(shown, item.comparison!.before(item, this.partsOf(item)));
  }

  private partsOf(item: DataItem): ReadonlyMap<DataItem, Part> | undefined {
    const comparison = item.comparison as Comparison;
    if (comparison.earlier && !this.parts.has(comparison)) {
      comparison.copyToggles();
      this.parts.set(comparison, partsShown(comparison.earlier, this.hiddenCategories));
    }
    return this.parts.get(comparison);
  }
}

/** A change in percent, with its sign, and with a decimal only where it is small. */
function percentText(percent: number, print: (value: number, isValue: false) => string): string {
  const rounded = +percent.toFixed(Math.abs(percent) < 9.95 ? 1 : 0) || 0;
  return `${rounded > 0 ? "+" : ""}${print(rounded, false)}%`;
}

/** What the amounts are compared with: a period, or a column. In the first period, that is nothing. */
function baseName({ comparePeriod, comparison, history }: Timing): string {
  if (comparePeriod !== undefined || !comparison?.earlier) return periodName(comparePeriod);
  return history.periods.previousOf?.key ?? "previous";
}

function limitOf(timing: Timing): number {
  const changes: { percent: number; size: number }[] = [];
  for (const { everything } of timing.everyPart(SAMPLED_PERIODS, true)) {
    const whole = everything.reduce((most, { amount = 0 }) => Math.max(most, Math.abs(amount)), 0);
    for (const { changePercent: percent, amount } of everything)
      if (percent && amount) changes.push({ percent, size: Math.abs(amount) / whole });
  }
  return changeLimit(changes);
}
