import { takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { LinearGradient, Sprite } from "../../index";

const configured = (config) => Object.assign(new Sprite(), { config });

test("states hold together, and leaving one restores what lay beneath", () => {
  const sprite = configured({
    dx: 1,
    states: { hover: { dx: 2 }, active: { properties: { dx: 3, dy: 4 } } },
  });
  sprite.isActive = sprite.isHover = true;
  expect([sprite.dx, sprite.dy]).toEqual([2, 4]);
  sprite.isHover = false;
  expect(sprite.dx).toBe(3);
  sprite.setState("default");
  expect([sprite.dx, sprite.dy]).toEqual([1, 0]);
});

test("an element's state adds to its template's", () => {
  const template = configured({ states: { hover: { dx: 2, dy: 2 } } });
  const element = template.instantiate();
  expect(element.states.getKey("down")).toBeUndefined();
  element.states.getKey("hover").properties.dy = 5;
  element.isHover = true;
  expect([element.dx, element.dy]).toEqual([2, 5]);
  element.states.removeKey("hover");
  expect(element.dy).toBe(2);
});

test("the default state is the sprite's own settings", () => {
  const sprite = configured({ dx: 1 });
  const { properties } = sprite.states.getKey("default");
  properties.dy = 2;
  expect([properties.dx, sprite.dy]).toEqual([1, 2]);
});

test("a state's config is merged, may build a paint, and warns of what it cannot use", () => {
  const sprite = configured({ states: { hover: { dx: 2, transitionDuration: 50 } } });
  sprite.config = { states: { hover: { fill: { type: LinearGradient }, dy: "far", opacty: 1 } } };
  sprite.isHover = true;
  expect([sprite.dx, sprite.dy, sprite.states.getKey("hover").transitionDuration]).toEqual([
    2, 0, 50,
  ]);
  expect(sprite.fill).toBeInstanceOf(LinearGradient);
  expect(takeConsole()).toEqual([
    expect.stringContaining('states.hover.dy is "far"'),
    expect.stringContaining('Did you mean "opacity"?'),
  ]);
});
