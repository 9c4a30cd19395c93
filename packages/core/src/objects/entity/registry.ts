import { RamifyError } from "../../base/faults/ramify-error";
import { didYouMean, quote } from "../../base/faults/wording";
import type { Configurable } from "./configurable";

/** A class that a config can name as its `type`. */
export interface NamedClass {
  new (...args: never[]): object;
  readonly typeName: string;
  /** Further names for the class. */
  readonly aliases?: readonly string[];
}

const registered = new Set<NamedClass>();

/** Makes classes known by name to every JSON config: `register(Legend, HeatLegend)`. */
export function register(...types: NamedClass[]): void {
  for (const type of types) registered.add(type);
}

const knownInside = new WeakMap<object, readonly NamedClass[]>();

/** Lets a config name some classes inside an object of this class, without `register`. */
export function knows(...types: NamedClass[]): (type: object) => void {
  return (type) => void knownInside.set(type, types);
}

/** The classes that the objects around one know, nearest first. One that knows any knows its own class too. */
export function typesKnownTo(entity: Configurable): NamedClass[] {
  const types: NamedClass[] = [];
  for (let each: Configurable | undefined = entity; each; each = each.owner) {
    const count = types.length;
    for (let type = each.constructor; type; type = Object.getPrototypeOf(type))
      types.push(...(knownInside.get(type) ?? []));
    if (types.length > count) types.push(each.constructor as unknown as NamedClass);
  }
  return types;
}

function namesOf(type: NamedClass): string[] {
  return [type.typeName, ...((Object.hasOwn(type, "aliases") && type.aliases) || [])];
}

/** The class that a config's `type` stands for, among the local and the registered ones. */
export function findType(
  type: unknown,
  where: string,
  local: readonly NamedClass[] = [],
): new () => Configurable {
  const known = [...local, ...registered];
  const found =
    typeof type === "function"
      ? type
      : known.find((each) => namesOf(each).includes(type as string));
  if (found) return found as new () => Configurable;
  const hint = typeof type === "string" ? didYouMean(type, known.flatMap(namesOf)) : "";
  throw new RamifyError(
    "unknown-type",
    `${where} is ${quote(type)}, which is not a known class.${hint} For a class from another ` +
      `package, pass the class itself, or name it once with register(TheClass).`,
  );
}
