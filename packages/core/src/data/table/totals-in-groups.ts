import { AT_EDGE, Form } from "./evidence";
import type { Line } from "./line";
import { Sum } from "./old-sum";
import { besideTotal, namesEverything, plainName } from "./old-words";

/** Among this many siblings, the largest is suspect if its name is "World" or the like. */
const MANY = 20;

/** The lines that share some names from the top. */
interface Group {
  name: string;
  depth: number;
  children?: Map<string, Group>;
  /** Those that have no further names. */
  own: Line[];
  first: Line;
  last: Line;
  /** Of all its lines, less those that seem to be totals. */
  sum: Sum;
}

/** Finds rows that are the sum of a group, in whatever order the rows come. */
export function totalsInGroups(lines: readonly Line[]): Form[] {
  const [own, labelled, worded] = [new Form("own"), new Form("labelled"), new Form("worded")];
  const plain: Form[] = [];

  /** A child that equals the sibling that it names, as "Parks Total" does. */
  function restatesSibling(child: Group, byName: Map<string, Group>): boolean {
    const sibling = byName.get(besideTotal(child.name) ?? child.name);
    const agreement = sibling !== child && sibling?.sum.agreement(child.sum, true);
    if (agreement) labelled.hit(linesIn(child), Math.max(0, agreement.digits), true);
    else if (sibling && sibling !== child && child.sum.total) labelled.miss(child.last);
    return !!agreement;
  }

  /** A child that equals the sum of all the others. Only a label is enough to pass over it further up. */
  function restatesRest(child: Group, group: Group, siblings: readonly Group[]): boolean {
    const { name, first, last, sum } = child;
    const beside = last.label && name ? besideTotal(name) : last.beside;
    const isLabelled = beside === "" || beside === plainName(group.name);
    // Half of a hundred per cent always equals the other half.
    if (beside === undefined && (siblings.length < 3 || [50, 0.5].includes(sum.total)))
      return false;
    const form = isLabelled
      ? labelled
      : beside
        ? worded
        : (plain[group.depth] ??= new Form("plain"));
    const rest = sumOf(siblings.filter((each) => each !== child));
    const agreement = rest.agreement(sum, beside !== undefined);
    const isAtEdge = first === group.first || last === group.last;
    // A branch is no total, however well it balances the others.
    if (agreement && (isLabelled || !child.children))
      form.hit(
        linesIn(child),
        agreement.surprise - (isAtEdge || isLabelled ? 0 : AT_EDGE),
        isAtEdge,
      );
    else if (namesEverything(name) && siblings.length > MANY) labelled.miss(last);
    else form.miss(last);
    return isLabelled && !!agreement;
  }

  for (const group of groupsOf(lines).reverse()) {
    if (!group.children) {
      for (const { value } of group.own) group.sum.add(value!);
      continue;
    }
    let children = [...group.children.values()];
    if (children.some(({ last }) => last.beside)) {
      const byName = new Map(children.map((child) => [plainName(child.name), child]));
      children = children.filter((child) => !child.last.beside || !restatesSibling(child, byName));
    }
    if (children.length > 1) {
      const size = (child: Group): number => Math.abs(child.sum.total);
      const largest = children.reduce((a, b) =>
        size(b) > size(a) || (size(b) === size(a) && b.last.label) ? b : a,
      );
      if (restatesRest(largest, group, children))
        children = children.filter((each) => each !== largest);
    }
    group.sum = sumOf(children);
    const stated = group.own.reduce((sum, line) => sum.add(line.value!), new Sum());
    if (!stated.count) continue;
    const agreement = group.sum.agreement(stated);
    if (agreement) {
      const isAtEdge = group.own[0] === group.first || group.own.at(-1) === group.last;
      own.hit(group.own, agreement.digits, isAtEdge);
    } else {
      if (children.length) own.miss(group.own[0]!);
      group.sum.merge(stated);
    }
  }
  return [own, labelled, worded, ...plain.filter(Boolean)];
}

/** Every group of the lines that have values, each before those inside it. */
function groupsOf(lines: readonly Line[]): Group[] {
  const groups: Group[] = [];
  const create = (name: string, depth: number, first: Line): Group => {
    groups.push({ name, depth, own: [], first, last: first, sum: new Sum() });
    return groups.at(-1)!;
  };
  for (const line of lines) {
    if (line.value === undefined) continue;
    let group = groups[0] ?? create("", 0, line);
    for (const name of line.names) {
      group.last = line;
      const children = (group.children ??= new Map<string, Group>());
      const known = children.get(name);
      if (!known) children.set(name, (group = create(name, group.depth + 1, line)));
      else group = known;
    }
    group.own.push((group.last = line));
  }
  return groups;
}

function sumOf(groups: readonly Group[]): Sum {
  return groups.reduce((sum, group) => sum.merge(group.sum), new Sum());
}

function linesIn(top: Group): Line[] {
  const groups = [top];
  for (const group of groups)
    for (const child of group.children?.values() ?? []) groups.push(child);
  return groups.flatMap((group) => group.own);
}
