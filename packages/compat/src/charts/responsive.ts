import { Legend } from "@ramify/legend";
import { Chart, List, Sprite } from "@ramify/core";
import { attached, extend, adopt, override, type Untyped } from "../extend";
import { cellOf } from "@ramify/core/internal";
import { uidOf } from "../items/views";

/** What a rule's `relevant` is asked about. */
interface Sized {
  pixelWidth: number;
  pixelHeight: number;
}

interface Rule {
  relevant(chart: Sized): boolean;
  state(target: Sprite, name: string): { properties: object } | null | undefined;
}

const BREAKPOINTS = { XXS: 100, XS: 200, S: 300, M: 400, L: 600, XL: 800, XXL: 1000 };

/** The pixels of each breakpoint, and tests such as `widthM`, `heightS`, `isL` for both sides and `maybeL` for either. */
export const ResponsiveBreakpoints: Record<string, Untyped> = { ...BREAKPOINTS };
for (const [name, most] of Object.entries(BREAKPOINTS)) {
  const narrow = ({ pixelWidth }: Sized): boolean => pixelWidth <= most;
  const low = ({ pixelHeight }: Sized): boolean => pixelHeight <= most;
  Object.assign(ResponsiveBreakpoints, {
    [`width${name}`]: narrow,
    [`height${name}`]: low,
    [`is${name}`]: (size: Sized) => narrow(size) && low(size),
    [`maybe${name}`]: (size: Sized) => narrow(size) || low(size),
  });
}

const legendRule = (relevant: Rule["relevant"], properties: object): Rule => ({
  relevant,
  state: (target) => (target instanceof Legend ? { properties } : undefined),
});
const DEFAULT_RULES = [
  legendRule(ResponsiveBreakpoints.widthL, { position: "bottom" }),
  legendRule(ResponsiveBreakpoints.maybeXS, { disabled: true }),
];

/** A chart's `responsive`: settings that hold while the chart has some size. */
export class Responsive {
  useDefault = true;
  readonly rules = adopt(new List<Rule>());
  private isEnabled = false;
  private readonly asked = new Map<Rule, WeakMap<Sprite, object | undefined>>();
  private isAsking = false;

  constructor(private readonly chart: Chart) {}

  get enabled(): boolean {
    return this.isEnabled;
  }
  set enabled(on: boolean) {
    this.isEnabled = on;
    isUsed = true;
    responsiveCharts.set(this.chart, this);
    this.chart.invalidate("layout");
  }

  /** What the last rule that applies says of a setting. */
  valueFor(target: Sprite, key: string): unknown {
    // A rule may read settings itself.
    if (!this.isEnabled || this.isAsking) return undefined;
    this.isAsking = true;
    try {
      const rules = [...(this.useDefault ? DEFAULT_RULES : []), ...this.rules];
      const said = rules
        .filter((rule) => rule.relevant(this.chart as Untyped))
        .map((rule) => this.settingsOf(rule, target));
      return said.map((settings) => cellOf(settings, key)).findLast((value) => value !== undefined);
    } finally {
      this.isAsking = false;
    }
  }

  private settingsOf(rule: Rule, target: Sprite): object | undefined {
    const known = this.asked.get(rule) ?? this.asked.set(rule, new WeakMap()).get(rule)!;
    // An element answers as its template does.
    const model = (target.basis as Sprite | undefined) ?? target;
    if (!known.has(model))
      known.set(model, rule.state(model, `responsive-${uidOf(rule)}`)?.properties);
    return known.get(model);
  }
}

const responsiveCharts = new WeakMap<Sprite, Responsive>();
/** Until some chart has rules, no read of a setting looks for them. */
let isUsed = false;

extend(Chart, {
  get responsive(): Responsive {
    return attached(this, "responsive", () => new Responsive(this));
  },
});

override(
  Sprite,
  (Base) =>
    class extends Base {
      override configuredValue(key: string): unknown {
        const ruled = isUsed
          ? responsiveCharts.get(this.baseSprite)?.valueFor(this, key)
          : undefined;
        return (
          (ruled === undefined ? undefined : this.coerceValue(key, ruled)) ??
          super.configuredValue(key)
        );
      }
    },
);
