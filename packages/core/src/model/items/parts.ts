import { add } from "../flow/flow-items";
import { isFlowLink, isFlowNode } from "../flow/flow-kinds";
import type { DataItem, Part } from "../rows/data-item";
import type { Row } from "../rows/row";
import { netOf } from "../rows/signs";
import { TreeItem } from "../tree/tree-item";
import type { Contents } from "./contents";
import { piecesOf } from "./makeup";

export const NOTHING: Part = { value: 0, size: 0 };

export function wholeOf(item: DataItem): Part {
  const isSized = item instanceof TreeItem || isFlowNode(item) || isFlowLink(item);
  if (isSized) return { value: item.value ?? 0, size: item.size };
  return { value: item.value ?? 0, size: Math.abs(item.value ?? 0) };
}

/** The first of the items that take the most room, once toggles have taken their share. */
export function largestShown<Item extends DataItem & { size: number }>(
  items: readonly Item[],
): Item {
  let [largest, most] = [items[0]!, 0];
  // Toggles rarely add to an item, and asking what they leave is too slow for every one of very many.
  for (const item of items) {
    const size = item.size > most ? item.sizeShown : 0;
    if (size > most) [largest, most] = [item, size];
  }
  return largest;
}

/** How much of what toggles leave of each item comes from some rows. One that has none of them has no entry. */
export function partsFrom(
  contents: Contents,
  rows: (row: Row) => boolean,
  hiddenCategories: ReadonlySet<unknown>,
): Map<DataItem, Part> {
  const { everything } = contents;
  const { isGone, shows } = togglesOf(contents, hiddenCategories);
  const parts = new Map<DataItem, Part>();
  const known = (piece: DataItem): Part => parts.get(piece) ?? NOTHING;
  const counts = (row: Row): boolean => rows(row) && shows(row);
  for (let i = everything.length; i--;) {
    const item = everything[i]!;
    const part = isGone(item) ? NOTHING : partOf(item, known, item.merged ? counts : rows);
    if (part.size) parts.set(item, part);
  }
  return parts;
}

/** What is left of each item once toggles have taken their share. One that is whole has no entry. */
export function partsShown(
  contents: Contents,
  hiddenCategories: ReadonlySet<unknown>,
): Map<DataItem, Part> {
  const { everything } = contents;
  const parts = new Map<DataItem, Part>();
  if (!hiddenCategories.size && !everything.some((item) => item.isOff)) return parts;
  const known = (piece: DataItem): Part => parts.get(piece) ?? wholeOf(piece);
  const { isOff, isGone, shows } = togglesOf(contents, hiddenCategories);
  const splitsItems = hiddenCategories.size > 0 && !!contents.categories?.ofRow;
  const reduced = contents.reducedBy?.(isOff);

  for (let i = everything.length; i--;) {
    const item = everything[i]!;
    if (isGone(item)) parts.set(item, NOTHING);
    else if (reduced?.has(item)) parts.set(item, reduced.get(item)!);
    // It sums again instead of subtracting, which would lose a small value beside a huge one.
    else if (
      (splitsItems && item.merged) ||
      (parts.size && piecesOf(item).some((piece) => parts.has(piece)))
    )
      parts.set(item, partOf(item, known, item.merged ? shows : () => true));
  }
  return parts;
}

interface Toggles {
  /** Whether an item, or its category, is toggled off. */
  isOff(item: DataItem | undefined): boolean;
  /** The same, but a link also goes with either of its ends. */
  isGone(item: DataItem): boolean;
  /** Whether one of an item's several rows is of a category that is on. */
  shows(row: Row): boolean;
}

function togglesOf({ categories }: Contents, hidden: ReadonlySet<unknown>): Toggles {
  const ofRow = hidden.size ? categories?.ofRow : undefined;
  const isOff: Toggles["isOff"] = (item) => !!item && (item.isOff || hidden.has(item.category));
  return {
    isOff,
    isGone: (item) => isOff(item) || (isFlowLink(item) && (isOff(item.from) || isOff(item.to))),
    shows: (row) => !ofRow || !hidden.has(ofRow(row)),
  };
}

function partOf(
  item: DataItem,
  known: (piece: DataItem) => Part,
  counts: (row: Row) => boolean,
): Part {
  if (isFlowNode(item)) {
    const [received, sent] = [sum(item.incoming.map(known)), sum(item.outgoing.map(known))];
    // All the rows of a stage's node come in, but those of a source that is off may still be drawn going out.
    const isCut = item.incoming.some((link) => link.isOff || link.from?.isOff);
    const goesBySent = !item.pin || (isCut && Math.abs(sent.value) > Math.abs(received.value));
    const ofStage = goesBySent ? sent.value : received.value;
    return {
      value: item.isStage ? ofStage : item.combine(received.value, sent.value),
      size: item.combine(received.size, sent.size),
    };
  }
  if (!(item instanceof TreeItem) || !item.children.length || item.ownValue === "whole")
    return ownPart(item, wholeOf(item), counts);

  const [left, net] = [sum(item.children.map(known)), sum(item.children.map(wholeOf)).value];
  // A stated total may have the other sign, as "Costs -150" has above 100 and 50.
  const sign = !item.ownValue && item.value! * net < 0 ? -1 : 1;
  left.value &&= sign * left.value;
  if (!item.spare && !item.ownValue) return left;
  return sum([left, ownPart(item, { value: item.value! - sign * net, size: item.spare }, counts)]);
}

/** Of the amount that an item's own rows give it, the part from the rows that count. */
function ownPart(
  { merged, dataContext }: DataItem,
  own: Part,
  counts: (row: Row) => boolean,
): Part {
  if (!merged) return dataContext && counts(dataContext) ? own : NOTHING;
  const { rows, values, isGross } = merged;
  const partOfValues = (some: readonly number[]): Part => {
    const gross = sum(some.map((value) => ({ value, size: Math.abs(value) })));
    return isGross ? gross : { value: gross.value, size: Math.abs(gross.value) };
  };
  const counted = values.filter((_, i) => counts(rows[i]!));
  if (counted.length === values.length) return own;
  const [{ value, size }, all] = [partOfValues(counted), partOfValues(values).size];
  // Where sums would overflow, sizes are scaled down.
  return { value, size: own.size === all || !all ? size : own.size * (size / all) };
}

function sum(parts: readonly Part[]): Part {
  const total = { value: 0, size: 0 };
  for (const { value, size } of parts) {
    total.value = add(total.value, value);
    total.size = add(total.size, size);
  }
  total.value = netOf(total.value, total.size);
  return total;
}
