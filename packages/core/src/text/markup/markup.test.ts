import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeMarkup, parseMarkup } from "./markup";

const parse = (template: string, values = {}) =>
  parseMarkup(template, (key) => ({ text: values[key] ?? "" })).map(({ text, style }) => [
    text,
    style,
  ]);

test("opens styles, nests them and closes them", () => {
  const bold = { "font-weight": "bold" };
  expect(parse("[bold]a[#c00]b[/]c[/bold]d[italic font-size: 20px]e")).toEqual([
    ["a", bold],
    ["b", { ...bold, fill: "#cc0000" }],
    ["c", bold],
    ["d", {}],
    ["e", { "font-style": "italic", "font-size": 20 }],
  ]);
});

test("nests a style in what is around it each time that a template is read", () => {
  for (const fill of ["#ff0000", "#0000ff"])
    expect(parse("[{color}][bold]a", { color: fill })).toEqual([
      ["a", { "font-weight": "bold", fill }],
    ]);
});

test("reads a placeholder inside a style", () => {
  expect(parse("[bold {color}]a", { color: "red" })).toEqual([
    ["a", { "font-weight": "bold", fill: "#ff0000" }],
  ]);
});

test("changes the case of text and of values", () => {
  const template =
    "[text-transform: capitalize]{name}s [bold]o'er[/][/] [text-transform:uppercase]é";
  expect(parse(template, { name: "wild oat" })).toEqual([
    ["Wild Oats ", {}],
    ["O'er", { "font-weight": "bold" }],
    [" ", {}],
    ["É", {}],
  ]);
});

test("prints doubled brackets and braces, and a block that is no style", () => {
  expect(parse("[[bold]] {{name}} [kg]")).toEqual([["[bold] {name} [kg]", {}]]);
});

test("prints any value, and any escaped text, exactly so", () => {
  const unit = fc.constantFrom("[", "]", "{", "}", "/", "bold", "name", "<b>", " ");
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (name) => {
      expect(parse("{name}", { name })).toEqual([[name, {}]]);
      expect(parse(escapeMarkup(name))).toEqual([[name, {}]]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["{name}\n{change} Y/Y", "a"],
  ["{change} Y/Y\n{name}", "a"],
  ["{name}\n[bold]{change} Y/Y\n{change}[/]\nend", "a\nend"],
  ["{name}\n\n{change} {name}", "a\n\n a"],
  ["Up {change}", ""],
])("leaves out of %j the lines whose placeholders are all empty", (template, text) => {
  expect(
    parse(template, { name: "a" })
      .map(([each]) => each)
      .join(""),
  ).toBe(text);
});

test("takes a size in ems or percent of the size around it", () => {
  const template = "[font-size:2em]a[font-size: 25%]b[font-size:10px]c[font-size:.8em]d[bold]e";
  expect(parse(template)).toEqual([
    ["a", { scale: 2 }],
    ["b", { scale: 0.5 }],
    ["c", { "font-size": 10 }],
    ["d", { "font-size": 8 }],
    ["e", { "font-size": 8, "font-weight": "bold" }],
  ]);
});
