import { isRecord } from "@ramify/core/internal";
import { isChartType, TYPES } from "./chart-types";
import { withEdit } from "./state/edits";
import type { Config, Settings } from "./state/work";
import { tidyJSON } from "./tidy-json";

export function parseConfig(text: string): Config {
  let config: unknown;
  try {
    config = JSON.parse(text);
  } catch (cause) {
    throw new Error(`The config is not JSON: ${(cause as Error).message}`, { cause });
  }
  if (isRecord(config) && isChartType(config.type)) return config as Config;
  throw new Error(`The config needs a "type": ${TYPES.join(", ")}.`);
}

/** The config as text. It shows the guesses too, and only what is changed in it becomes a choice. */
export class ConfigEditor {
  private base?: { settings: Settings; shown: Config };

  constructor(private readonly field: HTMLTextAreaElement) {}

  show(settings: Settings, shown: Config): void {
    this.base = { settings, shown };
    this.field.value = tidyJSON(shown);
  }

  /** The settings that its text stands for. It throws while that is no config. */
  read(current: Settings): Settings {
    const typed = parseConfig(this.field.value);
    const { settings, shown } = this.base ?? { settings: current, shown: current.config };
    return withEdit({ ...settings, view: current.view }, shown, typed);
  }
}
