import { takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { Label } from "../../index";

const label = (config) => new Label().set("config", config);

test("passes over a handler, an adapter or a callback that is unset", () => {
  const made = label({
    text: "a",
    events: { hit: undefined },
    adapter: { text: null },
    callback: null,
  });
  expect([made.text, made.events.has("hit"), made.adapter.keys()]).toEqual(["a", false, []]);
  expect(takeConsole()).toEqual([]);
});

test.each([
  [[{ callback: String }], "adapter.0 is an object and was ignored. Expected { key, callback"],
  [[{ key: "text", calback: String }], "adapter.0 is an object"],
  [[null], "adapter.0 is null"],
  [{ text: "alert(1)" }, "never run as code"],
  ["text", 'adapter is "text"'],
])("warns of the adapter %j", (adapter, text) => {
  expect(label({ adapter }).adapter.keys()).toEqual([]);
  expect(takeConsole()).toEqual([expect.stringContaining(text)]);
});

test("warns of a binding for a setting that does not exist, and keeps the others", () => {
  expect({ ...label({ propertyFields: { fil: "a", text: "b" } }).propertyFields }).toEqual({
    text: "b",
  });
  expect(takeConsole()).toEqual([expect.stringMatching(/propertyFields.fil .*"fill"/)]);
});
