import { expect } from "vitest";
import { totalOf } from "./models";
import { model, ramify } from "./shell";

/** The total of the treemap that a file gives with no flags. */
export const total = async (text) => totalOf(await model("treemap", text));

/** The question that a file raises, and the total that each of its ready commands gives. */
export async function question(text) {
  const { code, stderr } = await ramify("treemap", text);
  expect([code, stderr]).toEqual([1, expect.stringContaining("Choose a reading")]);
  const commands = [...stderr.matchAll(/^ {2}ramify (.*)$/gm)].map(([, line]) =>
    line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', "")),
  );
  const totals = [];
  for (const words of commands) totals.push(totalOf(await model(words, text)));
  return { stderr, totals };
}
