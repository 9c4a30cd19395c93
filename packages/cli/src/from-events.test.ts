import { expect, test } from "vitest";
import { linksOf, treeOf } from "../test/models";
import { model, ramify } from "../test/shell";

const FLAGS = "- --case user --time at --step page";
const logWith = (times, mark = ",") =>
  ["User,At,Page", "ann,1,Cart", "ben,0,Home", "ann,0,Home", "ann,2,Pay", "cy,2,Home"]
    .map((line) => line.replace(/\d/, (i) => times[i]).replaceAll(",", mark))
    .join("\n");
const ISO = ["2024-02-28 23:50", "2024-02-29 00:10", "2024-03-01 09:00"];

test.each([
  ["ISO times", logWith(ISO)],
  ["numbers", logWith([9, 10, 100])],
  [
    "German dates under a title",
    `Clicks\n\n${logWith(["28.02.2024 23:50", "29.02.2024 00:10", "01.03.2024 09:00"], ";")}`,
  ],
  ["American dates", logWith(["2/28/2024 11:50 PM", "2/29/2024 12:10 AM", "3/1/2024 9:00 AM"])],
])("reads a log with %s", async (_, log) => {
  expect(treeOf(await model(`sunburst ${FLAGS}`, log))).toBe("Home 3 (Cart 1 (Pay 1))");
});

test.each([
  ["--gap 1h", "Home 3 (Cart 1), Pay 1"],
  ["--first-step Cart", "Cart 1 (Pay 1)"],
  ["--last-step Cart", "Home 1 (Cart 1)"],
  ["--max-steps 2 --except user=ben", "Home 2 (Cart 1)"],
])("takes %s", async (flags, tree) => {
  expect(treeOf(await model(`sunburst ${FLAGS} ${flags}`, logWith(ISO)))).toBe(tree);
});

test("a Sankey diagram says what it counts", async () => {
  const log = logWith(ISO).replace(/\n(ben|cy).*/g, "");
  const links = linksOf(await model(`sankey ${FLAGS}`, log));
  expect(links).toBe("Home → Cart 1, Cart → Pay 1, Pay → (open) 1");
  expect((await ramify(`sankey ${FLAGS}`, logWith(ISO))).stdout).toContain("3 journeys by Page");
});

test.each([
  [FLAGS, logWith([ISO[0], "soon", ISO[2]]), 'such as "soon": row 1.'],
  [FLAGS, logWith(["01/02/2024", "02/02/2024", "03/02/2024"]), "--date-format"],
  ["- --case user --step page", logWith(ISO), "--time is missing"],
  [`${FLAGS} --first-step Shop`, logWith(ISO), 'No journey goes from "Shop"'],
])("names the cause: %#", async (flags, log, cause) => {
  expect(await ramify(`sankey ${flags}`, log)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(cause),
  });
});

test("a log with a header alone says that it has no events", async () => {
  expect((await ramify(`sankey ${FLAGS}`, "User,At,Page\n")).stderr).toContain("no rows of events");
});
