import { stage } from "ramify-testing";
import { expect, test } from "vitest";
import { TreeMap } from "./index";

/** A chart whose loads get these replies in turn. */
function loading(dataSource, ...replies) {
  const drawn = stage(TreeMap, { dataSource: { url: "/feed", ...dataSource } });
  drawn.host.fetch = async () => new Response(...replies.shift());
  const names = async () => (
    await drawn.frames(1),
    await drawn.ready(),
    drawn.chart.dataItems.map((item) => item.name)
  );
  return { chart: drawn.chart, names };
}

const csv = (bytes, label) => [
  bytes,
  { headers: { "content-type": `text/csv; charset=${label}` } },
];

test.each(["us-ascii", "latin1", "windows-1252", '"ISO-8859-15"', "utf8mb4", "binary"])(
  "UTF-8 that is labelled %s is read as UTF-8",
  async (label) => {
    expect(await loading({}, csv("name,value\nZürich,1", label)).names()).toEqual(["Zürich"]);
  },
);

test("a label is believed where the bytes are not UTF-8", async () => {
  const bytes = Buffer.concat([
    Buffer.from("name,value\n"),
    Buffer.from([0xcc, 0xe8, 0xf0]),
    Buffer.from(",1"),
  ]);
  expect(await loading({}, csv(bytes, "windows-1251")).names()).toEqual(["Мир"]);
});

test.each(
  [true, false].flatMap((incremental) => [200, 204, 304].map((status) => [status, incremental])),
)(
  "an empty reply of status %i to a reload changes nothing (incremental: %s)",
  async (status, incremental) => {
    const { chart, names } = loading({ incremental }, csv("name,value\nOats,1", "utf-8"), [
      null,
      { status },
    ]);
    await names();
    chart.dataSource.load();
    expect(await names()).toEqual(["Oats"]);
  },
);
