import { expect, test } from "vitest";
import { readFile } from "./read-file";

const read = (lines, options?) => readFile(lines.replaceAll(" / ", "\n"), options).data;
const BODY = "North,10,21,32,43 / South,54,65,76,87";

test.each([
  [
    "Area,Cats,,Dogs, / ,Male,Female,Male,Female",
    "Area,Cats Male,Cats Female,Dogs Male,Dogs Female",
  ],
  [
    ",Cats,Cats,Dogs,Dogs / Area,Male,Female,Male,Female",
    "Area,Cats Male,Cats Female,Dogs Male,Dogs Female",
  ],
  ["Pets in town /  / ,2023,,2024, / Area,Q1,Q2,Q1,Q2", "Area,2023 Q1,2023 Q2,2024 Q1,2024 Q2"],
  ["Area,Cats,,Dogs, /  / ,Old,Young,Old,Young", "Area,Cats Old,Cats Young,Dogs Old,Dogs Young"],
  [",,,,,,Printed,1.5 / Area,a,b,c,d", "Area,a,b,c,d"],
  ["Year,(All) / Row Labels,201920,202021,202122,202223", "201920,202021,202122,202223,Row Labels"],
  ["Area,Crops,,Herds, / ,Oats,Rye,Goats,Hens", "Area,Oats,Rye,Goats,Hens"],
  ["Area,Farms,Land,,Jobs / ,,Owned,Let, / 1,2,3,4,5", "Area,Farms,Owned,Let,Jobs"],
  [
    ",Number,Sown,Fallow,Total / Area,of farms,land,land,land",
    "Area,Number of farms,Sown land,Fallow land,Total land",
  ],
  [
    "Area,2024,,, / ,Men,,Women, / ,Old,Young,Old,Young",
    "Area,Men Old,Men Young,Women Old,Women Young",
  ],
])("the header %s is one row", (header, names) => {
  const rows = read(`${header} / ${BODY}`);
  expect([Object.keys(rows[0]).join(), rows.length]).toEqual([names, 2]);
});

test("a first row whose figures are missing is no part of the header", () => {
  expect(read(`Area,a,b,c,d / East,closed,n/a,, / ${BODY}`)).toHaveLength(3);
});

test("a first row with no figures is a row, and the names of pandas' index are not", () => {
  const table = (second, third) =>
    read(
      `,,Cats,,Dogs, / ${second},Old,Young,Old,Young / ${third},,,, / A,North,10,21,32,43 / A,South,54,65,76,87`,
    );
  expect(table("Land,Area", "A,East")[0]).toMatchObject({ Land: "A", Area: "East" });
  expect(table(",Age", "Land,Area")[0]).toMatchObject({ Land: "A", Area: "North" });
});

test("a name that is asked for stays as it is written", () => {
  const rows = read(`,Sown,Fallow,Wild,Wet / Area,Land,x,y,z / ${BODY}`, { expected: ["Land"] });
  expect(rows[0].Land).toBe("10");
});
