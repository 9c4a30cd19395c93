import { ForceDirectedLink, ForceDirectedNode } from "@ramify/force-directed";
import { Label, Sprite, type DataItem, type HeatRule, type List } from "@ramify/core";
import {
  createHeatRules,
  FlowLinkElement,
  FlowModel,
  heatScale,
  kinds,
  parseColor,
  statesNamed,
  itemOf,
  type HeatScale,
} from "@ramify/core/internal";
import { attached, override, type Untyped } from "../extend";
import { cellFor } from "../items/fields";
import { warnOfLack } from "../no-effect";

function measureOf(item: DataItem, { dataField = "value" }: HeatRule): number | undefined {
  return dataField === "value" ? item.value : kinds.number.parse(cellFor(item, dataField));
}

/** A rule's scale over the items of the same sort as one. It is kept with the model, and so follows new data. */
function scaleFor(item: DataItem, rule: HeatRule, isLink: boolean): HeatScale {
  const model = (item.owner as Untyped).ledger.contents;
  const scales = attached(model, "heat scales", () => new Map<HeatRule, HeatScale>());
  if (!scales.has(rule)) {
    const items: DataItem[] =
      model instanceof FlowModel ? model[isLink ? "links" : "nodes"] : (model.tree ?? model).items;
    scales.set(
      rule,
      heatScale(
        rule,
        items.flatMap((each) => measureOf(each, rule) ?? []),
      ),
    );
  }
  return scales.get(rule)!;
}

/** Applies a rule to a template that has no rules of its own. States and the program's adapters come after it. */
function heat(target: Sprite, given: HeatRule): void {
  const key = given.property ?? "fill";
  const end = (value: unknown): Untyped => kinds.number.parse(value) ?? parseColor(value);
  const rule = { ...given, min: end(given.min), max: end(given.max) };
  if (!target.properties[key] || rule.min === undefined || typeof rule.min !== typeof rule.max)
    return warnOfLack(target, `${key} from this heat rule`);
  const isStated = (sprite: Sprite): boolean =>
    sprite.ownStates.some((name) =>
      statesNamed(sprite, name).some(({ settings }) => key in settings),
    );
  const heated = (value: unknown, sprite: Sprite): unknown => {
    const item = itemOf(sprite);
    const measure = item?.owner && measureOf(item, rule);
    if (measure === undefined || isStated(sprite)) return value;
    const scale = scaleFor(item!, rule, "fromName" in item!);
    return scale.at(scale.position(measure));
  };
  target.adapter.add(key, heated, -Number.MAX_VALUE);
}

const HeatRules = createHeatRules().constructor as typeof List<object>;

override<List<object>>(
  HeatRules,
  (Base) =>
    class extends Base {
      /** A rule names its target. Here the chart's rules are for its nodes, and a force link's template has its own. */
      override push({ target, ...rule }: Untyped): Untyped {
        if (target instanceof ForceDirectedLink) return target.heatRules.push(rule);
        const isRing =
          target?.owner instanceof ForceDirectedNode && target === target.owner.outerCircle;
        const isOfCircle = target?.owner instanceof ForceDirectedNode && rule.property === "radius";
        if (target instanceof FlowLinkElement || target instanceof Label || isRing || isOfCircle)
          return heat(target, rule);
        return super.push(rule);
      }
    },
);
