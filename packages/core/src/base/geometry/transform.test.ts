import { expect, test } from "vitest";
import { IDENTITY, transformText } from "./transform";

const turned = (degrees, scale = 1) => {
  const angle = (degrees * Math.PI) / 180;
  return { cos: scale * Math.cos(angle), sin: scale * Math.sin(angle), x: 3, y: 4.5 };
};

test.each([
  [IDENTITY, undefined],
  [turned(0), "translate(3 4.5)"],
  [turned(84.2956), "translate(3 4.5) rotate(84.296)"],
  [turned(270), "translate(3 4.5) rotate(-90)"],
  [turned(180), "translate(3 4.5) rotate(180)"],
  [turned(0, 2), "matrix(2 0 0 2 3 4.5)"],
  [turned(90, 0.5), "matrix(0 0.5 -0.5 0 3 4.5)"],
])("writes a matrix only where there is a scale: %j", (transform, text) => {
  expect(transformText(transform)).toBe(text);
});
