import { loneLeaf, type Group, type Tally } from "./group";
import { PROVING_DIGITS } from "./rolled-up-totals";
import { agreeingDigits, Sum } from "./sum";
import {
  groupsTotalled,
  hintsAtTotal,
  mayNameTotal,
  namesTotal,
  namesWhole,
  plainName,
} from "./total-words";

/**
 * Finds the members of a group that are named as totals. Those that equal what they name go into the tally.
 * Returns the ones that look like totals and could not be proved.
 */
export function settleNamedTotals(parent: Group, tally: Tally): Group[] {
  // A total that stands in a lower level's column has blanks before it.
  const members = parent.children.flatMap((child) =>
    holdsOnlyTotals(child) ? child.children : child,
  );
  const suspects = members.filter(({ name }) => mayNameTotal(name));
  if (!suspects.length) return [];

  let byName: Map<string, Group> | undefined;
  const subjects = new Map<Group, Group>();
  for (const suspect of suspects) {
    const subject = namesTotal(suspect.name, parent.name)
      ? parent
      : groupsTotalled(suspect.name)
          .map((name) => (byName ??= new Map(members.map((m) => [plainName(m.name), m]))).get(name))
          .find(Boolean);
    if (subject) subjects.set(suspect, subject);
  }

  const plain = members.filter((member) => !subjects.has(member));
  const own = tally.ownRows === "total" || tally.ownRows === "ignore" ? [] : parent.amounts;
  const ofParent = [...subjects.keys()].filter((total) => subjects.get(total) === parent);
  const doubtful: Group[] = [];
  for (const [total, subject] of subjects) {
    if (subject === parent) continue;
    if (restates(total, [subject], [], tally)) tally.restating.add(total);
    else if (tally.sumOf(total).total) doubtful.push(total);
  }
  // A row that only has the name of a total may be one of the parts.
  const rests = [plain, [...plain, ...doubtful]];
  for (const total of ofParent) {
    const isProved = rests.some(
      (rest) => restates(total, rest, own, tally) || restates(total, rest, [], tally),
    );
    if (isProved) tally.restating.add(total);
  }

  const left = members.filter((member) => !tally.restating.has(member));
  const sizeOf = (group: Group): number => Math.abs(tally.sumOf(group).total);
  const largest = left.reduce((most, member) => Math.max(most, sizeOf(member)), 0);
  for (const suspect of left.length > 1 && largest ? suspects : []) {
    if (tally.restating.has(suspect) || sizeOf(suspect) < largest) continue;
    const { name } = suspect;
    if (subjects.get(suspect) === parent || (namesWhole(name) && loneLeaf(suspect, saysNoMore)))
      doubtful.push(suspect);
    else if (!subjects.has(suspect) && hintsAtTotal(name) && left.length > 2) {
      const [others, stated] = [left.filter((member) => member !== suspect), tally.sumOf(suspect)];
      if (!tally.sumOfAll(others).roundsTo(stated)) continue;
      // The table as a whole has no name to check "Spending Total" against, so there the digits decide.
      const isProved =
        !parent.name &&
        groupsTotalled(name).length > 0 &&
        !!loneLeaf(suspect, saysNoMore) &&
        agreeingDigits(stated.total, tally.valuesIn(others)) >= PROVING_DIGITS;
      if (isProved) tally.restating.add(suspect);
      else doubtful.push(suspect);
    }
  }
  return doubtful;
}

function holdsOnlyTotals({ name, amounts, children }: Group): boolean {
  return (
    !name &&
    !amounts.length &&
    children.length > 0 &&
    children.every((child) => groupsTotalled(child.name).length)
  );
}

const saysNoMore = (name: string): boolean => namesTotal(name) || namesWhole(name);

/** Whether a group is the sum of some others and of some loose amounts. */
function restates(
  total: Group,
  others: readonly Group[],
  amounts: readonly number[],
  tally: Tally,
): boolean {
  const sum = tally.sumOfAll(others).add(amounts);
  const leaf = loneLeaf(total, saysNoMore);
  if (leaf) {
    // Its rows may be the totals of several sections, or one total that is stated at both ends.
    const { amounts: stated } = leaf;
    const isRepeated = stated.every((amount) => amount === stated[0]);
    return (
      stated.length > 0 &&
      (sum.roundsTo(Sum.of(stated)) || (isRepeated && sum.roundsTo(Sum.of(stated.slice(0, 1)))))
    );
  }
  // It is the margin of a cross table if each of its members is the sum of its namesakes.
  const namesakes = new Map<string, Group[]>();
  for (const member of others.flatMap((other) => tally.membersOf(other))) {
    if (!namesakes.has(member.name)) namesakes.set(member.name, []);
    namesakes.get(member.name)!.push(member);
  }
  return (
    sum.roundsTo(tally.sumOf(total)) &&
    tally.membersOf(total).every((member) => {
      const stated = tally.sumOf(member);
      return !stated.total || tally.sumOfAll(namesakes.get(member.name) ?? []).roundsTo(stated);
    })
  );
}
