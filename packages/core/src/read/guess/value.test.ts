import { describe, expect, test } from "vitest";
import { table } from "../../../test/table";
import { guessFields } from "./guess-fields";

describe("a doubt", () => {
  const doubts = (text, known?) =>
    guessFields(table(text), "TreeMap", known).diagnostics.map(({ message }) => message);

  test.each([
    ["a,wheat,rye x,1,2 y,3,4", "several columns could be the size: wheat, rye"],
    ["a,revenue,cost,age x,1,2,3 y,3,4,5", "several columns could be the size: revenue, cost."],
    ["a,wheat,rye x,1,2 x,3,4 x,5,6 x,7,8 y,9,1", "Each row counts 1, but several columns"],
    ["a,2022,2023 x,1, y,3, z,4,5", 'from "2022", but "2023" is later, though mostly empty'],
    ["a,age x,31 y,45", "do not add up"],
    ["a,ref x,10115 y,80331 z,50667", "look like codes"],
    ["a,rent x,1950 y,2010", '"rent" look like years'],
  ])("is raised by %s, and settled by naming the column", (text, message) => {
    expect(doubts(text)).toEqual([expect.stringContaining(message)]);
    expect(doubts(text, { dataFields: { value: text.split(/[, ]/)[1] } })).toEqual([]);
  });

  test.each([
    "a,wheat x,1 y,3",
    "a,wheat,revenue x,1,2 y,3,4",
    "a,quantity,total x,1,2 y,3,4",
    "a,wheat,2019,2020 x,1,2,3 y,3,4,5",
    "a,year x,2019 y,2020",
  ])("is not raised by %s", (text) => {
    expect(doubts(text)).toEqual([]);
  });
});
