import { isObject } from "../../base/faults/wording";
import { BrowserHost, findElement } from "../../output/host/browser/browser-host";
import type { Host } from "../../output/host/host";
import { Scene } from "../scene/scene";
import type { Sprite } from "../sprites/sprite";

/** Where a chart is drawn: an element, an element's id, or a `HeadlessHost`. */
export type ChartTarget = string | Element | Host;

/** Puts a sprite in a container, with the settings of a config. */
export function mount(root: Sprite, container: ChartTarget, config?: object): void {
  const place =
    isObject(container) && "requestFrame" in container
      ? (container as Host)
      : findElement(container as string | Element);
  // The container is touched last, so that a config that throws leaves it as it was.
  if (config) root.applyConfig(config, []);
  new Scene("requestFrame" in place ? place : new BrowserHost(place), root);
}
