import { Color } from "../../base/color/color";
import type { Entity } from "../../settings/entity/entity";
import type { Sprite } from "./sprite";

/** Settings that leave an element's mark alone, however they differ from one element to the next. */
const UNSEEN = /^(tooltipText|dummyData|clickable|togglable)$/;
/** Stands for any setting, as a row's `templateField` may hold. */
const ANY = "*";

interface Branch<Look> {
  next?: Map<unknown, Branch<Look>>;
  look?: Look;
}

/**
 * A template resolved into plain records, or looks, that drawing reads in place of its settings.
 *
 * One element, the probe, stands for each item in turn. Only the few settings that can differ by item
 * are read each time: a binding, an array of colours, a heat rule. All the rest are read once for each
 * combination of those. A style is good until a setting changes.
 */
export class ResolvedStyle<Look> {
  /**
   * Whether an adapter has a say. Its callback may do anything to its target, so each item then needs
   * an element of its own to be read from, and no look can be shared.
   */
  readonly isScripted: boolean;
  /** The settings that can differ by item, and those of them that do so by more than a heat rule. */
  private readonly keys = new Set<string>();
  private readonly bound = new Set<string>();
  private readonly varying: (() => unknown)[] = [];
  private readonly looks: Branch<Look> = {};

  constructor(
    /** The probe, and those of its parts that the look is read from. */
    parts: readonly Sprite[],
    /** Reads the look of the item that the probe stands for. */
    private readonly resolve: () => Look,
    /** The settings of the probe that heat rules give. */
    heated: readonly string[] = [],
    /** A setting of the probe that the caller works out itself, and puts in the context where it matters. */
    given?: string,
  ) {
    const adapted = adaptedKeys(parts);
    this.isScripted = adapted.length > 0;
    for (const key of adapted) this.keys.add(key);
    for (const key of [...adapted, ...parts.flatMap(boundKeys)]) this.bound.add(key);
    for (const part of new Set(parts)) {
      for (const key of new Set([
        ...boundKeys(part).filter(isSeen),
        ...(part.item ? heated : []),
      ])) {
        this.keys.add(key);
        if (key === given && part === parts[0]) continue;
        this.varying.push(key === ANY ? () => rowSettings(part) : () => part.resolver.read(key));
      }
    }
    if (!this.isScripted) fixConstants(parts, heated);
  }

  /** Whether a look depends on nothing but its context. */
  get isUniform(): boolean {
    return !this.isScripted && !this.varying.length;
  }

  /** Whether an adapter, a binding or an array has a say in a setting. */
  binds(key: string): boolean {
    return this.bound.has(key) || this.bound.has(ANY);
  }

  /** Whether any of some settings can differ by item. */
  varies(keys: RegExp): boolean {
    return [...this.keys].some((key) => key === ANY || keys.test(key));
  }

  /** The look of the item that the probe stands for. `context` is all else that the look depends on. */
  look(...context: unknown[]): Look {
    if (this.isScripted) return this.resolve();
    let branch = this.looks;
    for (let i = 0; i < this.varying.length; i++) context.push(this.varying[i]!());
    for (let i = 0; i < context.length; i++) {
      const value = context[i];
      const key = value instanceof Color ? value.toString() : value;
      let next = (branch.next ??= new Map<unknown, Branch<Look>>()).get(key);
      if (!next) branch.next.set(key, (next = {}));
      branch = next;
    }
    return (branch.look ??= this.resolve());
  }
}

/** The settings that adapters change in the marks of some sprites. */
export function adaptedKeys(parts: readonly Sprite[]): string[] {
  return parts.flatMap((part) => part.resolver.callbacks().map(({ key }) => key)).filter(isSeen);
}

/** Has a probe and its parts look up each setting once, unless it may differ by item. Says whether only the fill may. */
export function fixConstants(parts: readonly Sprite[], heated: readonly string[]): boolean {
  // The data's own colours need no binding.
  const varying = new Set(["fill", ...heated, ...parts.flatMap(boundKeys)]);
  if (!varying.has(ANY)) for (const part of parts) part.resolver.fix(varying);
  return varying.size === 1;
}

function isSeen(key: string): boolean {
  return !UNSEEN.test(key);
}

/** The settings that a sprite takes from its row, or by its place among its siblings. */
function boundKeys(sprite: Sprite): string[] {
  const keys = Object.keys(sprite.resolver.merged("propertyFields"));
  // A row with no fill among its settings still has a colour of its own.
  if (sprite.templateField) keys.push(ANY, "fill");
  for (const key of ["fill", "stroke"]) {
    let isListed = Array.isArray(sprite.outer?.resolver.specified(key));
    for (let each: Entity | undefined = sprite.basis; each; each = each.basis)
      isListed ||= Array.isArray(each.resolver.overrides?.get(key));
    if (isListed) keys.push(key);
  }
  return keys;
}

function rowSettings({ datum, templateField }: Sprite): unknown {
  return datum?.row?.[templateField!];
}
