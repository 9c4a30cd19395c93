import { findType, register } from "../entity/registry";
import { rootTypeOf, undrawable } from "../entity/root-type";
import type { Config, TypedConfig, TypeReference } from "../entity/setting-types";
import { Sprite } from "../sprites/sprite";
import type { Chart } from "./chart";
import { CORE_TYPES } from "./core-types";
import { mount, type ChartTarget } from "./mount";

export type { ChartTarget };

/** With a second member, the compiler takes `Root` from a generic class before it checks the config. */
type ClassOf<Root> = { new (): Root; readonly typeName?: string };

/** Makes a chart, or any other sprite, that fills a container and follows its size. */
export function create<Root extends Sprite>(container: ChartTarget, type: new () => Root): Root {
  const root = build(type, "The class");
  mount(root, container);
  return root as Root;
}

/** Makes a chart from its JSON form. The class is the third argument, or else the config's `type`. */
export function createFromConfig<Root extends Sprite>(
  config: NoInfer<Config<Root>>,
  container: ChartTarget,
  type: ClassOf<Root>,
): Root;
export function createFromConfig<Root extends Sprite>(
  config: { type: ClassOf<Root> } & NoInfer<Config<Root>>,
  container: ChartTarget,
): Root;
export function createFromConfig<
  Root extends Sprite = Chart,
  Given extends TypedConfig = TypedConfig,
>(
  // A config whose class is known has to pass the check of the overload above.
  config: Given & (Given extends { type: new () => unknown } ? never : unknown),
  container: ChartTarget,
  type?: string,
): Root;
export function createFromConfig(
  config: object,
  container: ChartTarget,
  type?: TypeReference,
): Sprite {
  const root = build(rootTypeOf(config, type), "type");
  mount(root, container, config);
  return root;
}

function build(type: unknown, where: string): Sprite {
  register(...CORE_TYPES);
  const root = new (findType(type, where))();
  if (!(root instanceof Sprite)) throw undrawable(type, where);
  return root.preset({ width: "100%", height: "100%" });
}
