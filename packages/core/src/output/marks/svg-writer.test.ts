import { expect, test } from "vitest";
import { clipTo, group } from "./mark";
import { writeSVG } from "./svg-writer";

const page = { resolveColor: () => "#123456", resolveFont: () => "serif" };
const write = (...children) => writeSVG({ tag: "svg", attrs: {}, children }, page);
const inside = (...children) => write(...children).replace(/^<svg[^>]*>|<\/svg>$/g, "");

test("keeps text as text, and replaces what XML cannot hold", () => {
  const text = '<b a="$&">\0\ud800😀';
  const safe = "&#60;b a=&#34;$&#38;&#34;&#62;\ufffd\ufffd😀";
  expect(inside({ tag: "text", attrs: { "aria-label": text }, text })).toBe(
    `<text aria-label="${safe}">${safe}</text>`,
  );
});

test("stores equal definitions once, under an id that follows from their content", () => {
  const clipped = (outline: string) => group([], { "clip-path": clipTo(outline) });
  const svg = write(clipped("M0,0"), clipped("M0,0"), clipped("M1,1"));
  const [a, b] = [...svg.matchAll(/id="(\w+)"/g)].map((match) => match[1]);
  expect([...svg.matchAll(/url\(#(\w+)\)/g)].map((match) => match[1])).toEqual([a, a, b]);
  expect(a).not.toBe(b);
  expect(write(clipped("M1,1"))).toContain(`id="${b}"`);
});

test("stands alone: with a namespace, the page's colours, and nothing interactive", () => {
  const shape = { tag: "path", attrs: { fill: "var(--brand)", tabindex: 0, stroke: undefined } };
  expect(write(shape, { ...group([]), transient: true })).toBe(
    '<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve" direction="ltr"><path fill="#123456"/></svg>',
  );
});

test("writes a line from the right in the order in which it is seen, with no direction", () => {
  const spans = ["של ", "New ", "York", " \u2068דגן…"].map((text) => ({
    tag: "tspan",
    attrs: {},
    text,
  }));
  const written = inside({ tag: "text", attrs: { direction: "rtl" }, children: spans });
  const shown = written.replace(/[\u2067\u2068]/g, "(").replace(/\u200f?\u2069/g, ")");
  expect(shown.split(/(?:<\/?tspan>)+/)).toEqual([
    '<text text-anchor="end">',
    "( (דגן…))",
    "(New ",
    "York)",
    "(של )",
    "</text>",
  ]);
});
