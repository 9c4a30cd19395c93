import type { Chart } from "@ramify/core";
import { ChartBinding } from "@ramify/core/internal";
import type { Binding, Handle } from "./binding";

/** The binding for a config whose `type` is a class, or the name of one. */
export function bindClass(container: Element): Binding {
  const binding = new ChartBinding(container);
  let handle: Handle | undefined;
  return {
    get handle() {
      const { chart } = binding;
      if (handle?.live !== chart) handle = chart && handleOf(chart);
      return handle;
    },
    update: (config) => void binding.update(config),
    dispose: () => binding.dispose(),
  };
}

function handleOf(chart: Chart): Handle {
  return {
    live: chart,
    on: (type, hear) => chart.events.on(type, hear as () => void),
    renderTooltips(render) {
      if (!chart.isDisposed()) chart.tooltip.render = render;
    },
  };
}
