import { journeys } from "@ramify/sankey";
import { sqlHandler, sqlJourneys } from "@ramify/sql";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";

const STEPS = [
  "Home",
  " Home ",
  "Cart",
  "O'Hare",
  "Zürich",
  "Zu\u0308rich",
  "Other",
  "🙂",
  "ｚ",
  "$1",
];
const draws = fc.sample(
  fc.tuple(fc.noBias(fc.nat(59)), fc.noBias(fc.nat(40)), fc.noBias(fc.nat(14))),
  { seed: 1, numRuns: 500 },
);
// Many share an instant, and some differ by a microsecond.
const EVENTS = draws.map(([user, minute, step], i) => ({
  user: `${i % 9 ? "" : " "}u${user}`,
  id: user,
  at: `2024-03-01 09:${`${minute}`.padStart(2, "0")}:00.00000${i % 2}`,
  day: `2024-03-${10 + (minute % 20)}`,
  tick: minute,
  page: STEPS[step] ?? "Home",
  code: step,
}));

/** `sqlJourneys` must give what `journeys` gives. */
export function journeySuite(dialect, run, createTable) {
  const columns = { case: "user", time: "at", step: "page" };
  const source = { dialect, run, table: "events", ...columns };

  describe("journeys", () => {
    beforeAll(async () => {
      const types = {
        user: "text",
        id: "int",
        at: "instant",
        day: "date",
        tick: "int",
        page: "text",
        code: "int",
      };
      await createTable("events", types, EVENTS);
      await createTable("gappy", { user: "text", at: "int", page: "text" }, [
        ["ann", 1, "Home"],
        ["ben", null, "Cart"],
      ]);
    }, 300_000);

    it.each([
      {},
      { keep: 2, maxSteps: 3 },
      { keep: Infinity, maxSteps: 30, collapseRepeats: true },
      { from: "Cart", maxSteps: 4 },
      { to: "Zürich", maxSteps: 3, keep: 2 },
      { from: "Home", to: "Home", gap: "10m", maxSteps: 2 },
      { gap: "3m", collapseRepeats: true, to: "O'Hare" },
      { gap: 0 },
      { case: "id", time: "tick", gap: 2, keep: 3 },
      { time: "day", gap: "1d", maxSteps: 2 },
      { step: "code", from: 3, keep: 4 },
    ])("gives what journeys gives with %j", async (options) => {
      const expected = journeys(EVENTS, { ...columns, ...options });
      expect(expected.data.length).toBeGreaterThan(3);
      expect(await sqlJourneys({ ...source, ...options }).journeys()).toEqual(expected);
    });

    it("serves the events that pass a request's filter", async () => {
      const handler = sqlHandler(
        sqlJourneys({ ...source, filters: ["tick"], where: { id: { lt: 9 } } }),
      );
      const ask = (filter) =>
        handler(new Request(`http://localhost/?filter=${JSON.stringify(filter)}`));
      const filter = ({ id, tick }) => id < 9 && tick > 20;
      expect(await (await ask({ tick: { gt: 20 } })).json()).toEqual(
        journeys(EVENTS, { ...columns, filter }),
      );
      expect((await ask({ user: "u1" })).status).toBe(400);
    });

    it.each([
      [{ table: "gappy" }, '"at" in an event with the case "ben" and the step "Cart"'],
      [{ time: "page" }, "neither times nor numbers"],
      [{ time: "tick", gap: "5m" }, "the times are numbers"],
    ])("refuses %j", async (options, message) => {
      await expect(sqlJourneys({ ...source, ...options }).journeys()).rejects.toThrow(message);
    });
  });
}
