import { checkLimit, DEFAULT_LIMITS } from "@ramify/core/internal";
import { NamedTree } from "../named-tree";
import type { Found, Reading } from "../reading";
import { isNumeral, most, type Lines } from "./lines";

const COMMENT = /^#/;

/** Takes the count off the end of a line. Frames hold spaces too. */
function splitCount(line: string): { stack: string; count: number } | undefined {
  const space = Math.max(line.lastIndexOf(" "), line.lastIndexOf("\t"));
  const [stack, count] = [line.slice(0, Math.max(0, space)).trim(), line.slice(space + 1)];
  return stack && isNumeral(count) && +count >= 0 ? { stack, count: +count } : undefined;
}

/**
 * Folded stacks, as flame graph tools write them: `main;parse;lex 20`. A line counts the samples of
 * its last frame alone, so each frame gets those of all the stacks through it.
 */
export function readFolded(lines: Lines, reading: Reading): Found | undefined {
  const sample = lines.sample.filter((line) => !COMMENT.test(line)).map(splitCount);
  if (!sample.length || !sample.every((line) => !!line)) return undefined;
  const stacks = sample.map(({ stack }) => stack);
  const isNamed = /\.(folded|collapsed)(\.|$)/i.test(reading.options.fileName ?? "");
  if (!isNamed && !areStacks(stacks)) return undefined;

  // difffolded.pl writes two counts, of which a flame graph draws the second.
  const isDifference = stacks.length > 1 && stacks.every(splitCount);
  if (isDifference) reading.notes.push("Each stack has two counts, and the second was read.");

  const tree = new NamedTree(reading);
  const mostFrames = (reading.limits.depth ?? DEFAULT_LIMITS.depth) + 2;
  for (const { stack, count } of lines.read("a stack and a count", splitCount, COMMENT)) {
    const frames = isDifference ? (splitCount(stack)?.stack ?? stack) : stack;
    const names = frames.split(";", mostFrames);
    checkLimit(reading.limits, "depth", names.length - 1, "levels");
    tree.add(
      names.filter(Boolean).map((name) => ({ name })),
      count,
    );
  }
  return tree.found("folded");
}

/** A table between semicolons has rows of one length, often figures at their end, and a header of its own. */
function areStacks(stacks: readonly string[]): boolean {
  const frames = stacks.map((stack) => stack.split(";"));
  const [first = [], ...rest] = frames;
  if (!frames.some(({ length }) => length > 1) || most(stacks, (stack) => stack.includes("\t")))
    return false;
  if (most(frames, (names) => !/\p{L}/u.test(names.at(-1)!))) return false;
  return (
    !rest.length || rest.some((names) => names.length !== first.length || names[0] === first[0])
  );
}
