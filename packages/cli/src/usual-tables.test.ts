import { expect, test } from "vitest";
import { question, total } from "../test/readings";

/** A table is written on one line here, with " / " between its rows. */
const table = (line) => line.replaceAll(" / ", "\n");

test.each([
  [
    "an average at the foot",
    "Shop,Sales / Ash,120 / Oak,340 / Elm,75 / Yew,410 / Average,236.25",
    945,
  ],
  [
    "debits and credits behind the amounts",
    "Account,Amount / Rent,800 DR / Refund,120 CR / Power,90 DR / Fees,40 DR",
    810,
  ],
  ["rough figures", "Town,People / Ash,~120 / Oak,340 / Elm,c. 75 / Yew,410", 945],
  [
    "statistics below a total",
    "Shop,Sales / Ash,120 / Oak,340 / Elm,75 / Yew,410 / Total,945 / Average,236.25 / Max,410",
    945,
  ],
  [
    "statistics below a gap",
    "Shop,Sales / Ash,120 / Oak,340 / Elm,75 / Yew,410 /  / Median,230 / Minimum,75",
    945,
  ],
  [
    'parts "of which"',
    "Item,Amount / Health,1000 / of which hospitals,400 / Schools,700 / of which: primary,250 / Roads,120",
    1820,
  ],
  [
    "a column of levels",
    "Level,Name,Amount / 1,Food,460 / 2,Bread,120 / 2,Milk,340 / 1,Home,791 / 2,Rent,750 / 2,Power,41",
    1251,
  ],
  [
    "points for indentation",
    "Item,Amount / Food,460 / ..Bread,120 / ..Milk,340 / Home,790 / ..Rent,750 / ..Power,40",
    1250,
  ],
  [
    "numbered lines",
    "Item,Amount / 1 Food,460 / 1.1 Bread,120 / 1.2 Milk,340 / 2 Home,790 / 2.1 Rent,750 / 2.2 Power,40",
    1250,
  ],
  [
    "lettered lines",
    "Item,Amount / A. Food,460 / a) Bread,120 / b) Milk,340 / B. Home,790 / a) Rent,750 / b) Power,40",
    1250,
  ],
  [
    "accounts with colons",
    "Account,Amount / Expenses,460 / Expenses:Food,120 / Expenses:Rent,340 / Assets,790 / Assets:Cash,750 / Assets:Bank,40",
    1250,
  ],
  [
    "several currencies",
    "Item,Currency,Amount / a,USD,120 / b,EUR,340 / c,USD,75 / d,JPY,41000",
    195,
  ],
  [
    "quantities in unlike units",
    "Item,Qty,Unit / Flour,12,kg / Milk,340,l / Eggs,75,pcs / Sugar,4,kg",
    4,
  ],
  [
    "stock at the end of each month",
    "Date,Product,Stock / 2024-01-31,A,120 / 2024-01-31,B,40 / 2024-02-29,A,110 / 2024-02-29,B,45 / 2024-03-31,A,90 / 2024-03-31,B,61",
    151,
  ],
  [
    "stock on dates with the day first, out of order",
    "Date,Product,Stock / 15/01/2024,A,120 / 15/01/2024,B,40 / 03/03/2024,A,90 / 03/03/2024,B,61 / 20/02/2024,A,110 / 20/02/2024,B,45",
    151,
  ],
  [
    "a headcount for each quarter",
    "Quarter,Dept,Employees / Q1 2024,A,120 / Q1 2024,B,40 / Q2 2024,A,121 / Q2 2024,B,41",
    162,
  ],
  [
    "balances of several accounts",
    "Date,Account,Balance / 2024-01-31,Cash,1200 / 2024-01-31,Savings,4000 / 2024-02-29,Cash,1100 / 2024-02-29,Savings,4500 / 2024-03-31,Cash,900 / 2024-03-31,Savings,6100",
    7000,
  ],
  [
    "totals that only grow",
    "Date,Area,Total cases / 2020-03-01,A,1 / 2020-03-01,B,4 / 2020-03-02,A,5 / 2020-03-02,B,9 / 2020-03-03,A,12 / 2020-03-03,B,21 / 2020-03-04,A,30 / 2020-03-04,B,44 / 2020-03-05,A,51 / 2020-03-05,B,80",
    131,
  ],
  [
    "an order's total on each of its rows",
    "Order,Item,Order total / 1001,Pen,57.3 / 1001,Ink,57.3 / 1002,Desk,412.9 / 1003,Lamp,88.15 / 1003,Bulb,88.15 / 1003,Plug,88.15",
    6,
  ],
  [
    "money in and out beside a balance",
    "Date,Details,In,Out,Balance / 01/01/2024,Balance b/f,,,5000 / 02/01/2024,Rent,,800,4200 / 03/01/2024,Food,,62.5,4137.5 / 04/01/2024,Pay,2100,,6237.5 / 05/01/2024,Fuel,,40,6197.5",
    902.5,
  ],
  [
    "telephone extensions",
    "Name,Team,Extension / Al,A,4012 / Bo,A,4013 / Cy,B,4120 / Di,B,4127",
    4,
  ],
  ["a floor beside seats", "Room,Floor,Seats / A,1,12 / B,1,40 / C,2,8", 60],
  ["inflation", "Country,Inflation / Peru,5.4 / Chad,3.9 / Laos,14.2 / Fiji,2.1", 4],
  ["hourly wages", "Job,Hourly wage / Cook,14.5 / Nurse,38.2 / Pilot,81", 3],
  ["numbered versions", "Dept,Version,Amount / A,v1,120 / B,v1,40 / A,v2,125 / B,v2,41", 160],
  [
    "an estimate between its bounds",
    "Area,Estimate type,Value / A,Lower,110 / A,Central,120 / A,Upper,130 / B,Lower,30 / B,Central,40 / B,Upper,55",
    160,
  ],
  [
    "nominal and real figures",
    "Dept,Basis,Spend / A,Nominal,120 / A,Real,110 / B,Nominal,40 / B,Real,37",
    160,
  ],
  [
    "numbers and percentages",
    "Area,Type,Value / A,Number,1200 / A,Percent,75 / B,Number,400 / B,Percent,25",
    1600,
  ],
  [
    "revenue and profit",
    "Firm,Item,Value / A,Revenue,1200 / A,Profit,75 / B,Revenue,400 / B,Profit,25",
    1600,
  ],
  [
    "gross and net pay",
    "Name,Pay type,Amount / A,Gross,1200 / A,Net,975 / B,Gross,400 / B,Net,325",
    1600,
  ],
  [
    "years before the common era",
    "Area,Year,Fields / A,-9000,1 / B,-9000,2 / A,1900,50 / B,1900,71",
    121,
  ],
  [
    "a last season that was not played",
    "Team,Year,Attendance / A,2019,50 / B,2019,71 / A,2020,0 / B,2020,0",
    121,
  ],
  ["a value in minutes or in kilometres", "Ride,Value,Measure / a,30,min / b,9.5,km / c,45,min", 3],
  [
    "deciles that are partly words",
    "Income decile,Crimes / 1 (poorest),414 / 2,350 / 3,312 / 4,290 / 5,207 / 6,188 / 7,150 / 8,131 / 9,120 / 10 (richest),106",
    2268,
  ],
  [
    "a poll's figure for everyone",
    "Group,Agree / Total,48 / Men,45 / Women,52 / Young,61 / Old,39 / Town,55",
    6,
  ],
  ["sales beside their quantity", "Item,Quantity,Sales / a,3,1200 / b,1,340 / c,2,75", 1615],
  [
    "a total population beside its parts",
    "Town,White pop,Total pop / a,300,1200 / b,100,340 / c,20,75",
    1615,
  ],
  [
    "numbers for its counties",
    "COUNTY,CTYNAME,POPESTIMATE / 1,Ash,1200 / 3,Oak,340 / 5,Elm,75",
    1615,
  ],
  [
    "a state that is its own only county",
    "State,County,People / Ash,Ash,461357 / Ash,North,120412 / Ash,South,340945 / Bay,Bay,71281 / Bay,Bay,71281 / " +
      "Elm,Elm,98765 / Elm,East,23456 / Elm,West,75309",
    631403,
  ],
  [
    "pay in its own currency and in dollars",
    "Job,Salary,Salary currency,Salary in USD / a,70000,EUR,79833 / b,123000,USD,123000 / c,8500000,JPY,77364",
    280197,
  ],
  [
    "amounts before and after conversion",
    "Item,Amount,Currency,Converted amount / a,120,EUR,130 / b,340,USD,340 / c,41000,JPY,275",
    745,
  ],
  ["a column called money", "Drink,Stars,Money / a,4,38.7 / b,5,28.9 / c,3,33.4", 101],
  [
    "a ratio of price to sales",
    "Fund,Price sales,Net assets / a,1.2,900 / b,2.5,40 / c,0.8,75",
    1015,
  ],
  ["rates of exchange", "Land,Currency code,Dollar ex / a,USD,1 / b,IDR,14500 / c,KRW,1218.5", 3],
  ["numbers of accounts", "Firm,Account number / a,211829 / b,320563 / c,648336", 3],
  ["a number that is a count", "Team,Headcount number / a,100 / b,30 / c,8", 138],
])("a table with %s counts nothing twice", async (_, line, right) =>
  expect(await total(table(line))).toBe(right),
);

test.each([
  [
    '"Average" among answers',
    "Rating,Responses / Poor,10 / Fair,20 / Average,25 / Good,40 / Great,30",
    125,
  ],
  [
    '"Highest" among priorities',
    "Priority,Tickets / Low,10 / Medium,20 / High,30 / Highest,30",
    90,
  ],
  ['"Media" among sectors', "Sector,Jobs / Retail,10 / Health,20 / Law,30 / Media,20", 80],
  [
    "bands of income",
    "Band,Households / Low income,300 / Middle income,200 / High income,100",
    600,
  ],
  [
    "a home market beside regions",
    "Market,Revenue / United States,7000 / EMEA,2100 / APAC,900 / LATAM,300 / Online,120 / Other,80",
    10500,
  ],
  [
    "the largest of several countries",
    "Country,Output / China,7000 / India,2100 / Japan,900 / Brazil,300 / Peru,120 / Other,80",
    10500,
  ],
  [
    "Europe beside countries that are not in it",
    "Market,Sales / Europe,7000 / China,2100 / Japan,900 / Brazil,300 / India,120 / Other,80",
    10500,
  ],
  ["bands that share their ends", "Hours,People / 0-10,900 / 10-20,300 / 20-30,120 / 30+,12", 1332],
  [
    "stock that comes in",
    "Date,Product,Stock in / 2024-01-31,A,120 / 2024-01-31,B,40 / 2024-02-29,A,110 / 2024-02-29,B,45",
    315,
  ],
  [
    "staff costs",
    "Month,Dept,Staff cost / Jan 2024,A,120 / Jan 2024,B,40 / Feb 2024,A,121 / Feb 2024,B,41",
    322,
  ],
  [
    "sales that rise for three months",
    "Month,Dept,Total sales / Jan 2024,A,120 / Jan 2024,B,40 / Feb 2024,A,121 / Feb 2024,B,41 / Mar 2024,A,130 / Mar 2024,B,44",
    496,
  ],
  ["currencies beside votes", "Cafe,Currency,Votes / a,USD,120 / b,EUR,340 / a,JPY,75", 535],
])("a table with %s keeps every row", async (_, line, right) =>
  expect(await total(table(line))).toBe(right),
);

test.each([
  ["a count at the foot", "Shop,Sales / Ash,120 / Oak,340 / Elm,75 / Yew,410 / Count,4", 945],
  ["a Max who ties for first", "Player,Wins / Ann,12 / Bo,30 / Cy,7 / Max,30", 79],
  [
    "a national average",
    "Area,Spend / Ash,120 / Oak,340 / Elm,75 / Yew,410 / National average,198",
    945,
  ],
  [
    "an income statement",
    "Item,Amount / Revenue,1000 / Cost of sales,400 / Gross profit,600 / Wages,250 / Rent,120 / Net profit,230",
    1000,
  ],
  [
    "one with signed costs",
    "Item,2024 / Revenue,1000 / Cost of sales,-400 / Gross profit,600 / Wages,-250 / Rent,-120 / Operating income,230 / Tax,-46 / Net income,184",
    184,
  ],
  [
    'a heading "of which"',
    "Item,Amount / Health,1000 / of which:, / Hospitals,400 / Clinics,300 / Schools,700 / Roads,120",
    1820,
  ],
  [
    "a row without a part of it",
    "Item,Amount / Health,1000 / Health excl. hospitals,600 / Schools,700 / Roads,120",
    1820,
  ],
  [
    "bands that hold others",
    "Age,People / 0-15,1200 / 16-24,940 / 25-64,3750 / 16-64,4690 / 65+,1100",
    6990,
  ],
  [
    "open bands that hold others",
    "Age,People / Under 5 years,300 / 5 to 17 years,940 / 18 to 64 years,3750 / 65 years and over,1100 / 18 years and over,4850 / 21 years and over,4600",
    6090,
  ],
  [
    "blocs among their countries",
    "Country,GDP / Germany,4400 / France,3000 / Italy,2200 / Spain,1600 / EU27,18300 / Euro area,15500 / Poland,810 / Norway,480",
    12490,
  ],
  [
    "a country among some of its states",
    "State,Farms / Texas,2470 / Missouri,950 / United States,20400 / Iowa,861 / Oklahoma,785 / Ohio,778 / Kentucky,759",
    6603,
  ],
  [
    "regions in capitals",
    "Area,People / NORTH EAST,2683 / Durham,528 / Darlington,109 / Hartlepool,93 / LONDON,8866 / Camden,218 / Hackney,261 / Barnet,389",
    1598,
  ],
  [
    "bullets under larger rows",
    "Item,Amount / Food,460 / - Bread,120 / - Milk,300 / Home,790 / - Rent,700 / - Power,40",
    1160,
  ],
  [
    "a column of kinds of area",
    "Type,Name,People / Region,North,4600 / Town,Ash,1200 / Town,Oak,3100 / Region,South,990 / Town,Elm,500 / Town,Yew,410",
    5210,
  ],
  [
    "a turnout and a majority",
    "Party,Votes / Labour,12013 / Conservative,9427 / Green,751 / Majority,2586 / Turnout,22191",
    22191,
  ],
  [
    "an electorate below the valid votes",
    "Party,Votes / Labour,12013 / Conservative,9427 / Green,751 / Valid votes,22191 / Rejected,88 / Electorate,40100",
    22279,
  ],
  [
    "both sexes",
    "Town,Sex,People / A,Male,101 / A,Female,99 / A,Both sexes,200 / B,Male,41 / B,Female,40 / B,Both sexes,81",
    281,
  ],
  [
    "a balance sheet",
    "Item,Amount / Cash,120 / Stock,340 / Plant,750 / Total assets,1210 / Loans,410 / Equity,800 / Total liabilities and equity,1210",
    1210,
  ],
  [
    "sums that are carried forward",
    "Item,Amount / Pens,12 / Ink,34 / Desk,750 / Carried forward,796 / Brought forward,796 / Lamp,41 / Chair,80",
    917,
  ],
  ["a trade balance", "Flow,Amount / Exports,1203 / Imports,907 / Balance,296", 2110],
  ["net sales", "Item,Amount / Gross sales,12030 / Less: returns,907 / Net sales,11123", 12030],
  [
    "a row for each measure",
    "Metric,2023,2024 / Revenue,1200,1340 / Employees,90,97 / Stores,7,8",
    3,
  ],
  ["a population for each year", "Year,Population / 2020,120 / 2021,121 / 2022,125", 3],
  [
    "a headcount for each month by name",
    "Month,Dept,Headcount / Jan,A,120 / Jan,B,40 / Feb,A,121 / Feb,B,41 / Mar,A,119 / Mar,B,44",
    6,
  ],
  [
    "two breakdowns of one sum",
    "Item,Spend / Health,170013.5 / Schools,90442.25 / Roads,7310 / Pay,201377.75 / Goods,66388",
    267765.75,
  ],
  [
    "the world beside regions that have no code",
    "Entity,Code,Poor / Asia,,527 / Chad,TCD,90 / Peru,PER,31 / World,WRL,830 / Laos,LAO,12",
    660,
  ],
  ["a row for the whole state", "Town,Cases / Ash,120 / Oak,340 / Elm,75 / Statewide,702", 535],
  ["a footnote on the world", "Place,Doses / World[d],900 / Chad,120 / Peru,340 / Laos,75", 535],
])("a table with %s raises a question that has the right reading", async (_, line, right) =>
  expect((await question(table(line))).totals).toContain(right),
);
