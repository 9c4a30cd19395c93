import type { DataItem } from "../../model/rows/data-item";
import { PlainMark, type Mark } from "../../output/marks/mark";
import { isNamed } from "../sprites/common-attributes";
import { Container } from "../sprites/container";
import { adaptedKeys, constantsOf } from "../styles/varying-keys";
import type { Sprite } from "../sprites/sprite";
import type { Entity } from "../entity/entity";
import { Color } from "../../base/color/color";
import type { Paint } from "../sprites/paint";

/** What a stand-in asks of the chart that keeps the elements of one template. */
export interface ElementSource<Item, Element> {
  /** The item's element, if it has one. */
  peek(item: Item): Element | undefined;
  /** The item's element, made if need be. */
  of(item: Item): Element;
  /** Makes an element that nothing keeps. */
  make(item: Item): Element;
  /** The element, and those of its parts that are drawn. */
  partsOf(element: Element): readonly Sprite[];
  /** The settings that heat rules give. */
  heatedKeys(): readonly string[];
  /** Grows with each change to the template, or to what it inherits. */
  styledAt(): number;
}

/**
 * Lets items be measured and drawn with no element of their own. One element stands for each in turn, so
 * a plain item comes out of the same code as any other. It suits elements that are more than a path.
 */
export class StandIn<Item extends DataItem, Element extends Sprite> {
  private current?: {
    at: number;
    probe: Element | undefined;
    /** By reader and by paint. There is none where a binding or a heat rule sets items apart. */
    shared: Map<unknown, Map<unknown, unknown>> | undefined;
  };
  /** The item that is being read. Reading one may lead to reading another, such as its parent. */
  private busyWith?: Item;

  constructor(private readonly source: ElementSource<Item, Element>) {}

  /** Notes that there is new data. */
  reset(): void {
    this.current = undefined;
  }

  /** The item's own element, if it has one or cannot do without. */
  ownOf(item: Item): Element | undefined {
    return this.source.peek(item) ?? (this.probeFor(item) ? undefined : this.source.of(item));
  }

  /** Reads from an item's element, or from one that stands for it and must not be kept. */
  read<T>(item: Item, reader: (element: Element) => T): T {
    const own = this.ownOf(item);
    if (own) return reader(own);
    const probe = this.current!.probe!;
    const before = this.busyWith;
    aim(probe, (this.busyWith = item));
    try {
      return reader(probe);
    } finally {
      this.busyWith = before;
      if (before) aim(probe, before);
    }
  }

  /** Like `read`, for a reader that gives the same for all plain items of one paint. It then runs once for each paint. */
  readAlike<T>(
    item: Item,
    paintOf: (element: Element) => Paint | undefined,
    reader: (element: Element) => T,
  ): T {
    return this.read(item, (element) => {
      const { probe, shared } = this.current ?? {};
      if (!shared || element !== probe) return reader(element);
      const paint = paintOf(element);
      const key = paint instanceof Color ? paint.toString() : paint;
      const results = shared.get(reader) ?? shared.set(reader, new Map()).get(reader)!;
      if (!results.has(key)) results.set(key, reader(element));
      return results.get(key) as T;
    });
  }

  /** Draws an item. If it has no element, it gets one once the pointer reaches the mark. */
  draw(item: Item, drawer: (element: Element) => Mark | undefined): Mark | undefined {
    return this.read(item, (element) => {
      const mark = drawer(element);
      if (!mark || element !== this.current?.probe) return mark;
      return retargeted(mark, 0, (part) => counterpartOf(part, element, this.source.of(item)));
    });
  }

  /** Whether code of the user's, a child or the keyboard needs each item to have an element. */
  protected needsElements(parts: readonly Sprite[]): boolean {
    return parts.some(
      (part) =>
        adaptedKeys(part).length > 0 ||
        part.isElaborate ||
        isNamed(part) ||
        (part instanceof Container && part.childSprites.length > 0),
    );
  }

  private probeFor(item: Item): Element | undefined {
    const { source } = this;
    const at = source.styledAt();
    if (this.current && (this.current.at === at || this.busyWith)) return this.current.probe;
    const probe = source.make(item);
    const parts = source.partsOf(probe);
    const isPlain = !this.needsElements(parts);
    const constants = isPlain ? constantsOf(parts, source.heatedKeys()) : undefined;
    constants?.forEach((each, index) => (parts[index]!.sharedConstants = each));
    this.current = {
      at,
      probe: isPlain ? probe : undefined,
      shared: constants?.[0]?.varying.size === 1 ? new Map() : undefined,
    };
    return this.current.probe;
  }
}

function aim(probe: Sprite, item: DataItem): void {
  probe.item = item;
  probe.forgetDrawing();
}

/** The part of an element that matches a part of the probe. */
function counterpartOf(part: Entity, probe: Sprite, element: Sprite): Sprite {
  const { owner } = part;
  if (part === probe || !owner) return element;
  const outer = counterpartOf(owner, probe, element);
  const [key] = [...(owner.ownParts ?? [])].find(([, each]) => each === part) ?? [];
  return key ? (outer.partFor(key) as Sprite) : outer;
}

function retargeted(mark: Mark, index: number, spriteFor: (part: Sprite) => Sprite): Mark {
  const { target } = mark;
  // The spans of a text have no targets.
  const children =
    mark.tag === "text"
      ? mark.children
      : mark.children?.map((each, i) => retargeted(each, i, spriteFor));
  if (typeof target !== "object") return children ? { ...mark, children } : mark;
  return new PlainMark({ ...mark, children, key: mark.key ?? index }, () =>
    spriteFor(target as Sprite),
  );
}
