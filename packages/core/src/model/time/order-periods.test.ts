import { expect, test } from "vitest";
import { orderPeriods } from "./order-periods";

test.each([
  [[9, 10, 2020]],
  [["9", "10", "10.5"]],
  [[new Date("2019-12-31"), new Date("2020-01-01"), new Date("2020-02-01")]],
  [["2019-12-31", "2020-01-02", "2020-1-10"]],
  [["Q4 2019", "Q1 2020", "Q2 2020"]],
  [["2019 Q4", "2020 Q1"]],
  [["FY2009", "FY2010", "FY2011"]],
  [["2009/10", "2010/11"]],
  [["Dec 2019", "Jan 2020", "February 2020", "Apr 2020"]],
  [["30 Jan 2020", "2 Feb 2020", "10 Feb 2020"]],
  [["13/01/2020", "02/02/2020", "01/03/2020"]],
  [["01/13/2020", "02/02/2020", "03/01/2020"]],
  [["03.01.2020", "02.02.2020", "01.03.2020"]],
  [["January", "February", "April", "August"]],
  [["Week 2", "Week 9", "Week 10"]],
  [["v1.2", "v1.2.1", "v1.9.0", "v1.10.0"]],
])("puts %j in the order of time", (periods) => {
  expect(orderPeriods(periods.toReversed())).toEqual(periods);
  expect(orderPeriods(periods.toSorted())).toEqual(periods);
});

test.each([
  [["before", "after"]],
  [["Plan", "Forecast 2", "Actual"]],
  [["Nov", "Dec", "Jan", "Feb"]],
  [["Q4 19", "Q1 20"]],
  [["Mär 2020", "Apr 2020", "Mai 2020"]],
  [["03/01/2020", "02/02/2020", "01/03/2020"]],
])("leaves %j as the rows have them", (periods) => {
  expect(orderPeriods(periods)).toEqual(periods);
});
