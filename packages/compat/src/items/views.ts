import { attached, type Untyped } from "../extend";
import { itemList } from "./item-list";
import { DataItem } from "@ramify/core";
import { cellFor, componentOf } from "./fields";
import { seenColor } from "../namespace/color";

/** The members in which one kind of item differs from Ramify's, as functions of the item. */
export type Members = Record<string, (item: Untyped) => unknown>;

export type Setters = Record<string, (item: Untyped, value: Untyped) => void>;

/** One way to see items: as the nodes of a tree, say, or as its tiles. */
export class Viewer {
  private readonly views = new WeakMap<DataItem, DataItem>();

  constructor(
    private readonly members: Members,
    private readonly setters: Setters = {},
  ) {}

  of(item: DataItem): DataItem {
    if (!this.views.has(item)) {
      const view = new Proxy(item, {
        get: (_, key) => this.read(item, key),
        set: (_, key, value) =>
          Object.hasOwn(this.setters, key)
            ? (this.setters[key as string]!(item, value), true)
            : Reflect.set(item, key, value),
      });
      this.views.set(item, view);
      items.set(view, item);
    }
    return this.views.get(item)!;
  }

  private read(item: DataItem, key: PropertyKey): unknown {
    const name = key === "_dataContext" ? "dataContext" : (key as string);
    const member = [this.members, COMMON].find((each) => Object.hasOwn(each, name))?.[name];
    const value = member ? member(item) : (Reflect.get(item, name) ?? mappedCell(item, name));
    return typeof value === "function" && name !== "constructor" ? value.bind(item) : seen(value);
  }
}

/** A role that only the program knows is a member of the item. */
function mappedCell(item: DataItem, role: PropertyKey): unknown {
  const isMapped =
    typeof role === "string" &&
    !(role in item) &&
    role in (componentOf(item)?.mergedRecord("dataFields") ?? {});
  return isMapped ? cellFor(item, role) : undefined;
}

const items = new WeakMap<object, DataItem>();
/** How items are seen where nothing says otherwise. The last that applies wins. */
export const viewers: [type: abstract new (...args: never[]) => DataItem, viewer: Viewer][] = [];

const COMMON: Members = {
  component: componentOf,
  id: (item) => (item.givenId === undefined ? undefined : cellFor(item, "id")) ?? item.id,
  uid: (item) => uidOf(item),
  visible: (item) => !item.hidden,
  sprites: (item) => [item.sprite],
  properties: (item) => ({
    name: item.name,
    color: seenColor(item.color),
    fromName: item.fromName,
    toName: item.toName,
  }),
  values: ({ value, valueShown, percentShown }) => ({
    value: { value, workingValue: valueShown, percent: percentShown },
  }),
  _disposed: (item) => !!componentOf(item)?.isDisposed(),
  isDisposed: (item) => () => !!componentOf(item)?.isDisposed(),
};
const plain = new Viewer({});

/** A value as programs expect it. Items are seen through their viewers, and arrays of items as lists. */
export function seen(value: unknown): Untyped {
  if (Array.isArray(value) && value[0] instanceof DataItem) return itemList(value.map(seen));
  if (!(value instanceof DataItem) || items.has(value)) return seenColor(value);
  return (viewers.findLast(([type]) => value instanceof type)?.[1] ?? plain).of(value);
}

/** Ramify's own item behind a view. Any other value is as it was. */
export function unseen(value: unknown): Untyped {
  return items.get(value as object) ?? value;
}

let uids = 0;

export function uidOf(object: object): string {
  return attached(object, "uid", () => `id-${++uids}`);
}
