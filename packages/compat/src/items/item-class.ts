import { DataItem } from "@ramify/core";
import type { Class } from "../types";
import { componentOf } from "./fields";

/** What `instanceof` takes for the items of one kind of chart. */
export function itemClass<Instance>(owner: abstract new () => object): Class<Instance> {
  const isItem = (value: unknown): boolean =>
    value instanceof DataItem && componentOf(value) instanceof owner;
  return { [Symbol.hasInstance]: isItem } as never;
}
