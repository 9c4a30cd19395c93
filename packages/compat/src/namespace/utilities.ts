import type { IPoint } from "../types";

const RADIANS = Math.PI / 180;

/** Angles are in degrees. */
export const math = {
  PI: Math.PI as number,
  RADIANS: RADIANS as number,
  DEGREES: (1 / RADIANS) as number,
  sin: (angle: number): number => Math.sin(angle * RADIANS),
  cos: (angle: number): number => Math.cos(angle * RADIANS),
  min: (a: number, b: number): number => Math.min(a, b),
  max: (a: number, b: number): number => Math.max(a, b),
  round: (value: number, digits: number = 0): number =>
    Math.round(value * 10 ** digits) / 10 ** digits,
  fitToRange: (value: number, min: number, max: number): number =>
    Math.max(min, Math.min(max, value)),
  normalizeAngle: (angle: number): number => ((angle % 360) + 360) % 360,
  getDistance: (a: IPoint, b: IPoint = { x: 0, y: 0 }): number => Math.hypot(a.x - b.x, a.y - b.y),
  getAngle: (a: IPoint, b?: IPoint): number =>
    math.normalizeAngle(Math.atan2(b ? b.y - a.y : a.y, b ? b.x - a.x : a.x) / RADIANS),
};

function each<T>(entries: Iterable<T> | undefined, visit: (entry: T, index: number) => void): void {
  [...(entries ?? [])].forEach(visit);
}

export const array: { each: typeof each } = { each };
export const iter: typeof array = array;
export const object = {
  each: <T>(record: Record<string, T>, visit: (key: string, value: T) => void): void =>
    Object.entries(record).forEach(([key, value]) => visit(key, value)),
};
export const type = {
  isNumber: (value: unknown): value is number => typeof value === "number" && !Number.isNaN(value),
  isString: (value: unknown): value is string => typeof value === "string",
  hasValue: <T>(value: T): value is NonNullable<T> => value != null,
};

/** Whether an object is of a class with this name, or of one that extends it. */
export function is(value: unknown, name: string): boolean {
  for (
    let each = (value as object | undefined)?.constructor;
    each;
    each = Object.getPrototypeOf(each)
  )
    if ((each as { typeName?: string }).typeName === name) return true;
  return (value as { className?: string } | undefined)?.className === name;
}
