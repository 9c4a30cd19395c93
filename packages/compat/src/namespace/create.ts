import {
  Chart,
  create as createChart,
  createFromConfig as createConfigured,
  Sprite,
} from "@ramify/core";
import { isMissing, missingError } from "./missing";
import { InterfaceColorSet } from "./color-sets";
import { fadeIn } from "../sprites/states";
import { attached, extend, type Untyped } from "../extend";
import { optionsOf } from "../no-effect";
import { greet } from "../new-objects";
import { isObject } from "@ramify/core/internal";
import { classNamed } from "./type-names";

const charts = new Set<Sprite>();

export const registry = {
  /** The charts that are not disposed. */
  get baseSprites(): Untyped[] {
    for (const chart of charts) if (chart.isDisposed()) charts.delete(chart);
    return [...charts];
  },
};

/** Only `autoDispose` has an effect. There is no logo for a licence to take away. */
export const options: Record<string, Untyped> = optionsOf(
  "options",
  { autoDispose: false, licenses: [] },
  /^(autoDispose|commercialLicense|licenses)$/,
);

export function disposeAllCharts(): void {
  for (const chart of registry.baseSprites) chart.dispose();
}

export function create(container: Untyped, type: Untyped): Sprite {
  if (isMissing(type?.typeName)) throw missingError(type.typeName);
  return start(container, (element) => createChart(element, type));
}

export function createFromConfig(config: Untyped, container?: Untyped, type?: Untyped): Sprite {
  const { container: named, ...rest } = config ?? {};
  const name = type ?? rest.type;
  const typeName = name?.typeName ?? name;
  if (isMissing(typeName)) throw missingError(typeName);
  return start(container ?? named, (element) =>
    createConfigured(
      isObject(config) ? rest : config,
      element,
      (name && classNamed(name, "type")) as never,
    ),
  );
}

function start(container: Untyped, make: (element: Untyped) => Sprite): Sprite {
  const element =
    typeof container === "string"
      ? (globalThis.document?.getElementById(container) ??
        globalThis.document?.getElementsByClassName(container)[0] ??
        container)
      : container;
  const old = registry.baseSprites.find((chart) => chart.htmlContainer === element);
  if (options.autoDispose) old?.dispose();
  const chart = make(element);
  attached(chart, "element", () => element);
  charts.add(chart);

  const text = greet(new InterfaceColorSet()).given.get("text");
  if (text && chart instanceof Chart) chart.themes = [{ Label: { fill: text } }, ...chart.themes];
  // The program sets the hidden state after this returns.
  queueMicrotask(() => fadeIn(chart));
  return greet(chart);
}

extend(Sprite, {
  get htmlContainer(): unknown {
    const { scene } = this;
    return scene && attached(scene.root, "element", () => undefined);
  },
  get svgContainer(): unknown {
    return {
      htmlElement: this.htmlContainer,
      SVGContainer: this.htmlContainer,
      measure: () => this.scene?.refresh(),
    };
  },
});

/** Calls a function once the document has loaded. */
export function ready(start: () => void): void {
  if (globalThis.document?.readyState === "loading")
    document.addEventListener("DOMContentLoaded", () => start(), { once: true });
  else start();
}
