import { loneLeaf, type Group, type Tally } from "./group";
import { agreeingDigits, Sum } from "./sum";

/** This many significant digits do not agree by chance. */
export const PROVING_DIGITS = 6;
/** Rounding explains a gap only in a figure that still agrees in this many digits. */
const LEAST_ROUNDED_DIGITS = 2;

/** The row that stands for a group, and equals the rest of it. */
export interface RollUp {
  /** The group itself, where the row has its lower levels blank. Else the child that is named after it. */
  holder: Group;
  isOwn: boolean;
  /** How many of its significant digits agree with a sum of two rows or more. */
  digits: number;
}

/** The rows that restate the groups of one level, and how many groups there are to restate. */
export function rollUpsOf(
  level: readonly Group[],
  tally: Tally,
): { rollUps: RollUp[]; groups: number } {
  const rollUps: RollUp[] = [];
  let groups = 0;
  for (const group of level) {
    const members = tally.membersOf(group);
    // A group that had a named total needs no other.
    if (members.length < group.children.length && !group.amounts.length) continue;
    const isOwn = !tally.ownRows && group.amounts.length > 0;
    const holders = isOwn ? [group] : members.filter((member) => standsFor(group, member));
    const rest = isOwn ? members : members.filter((member) => !standsFor(group, member));
    const sum = tally.sumOfAll(rest);
    if (!sum.count) continue;
    groups++;

    const stated = isOwn ? group.amounts : holders.length === 1 ? tally.valuesIn(holders) : [];
    if (stated.length !== 1 || !sum.roundsTo(Sum.of(stated))) continue;
    const digits = agreeingDigits(stated[0]!, tally.valuesIn(rest));
    if (sum.is(Sum.of(stated)) || digits >= LEAST_ROUNDED_DIGITS)
      rollUps.push({ holder: holders[0]!, isOwn, digits });
  }
  return { rollUps, groups };
}

function standsFor(group: Group, member: Group): boolean {
  const isNamesake = !member.name || member.name === group.name;
  return isNamesake && !!loneLeaf(member, () => false)?.amounts.length;
}
