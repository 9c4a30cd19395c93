import type { Styles } from "../../draw/styles";
import type { DataItem } from "../../model/rows/data-item";
import { OPTIONAL } from "../../pipeline/optional";
import type { ChartOptions } from "../../pipeline/options";
import type { Source } from "../../pipeline/source";
import { numberText } from "../../text/markup/placeholders";
import { rangeOverTime } from "../heat/range-over-time";
import type { Sprite } from "../sprites/sprite";
import type { Component } from "./component";
import { inputOf, ownDataSource } from "./file-input";
import { SelectedState } from "./selected-state";

/** What one kind of chart or series has to add for its pipeline. */
export interface SourceParts<Look> {
  /** The sprite that the picture is drawn in. The styles are good until it, or one around it, changes. */
  plot: Sprite;
  /** Default: the component's own `colors`. */
  palette?(): Styles["palette"];
  styles(base: Styles): Look;
  /** Hands the elements to the items of a new model. */
  modelRead(items: readonly DataItem[]): void;
}

/** A chart or a series as its pipeline sees it: settings as plain options, and templates as styles. */
export function sourceOf<Options extends ChartOptions, Look extends Styles>(
  component: Component,
  parts: SourceParts<Look>,
): Source<Options, Look> {
  const { plot } = parts;
  const selected = new SelectedState();
  let styled: { at: number; styles: Look } | undefined;
  return {
    get options() {
      return component.currentOptions as Options;
    },
    get styles() {
      const { styledAt: at } = plot;
      if (styled?.at !== at) styled = { at, styles: parts.styles(baseStyles(component, parts)) };
      return styled.styles;
    },
    words: {
      translate: (prompt, ...values) => component.translate(prompt, ...values),
      number: (value, isValue) =>
        numberText(component, value, isValue, component.pipeline.ledger.unit),
    },
    optional: OPTIONAL,
    get screen() {
      return component.scene;
    },
    get load() {
      return ownDataSource(component);
    },
    get size() {
      return plot.lastExtent.width ? plot.lastExtent : component.scene?.environment;
    },
    input: (options) => inputOf(component, component.readOptionsFrom(options)),
    modelRead(items, { options }) {
      styled = undefined;
      component.itemsRead(items);
      component.heatRules.scales.reset({
        items,
        hints: options.numberHints,
        rangeOf: rangeOverTime(component.pipeline),
      });
      parts.modelRead(items);
    },
    changed: (stage) => component.invalidate(stage),
    redraw: () => plot.markStale("paint", plot),
    emit(type, fields) {
      // A fault goes to the nearest that listens.
      let listener: Sprite | undefined = component;
      if (type === "warning" || type === "error")
        while (listener && !listener.listens(type)) listener = listener.outer;
      listener?.emit(type, fields);
      return !!listener;
    },
    toLocal: (point) => plot.toLocal(point),
    dressSelected: (items) => selected.follow(items),
  };
}

function baseStyles(component: Component, { plot, palette }: SourceParts<unknown>): Styles {
  return {
    surface: component.solidSurface,
    backdrop: plot.backdropColor,
    palette: palette?.() ?? component.colors,
    rtl: !!component.scene?.environment.rtl,
  };
}
