import { Color } from "../../base/color/color";
import { didYouMean, isObject, quote } from "../../base/faults/wording";
import { solidColor } from "../sprites/paint-attributes";
import { configEntries, refuse, warnUnknown } from "../entity/config";
import type { ConfigPath, PropertyTable } from "../entity/configurable";
import { settingNames } from "../entity/property";
import type { Entity } from "../entity/entity";
import * as kinds from "../../base/kinds";
import type { HeatRule } from "../../style/heat-scale";

const POSITIVE: kinds.Kind<number> = {
  ...kinds.between(Number.MIN_VALUE, Number.MAX_VALUE),
  expects: "a number above 0, as the rule is logarithmic",
};

/** A tidy copy of a rule, less what is wrong with it; or nothing, if the rest is no rule. `settings` are those of the nodes. */
export function checkRule(
  rules: Entity,
  given: unknown,
  path: ConfigPath,
  settings: PropertyTable | undefined,
): HeatRule | undefined {
  if (!isObject(given)) return void refuse(rules, given, path, "an object with min and max");
  const entries = new Map(configEntries(rules, given, path));
  if (!settings) return undefined;
  const property = entries.get("property") ?? "fill";
  const kind = settings[property as string]?.kind;
  const end = kind?.parse("red") instanceof Color ? kinds.color : kinds.number;
  if (end === kinds.number && kind?.parse(0.5) !== 0.5 && kind?.parse(2) !== 2) {
    const hint = kind ? "" : didYouMean(quote(property).slice(1, -1), settingNames(settings));
    const fault = `is ${quote(property)}, which is not a colour or number setting of the nodes`;
    rules.warn("bad-setting", `${path.join(".")}.property ${fault}.${hint}`);
    return undefined;
  }

  const limit = kinds.flag.parse(entries.get("logarithmic")) ? POSITIVE : kinds.number;
  const known = new Map<string, kinds.Kind>(
    Object.entries({
      property: kinds.text,
      dataField: kinds.text,
      min: end,
      mid: end,
      max: end,
      minValue: limit,
      midValue: limit,
      maxValue: limit,
      logarithmic: kinds.flag,
    }),
  );
  for (const key of entries.keys())
    if (!known.has(key)) warnUnknown(rules, [...path, key], [...known.keys()]);
  const rule: Record<string, unknown> = {};
  for (const [key, each] of known) {
    const value = entries.get(key);
    const parsed = each.parse(value);
    rule[key] = parsed instanceof Color ? solidColor(rules, parsed) : parsed;
    if (rule[key] !== undefined) continue;
    if (key === "min" || key === "max") {
      const fault = `its ${key} is ${quote(value)}. Expected ${each.expects}`;
      rules.warn("bad-setting", `${path.join(".")} was ignored, because ${fault}.`);
      return undefined;
    }
    if (value != null) refuse(rules, value, [...path, key], each.expects);
  }
  return rule as unknown as HeatRule;
}
