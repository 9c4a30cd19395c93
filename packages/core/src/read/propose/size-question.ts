import { nameList, quote } from "../../base/faults/wording";
import type { FieldGuess } from "../guess/guess-fields";
import { number } from "./partitions";
import type { Question } from "./question";

const MOST_OFFERED = 8;

const PARENT_RULES = [
  ["remainder", "Add each parent's value to its children's"],
  ["total", "Take each parent's value to include its children"],
  ["ignore", "Leave out the parents' values"],
] as const;

/** What to ask about the sizes, if a guess leaves them in doubt. */
export function sizeQuestion(guess: FieldGuess): Question | undefined {
  return whichColumn(guess) ?? whichMissing(guess) ?? whichParentRule(guess);
}

function whichColumn({ candidates }: FieldGuess): Question | undefined {
  return (
    candidates && {
      message: `The file does not show whether the numbers in ${nameList(candidates, MOST_OFFERED)} are amounts, which add up.`,
      answers: [
        ...candidates
          .slice(0, MOST_OFFERED)
          .map((value) => ({ label: `Add up ${quote(value)}`, value })),
        { label: "Count the rows", value: false },
      ],
    }
  );
}

function whichMissing({ missing, choice: { value } }: FieldGuess): Question | undefined {
  if (!missing || !value) return undefined;
  return {
    message: `${quote(value)} holds counts, and also ${nameList(missing)}, which may stand for missing ones.`,
    answers: [
      { label: "Leave out those rows", value, except: { [value]: missing } },
      { label: "Add them up as they are", value },
    ],
  };
}

function whichParentRule({ parentInDoubt }: FieldGuess): Question | undefined {
  if (!parentInDoubt) return undefined;
  const { name, value, sum, totals } = parentInDoubt;
  return {
    message: `${quote(name)} (${number(value)}) is below the sum of its children (${number(sum)}), and the other parents do not show whether a value includes them.`,
    answers: PARENT_RULES.map(([parentValues, label]) => ({
      label: `${label}, which gives ${number(totals[parentValues])}`,
      parentValues,
    })),
  };
}
