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
    if (restates(total, restOf([subject], tally), [], tally)) tally.restating.add(total);
    else if (tally.sumOf(total).total) doubtful.push(total);
  }
  // A row that only has the name of a total may be one of the parts.
  const rests = [plain, [...plain, ...doubtful]].map((rest) => restOf(rest, tally));
  for (const total of ofParent) {
    const isProved = rests.some(
      (rest) => restates(total, rest, own, tally) || restates(total, rest, [], tally),
    );
    if (isProved) tally.restating.add(total);
  }

  const left = members.filter((member) => !tally.restating.has(member));
  const sizeOf = (group: Group): number => Math.abs(tally.sumOf(group).total);
  const largest = left.reduce((most, member) => Math.max(most, sizeOf(member)), 0);
  if (left.length < 2 || !largest) return doubtful;
  const leaders = suspects.filter((each) => !tally.restating.has(each) && sizeOf(each) >= largest);
  for (const suspect of leaders) {
    const { name } = suspect;
    if (subjects.get(suspect) === parent || (namesWhole(name) && loneLeaf(suspect, saysNoMore)))
      doubtful.push(suspect);
    // Of several that are as large, none is the sum of the others.
    else if (leaders.length === 1 && !subjects.has(suspect) && hintsAtTotal(name)) {
      const [others, stated] = [left.filter((member) => member !== suspect), tally.sumOf(suspect)];
      if (others.length < 2 || !tally.sumOfAll(others).roundsTo(stated)) continue;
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

/** Some groups that a total may restate. Any number of totals may be held against them. */
interface Rest {
  sum: Sum;
  /** The sum of their members that have a name. */
  sumNamed(name: string): Sum | undefined;
}

function restOf(groups: readonly Group[], tally: Tally): Rest {
  let byName: Map<string, Sum> | undefined;
  const sumByName = (): Map<string, Sum> => {
    const sums = new Map<string, Sum>();
    for (const member of groups.flatMap((group) => tally.membersOf(group)))
      sums.set(member.name, (sums.get(member.name) ?? new Sum()).include(tally.sumOf(member)));
    return sums;
  };
  return { sum: tally.sumOfAll(groups), sumNamed: (name) => (byName ??= sumByName()).get(name) };
}

/** Whether a group is the sum of some others and of some loose amounts. */
function restates(total: Group, rest: Rest, amounts: readonly number[], tally: Tally): boolean {
  const sum = Sum.of(amounts).include(rest.sum);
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
  return (
    sum.roundsTo(tally.sumOf(total)) &&
    tally.membersOf(total).every((member) => {
      const stated = tally.sumOf(member);
      return !stated.total || rest.sumNamed(member.name)?.roundsTo(stated);
    })
  );
}
