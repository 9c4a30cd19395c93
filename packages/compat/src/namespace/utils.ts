import type { Percent, Point, Sprite } from "@ramify/core";
import { toPixels } from "@ramify/core/internal";
import type { Untyped } from "../extend";
import { lackMessage } from "../no-effect";

function cornerOf({ htmlElement }: { htmlElement: Element }): Point {
  const { x, y } = htmlElement.getBoundingClientRect();
  return { x, y };
}

function toSVG(point: Point, sprite: Sprite): Point {
  const { x, y } = sprite.toGlobalBox({ ...point, width: 0, height: 0 });
  return { x, y };
}

const KNOWN = {
  relativeToValue: (length: number | Percent | undefined, whole: number): number =>
    toPixels(length, whole) ?? 0,
  valueToRelative: (length: number | Percent, whole: number): number =>
    (toPixels(length, whole) ?? 0) / whole,
  svgPointToSprite: (point: Point, sprite: Sprite): Point => sprite.toLocal(point),
  spritePointToSvg: toSVG,
  spritePointToSprite: (point: Point, from: Sprite, to: Sprite): Point =>
    to.toLocal(toSVG(point, from)),
  documentPointToSprite(point: Point, sprite: Untyped): Point {
    const corner = cornerOf(sprite.svgContainer);
    return sprite.toLocal({ x: point.x - corner.x, y: point.y - corner.y });
  },
  spritePointToDocument(point: Point, sprite: Untyped): Point {
    const [corner, { x, y }] = [cornerOf(sprite.svgContainer), toSVG(point, sprite)];
    return { x: corner.x + x, y: corner.y + y };
  },
  copy: (source: object, target: object): object => Object.assign(target, source),
  copyProperties(source: Untyped, target: Untyped, keys: string[] = Object.keys(source)): object {
    for (const key of keys) if (source[key] != null) target[key] = source[key];
    return target;
  },
  isNotEmpty: (text?: string | null): boolean => text != null && text !== "",
  capitalize: (text: string): string => text.charAt(0).toUpperCase() + text.slice(1),
  trim: (text: string): string => text.trim(),
  random: (from: number, to: number): number => from + Math.floor(Math.random() * (to - from + 1)),
  isIE: (): boolean => false,
  /** Marks a value as read on purpose. */
  used(_value: unknown): void {},
};

const said = new Set<string>();

/** The general helpers. Any other name is a function that warns. */
export const utils: Record<string, (...args: Untyped[]) => unknown> = new Proxy(KNOWN, {
  get: (known, name) =>
    name in known || typeof name === "symbol" || name === "then"
      ? Reflect.get(known, name)
      : (): void => {
          if (!said.has(name)) console.warn(`Ramify: ${lackMessage(`utils.${name}`)}`);
          said.add(name);
        },
});
