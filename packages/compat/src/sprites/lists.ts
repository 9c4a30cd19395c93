import { SankeyNode } from "@ramify/sankey";
import { DictionaryTemplate, List } from "@ramify/core";
import { extend, type Untyped } from "../extend";

extend(List, {
  get values(): unknown[] {
    const { owner } = this;
    // To these programs, a node's name is its first child.
    return owner instanceof SankeyNode && owner.children === this
      ? [owner.nameLabel, ...this]
      : [...this];
  },
  get last(): unknown {
    return this.getIndex(this.length - 1);
  },
  contains(entry: unknown): boolean {
    return this.indexOf(entry) >= 0;
  },
  iterator(): unknown[] {
    return [...this];
  },
  pushAll(entries: Iterable<unknown>): void {
    for (const entry of entries) this.push(entry);
  },
  setAll(entries: Iterable<unknown>): void {
    this.clear();
    this.pushAll(entries);
  },
  removeIndex(index: number): unknown {
    const entry = this.getIndex(index);
    this.removeValue(entry);
    return entry;
  },
  pop(): unknown {
    return this.removeIndex(this.length - 1);
  },
  shift(): unknown {
    return this.removeIndex(0);
  },
  moveValue(entry: unknown, index = Infinity): unknown {
    if (!this.contains(entry)) this.push(entry);
    const entries: unknown[] = (this as Untyped).own;
    entries.splice(index, 0, ...entries.splice(entries.indexOf(entry), 1));
    this.invalidate("paint");
    return entry;
  },
  insertIndex(index: number, entry: unknown): unknown {
    return this.moveValue(entry, index);
  },
  unshift(entry: unknown): unknown {
    return this.moveValue(entry, 0);
  },
});

extend(DictionaryTemplate, {
  hasKey(key: string): boolean {
    return !!this.getKey(key);
  },
  each(visit: (key: string, entry: unknown) => void): void {
    for (const [key, entry] of [...this]) visit(key, entry);
  },
});
