import { HeatLegend, Legend } from "@ramify/legend";
import {
  Button,
  Chart,
  Component,
  Container,
  LabelBullet,
  NavigationBar,
  Sprite,
  type Row,
} from "@ramify/core";
import { attached, declare, extend, adopt, subclassOf, override, type Untyped } from "../extend";
import { unseen } from "../items/views";
import { conventions, greet } from "../new-objects";
import { optionsOf, unseenSprite } from "../no-effect";
import { kinds, Plot, property } from "@ramify/core/internal";
import { exportingOf } from "./exporting";

/** An array of rows that also has `setAll`, as the lists of version 5 do. */
function rowsOf(component: Component, rows: Row[]): Row[] {
  const setAll = (next: Iterable<Row>): unknown => (component.data = rowsOf(component, [...next]));
  return Object.defineProperty(rows, "setAll", { value: setAll, configurable: true });
}

override(Component, (Base) => {
  abstract class Ours extends Base {
    protected override derived(key: string): unknown {
      const value = super.derived(key);
      const isBare =
        key === "data" && Array.isArray(value) && !value.length && !("setAll" in value);
      return isBare ? rowsOf(this, value) : value;
    }
  }
  return Ours;
});

extend(Component, {
  invalidateData(): void {
    this.update();
  },
  invalidateRawData(): void {
    this.update();
  },
  invalidateDataItems(): void {
    this.update();
  },
  validateData(): void {
    this.update();
    this.pipeline.validate();
  },
  addData(rows: Row | Row[], dropped = 0): void {
    this.data = [this.data, rows].flat().slice(dropped);
  },
  removeData(count: number): void {
    this.addData([], count);
  },
});

for (const type of [NavigationBar, Legend])
  for (const name of ["invalidateData", "invalidateRawData", "validateData"])
    extend<Container>(type, {
      [name](): void {
        // Rows that were edited in place are read again.
        this.data = this.configuredValue("data");
        this.invalidate("layout");
      },
    });

conventions.push((chart) => chart instanceof Chart && greet(chart.plotArea));

// A bullet says nothing until it is given a text.
conventions.push((bullet) => {
  if (bullet.constructor === subclassOf(LabelBullet)) bullet.label.preset({ text: "" });
});

override(Chart, (Base) => {
  abstract class Ours extends Base {
    override find(reference: Untyped): Untyped {
      return super.find(unseen(reference));
    }

    override highlight(target?: unknown): void {
      super.highlight(unseen(target));
    }

    override plotStatus(): string | undefined {
      return this.pipeline.isLoading && !this.preloader.isDrawable ? undefined : super.plotStatus();
    }
  }
  return Ours;
});

/** A container that covers the plot, wherever a legend leaves that. */
function overlayOf(chart: Chart): Container {
  return attached(chart, "overlay", () => {
    const overlay = adopt(new Container()).preset({
      isMeasured: false,
      width: "100%",
      height: "100%",
    });
    return chart.plotArea.children.push(overlay);
  });
}
override(
  Plot,
  (Base) =>
    class extends Base {
      protected override members(): readonly Sprite[] {
        return [...this.childSprites, ...super.members()];
      }
    },
);

override(
  Sprite,
  (Base) =>
    class extends Base {
      /** A sprite that is given a place lies over the plot, and takes no room from it. */
      override specifiedValue(key: string): unknown {
        const value = super.specifiedValue(key);
        if (key !== "isMeasured") return value;
        const isInChart = this.outer instanceof Chart || this.outer?.outer instanceof Chart;
        return value ?? (isInChart && this.configuredValue("y") !== undefined ? false : undefined);
      }
    },
);

extend(Chart, {
  /** There is none, so whatever hides it has its way. */
  get logo(): Sprite {
    return unseenSprite(this, "logo", Container, /./);
  },
  get preloader(): Sprite {
    return unseenSprite(this, "preloader", Button);
  },
  get plotContainer(): Container {
    return overlayOf(this);
  },
  get tooltipContainer(): Container {
    return overlayOf(this);
  },
  /** Its origin is the middle of the plot. */
  get seriesContainer(): Container {
    return attached(this, "seriesContainer", () =>
      overlayOf(this).children.push(
        adopt(new Container()).preset({ isMeasured: false, layout: "none", x: "50%", y: "50%" }),
      ),
    );
  },
  get focusFilter(): object {
    return attached(this, "focusFilter", () => optionsOf("focusFilter", {}));
  },
  get exporting(): object {
    return exportingOf(this);
  },
});

// A negative padding lets the content reach beyond its container.
for (const side of ["Top", "Right", "Bottom", "Left"])
  declare(Container, { [`padding${side}`]: property(kinds.number, 0) });

/** Pixels that a legend needs for a marker and a short name. Programs expect a narrower one to overflow. */
const LEAST_LEGEND = 100;
override(
  Legend,
  (Base) =>
    class extends Base {
      override specifiedValue(key: string): unknown {
        const value = super.specifiedValue(key);
        return key === "width" && typeof value === "number" ? Math.max(value, LEAST_LEGEND) : value;
      }
    },
);

extend(HeatLegend, {
  /** Its labels are the legend's own. */
  get valueAxis(): object {
    const { labels } = this;
    const renderer = Object.assign(unseenSprite(this, "valueAxis.renderer", Container), { labels });
    return Object.assign(unseenSprite(this, "valueAxis", Container), { renderer });
  },
  get markerContainer(): Container {
    return unseenSprite(this, "markerContainer", Container);
  },
});
