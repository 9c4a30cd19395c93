import type { Diagnostic } from "@ramify/core";
import type { Config } from "./config";

/** What the command made of its input. */
export interface Reading {
  config: Config;
  /** How the file was read, a line each. It may explain a failure, so it comes before the drawing. */
  choices: string[];
  /** What to know about the chart, once there is one. */
  notes: string[];
  diagnostics: Diagnostic[];
  /** The subtitle, which says what was chosen. */
  caption?: string;
  /** The columns of the file that play each role. */
  roles?: Config;
  /** For each row of the config, its index among the file's. */
  places?: number[];
}
