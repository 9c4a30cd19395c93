import { HeadlessHost } from "@ramify/core";
import { openSync } from "fontkit";
import { describe, expect, test } from "vitest";
import { fontFile } from "./png";

const measure = (text, weight = "400") =>
  new HeadlessHost().measureText(text, { size: 1000, weight, style: "normal", family: "" });

describe.each([
  ["400Regular", "400"],
  ["700Bold", "bold"],
])("headless widths against the bundled %s", (face, weight) => {
  const font = openSync(fontFile(face));
  const real = (text) =>
    (font.layout(text, { kern: false, liga: false }).advanceWidth * 1000) / font.unitsPerEm;

  test("are the font's, for each letter of Latin, Greek, Cyrillic and Hebrew", () => {
    const letters = font.characterSet
      .map((code) => String.fromCodePoint(code))
      .filter(
        (char) => /[ -~¡-¬®-ſΆ-ώЀ-џ\u05d0-\u05ea–—‘-•…€→−]/.test(char) && char === char.normalize(),
      );
    expect(letters.length).toBeGreaterThan(500);
    expect(letters.filter((char) => Math.abs(measure(char, weight) - real(char)) > 0.5)).toEqual(
      [],
    );
  });

  test.each(["Thành phố Hồ Chí Minh", "București", "Қазақстан", "Ἀθῆναι", "Azərbaycan"])(
    "are near enough for %s, which the table does not list",
    (text) => {
      expect(measure(text, weight) / real(text)).toBeGreaterThan(0.96);
      expect(measure(text, weight) / real(text)).toBeLessThan(1.12);
    },
  );
});

test("a CJK character is one em, an accent adds nothing, and a joined emoji counts once", () => {
  expect(measure("東京서울かな")).toBe(6000);
  expect(measure("\u2068e\u0301\u2069")).toBe(measure("e"));
  for (const emoji of ["🙂", "👩🏽‍💻", "👨‍👩‍👧‍👦", "🇸🇪", "❤️", "1️⃣", "🏳️‍🌈"]) expect(measure(emoji)).toBe(1375);
});
