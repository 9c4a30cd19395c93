import { ForceDirectedLink } from "@ramify/force-directed";
import { HeatLegend } from "@ramify/legend";
import {
  Button,
  Chart,
  Component,
  Container,
  DataSource,
  Label,
  ListTemplate,
  Sprite,
  type Row,
} from "@ramify/core";
import { accept, around, attached, extend, warnOfLack } from "../extend";
import { unseen } from "../items/views";
import { createHeatRules, FlowLinkElement, StandIn } from "@ramify/core/internal";
import { Exporting } from "./exporting";

/** A sprite that programs may change, and that is never drawn. Its owner is drawn again when they do. */
export function unseenSprite<T extends Sprite>(owner: Sprite, name: string, type: new () => T): T {
  return attached(owner, name, () =>
    Object.assign(new type(), { invalidate: () => owner.invalidate("paint") }),
  );
}

/** An array of rows that also has `setAll`, as the lists of version 5 do. */
function rowsOf(component: Component, rows: Row[]): Row[] {
  const setAll = (next: Iterable<Row>): unknown => (component.data = rowsOf(component, [...next]));
  return Object.defineProperty(rows, "setAll", { value: setAll, configurable: true });
}

around(Component, "derived", (self, inner, key: string) => {
  const value = inner();
  return key === "data" && Array.isArray(value) && !value.length && !("setAll" in value)
    ? rowsOf(self, value)
    : value;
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
    this.modeler.validate();
  },
  addData(rows: Row | Row[], dropped = 0): void {
    this.data = [this.data, rows].flat().slice(dropped);
  },
  removeData(count: number): void {
    this.addData([], count);
  },
});

accept(DataSource, "updateCurrentData showPreloader");

around(Chart, "plotter.statusText", (self, inner) =>
  self.modeler.isLoading && self.preloader.disabled ? undefined : inner(),
);

extend(Chart, {
  get logo(): Sprite {
    return unseenSprite(this, "logo", Container);
  },
  get preloader(): Sprite {
    return unseenSprite(this, "preloader", Button);
  },
  get plotContainer(): Container {
    return this.chartContainer;
  },
  /** Its origin is the middle of the plot. */
  get seriesContainer(): Container {
    return attached(this, "seriesContainer", () =>
      this.chartContainer.children.push(
        new Container().preset({ isMeasured: false, layout: "none", x: "50%", y: "50%" }),
      ),
    );
  },
  get focusFilter(): object {
    return attached(this, "focusFilter", () => ({}));
  },
  get popups(): ListTemplate<Sprite> {
    return attached(this, "popups", () => new ListTemplate(new Sprite()));
  },
  openPopup(): void {
    warnOfLack(this, "openPopup");
  },
  openModal(): void {
    warnOfLack(this, "openModal");
  },
  closeAllPopups(): void {},
  get exporting(): Exporting {
    return attached(this, "exporting", () => new Exporting(this));
  },
});

for (const name of ["find", "highlight"])
  around(Chart, name, (_, inner, item) => inner(unseen(item)));

extend(HeatLegend, {
  /** Its labels are the legend's own. */
  get valueAxis(): object {
    const { labels } = this;
    return attached(this, "valueAxis", () =>
      Object.assign(new Container(), { renderer: Object.assign(new Container(), { labels }) }),
    );
  },
  get markerContainer(): Container {
    return unseenSprite(this, "markerContainer", Container);
  },
});

// A rule names its target. Here the chart's rules are for its nodes, and a link's template has its own.
around(createHeatRules().constructor, "push", (self, inner, { target, ...rule }) => {
  if (target instanceof ForceDirectedLink) return target.heatRules.push(rule);
  if (target instanceof FlowLinkElement || target instanceof Label)
    return warnOfLack(self.owner, "heatRules for links and labels");
  return inner(rule);
});

// Programs keep things on their nodes and labels, and so does this package.
around(StandIn, "needsElements", () => true);
