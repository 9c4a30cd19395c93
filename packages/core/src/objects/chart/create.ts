import { typeIn } from "../entity/config";
import { findType, register } from "../entity/registry";
import type { Config, TypedConfig, TypeReference } from "../entity/setting-types";
import { RamifyError } from "../../base/faults/ramify-error";
import { isObject, quote } from "../../base/faults/wording";
import { BrowserHost, findElement } from "../../output/host/browser/browser-host";
import type { Host } from "../../output/host/host";
import { Scene } from "../scene/scene";
import { Sprite } from "../sprites/sprite";
import type { Chart } from "./chart";
import { CORE_TYPES } from "./core-types";

/** Where a chart is drawn: an element, an element's id, or a `HeadlessHost`. */
export type ChartTarget = string | Element | Host;

/** With a second member, the compiler takes `Root` from a generic class before it checks the config. */
type ClassOf<Root> = { new (): Root; readonly typeName?: string };

/** Makes a chart, or any other sprite, that fills a container and follows its size. */
export function create<Root extends Sprite>(container: ChartTarget, type: new () => Root): Root {
  const place = locate(container);
  return mount(build(type, "The class"), place) as Root;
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
  if (!isObject(config))
    throw new RamifyError(
      "bad-config",
      `The config is ${quote(config)}. Expected an object, as the first argument.`,
    );
  const place = locate(container);
  const reference = type ?? typeIn(config);
  if (reference == null) {
    throw new RamifyError(
      "no-type",
      'The config has no "type". Name a chart class there, or pass one as the third argument.',
    );
  }
  const root = build(reference, "type");
  // The container is touched last, so that a config that throws leaves it as it was.
  root.applyConfig(config, []);
  return mount(root, place);
}

function locate(container: ChartTarget): Element | Host {
  return isObject(container) && "requestFrame" in container
    ? (container as Host)
    : findElement(container as string | Element);
}

function build(type: unknown, where: string): Sprite {
  register(...CORE_TYPES);
  const root = new (findType(type, where))();
  if (root instanceof Sprite) return root.preset({ width: "100%", height: "100%" });
  throw new RamifyError(
    "unknown-type",
    `${where} is ${quote(type)}, which cannot be drawn. Use a chart class.`,
  );
}

function mount(root: Sprite, place: Element | Host): Sprite {
  new Scene("requestFrame" in place ? place : new BrowserHost(place), root);
  return root;
}
