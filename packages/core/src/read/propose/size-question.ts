import { nameList, quote } from "../../base/faults/wording";
import type { FieldGuess } from "../guess/guess-fields";
import type { Question } from "./question";

const MOST_OFFERED = 8;

/** What to ask about the column of sizes, if a guess leaves it in doubt. */
export function sizeQuestion({ candidates, missing, choice }: FieldGuess): Question | undefined {
  if (candidates) {
    return {
      message: `The file does not show whether the numbers in ${nameList(candidates, MOST_OFFERED)} are amounts, which add up.`,
      answers: [
        ...candidates
          .slice(0, MOST_OFFERED)
          .map((value) => ({ label: `Add up ${quote(value)}`, value })),
        { label: "Count the rows", value: false },
      ],
    };
  }
  const { value } = choice;
  if (!missing || !value) return undefined;
  return {
    message: `${quote(value)} holds counts, and also ${nameList(missing)}, which may stand for missing ones.`,
    answers: [
      { label: "Leave out those rows", value, except: { [value]: missing } },
      { label: "Add them up as they are", value },
    ],
  };
}
