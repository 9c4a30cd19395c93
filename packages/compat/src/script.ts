// The one script that takes the place of all of a page's amCharts 4 scripts.
import * as am4charts from "./charts";
import * as am4core from "./core";
import { localeNamed } from "./namespace/locales";
import { LOCALE_NAMES } from "./namespace/module-names";
import { themes } from "./namespace/themes";
import * as am4plugins_forceDirected from "./plugins/forceDirected";
import * as am4plugins_sunburst from "./plugins/sunburst";

// A page that swaps each of its tags for this one loads it several times.
if (!Reflect.get(globalThis, "am4core")?.isRamify) {
  Object.assign(globalThis, {
    am4core: { ...am4core, isRamify: true },
    am4charts,
    am4plugins_forceDirected,
    am4plugins_sunburst,
  });
  for (const [name, theme] of Object.entries(themes))
    Reflect.set(globalThis, `am4themes_${name}`, theme);
  for (const name of LOCALE_NAMES) {
    const key = `am4lang_${name}`;
    const set = (value: unknown): unknown =>
      Object.defineProperty(globalThis, key, { value, writable: true }) && value;
    // Each is worked out on first use, since asking `Intl` for them all would take a second.
    Object.defineProperty(globalThis, key, {
      configurable: true,
      get: () => set(localeNamed(name)),
      set,
    });
  }
}
