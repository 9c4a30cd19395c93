import * as kinds from "../../base/kinds";

/** The `maxLevels` of a chart that can go by its room. */
export const levelsKind = kinds.either(kinds.between(1), kinds.oneOf("auto"));

/** Such a setting as it reads: always a number. */
export function levelLimit(setting: unknown): number {
  return setting === "auto" ? Infinity : (setting as number);
}
