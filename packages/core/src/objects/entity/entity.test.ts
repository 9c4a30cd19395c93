import { takeConsole } from "ramify-testing";
import { expect, onTestFinished, test } from "vitest";
import { Circle, Container, Label, Sprite, unuseTheme, useTheme } from "../../index";

test("sets and gets as assigning and reading do", () => {
  const container = new Container();
  const label = new Label()
    .set("text", "a")
    .setAll({ dx: 3, width: "50%" })
    .set("parent", container);
  expect([label.get("text"), label.dx, label.width.value]).toEqual(["a", 3, 0.5]);
  expect([label.get("height", 7), label.get("dy", 7)]).toEqual([7, 0]);
  expect(container.children.getIndex(0)).toBe(label);
});

test("warns of a setting that does not exist, or a value of the wrong kind", () => {
  const sprite = new Sprite().set("opasity", 0.5).set("__proto__", {}).set("dispose", 1);
  sprite.opacity = 7;
  expect([sprite.opacity, sprite instanceof Sprite]).toEqual([1, true]);
  expect(takeConsole()).toEqual([
    expect.stringContaining(
      'opasity is not a known setting and was ignored. Did you mean "opacity"?',
    ),
    expect.stringContaining("__proto__ is not a known setting"),
    expect.stringContaining("dispose is not a known setting"),
    expect.stringContaining("Sprite.opacity is 7 and was ignored. Expected a number from 0 to 1."),
  ]);
});

test("takes defaults by class from the latest theme, under the user's own settings", () => {
  const themes = [{ Sprite: { dx: 1, dy: 1 }, Label: { dx: 2 } }, { Sprite: { dy: 3 } }];
  onTestFinished(() => themes.forEach(unuseTheme));
  const label = new Label();
  themes.forEach(useTheme);
  expect([label.dx, label.dy, new Circle().dx, new Label().set("dx", 0).dx]).toEqual([2, 3, 1, 0]);
  unuseTheme(themes[1]);
  expect(label.dy).toBe(1);
});
