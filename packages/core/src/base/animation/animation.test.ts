import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { color, percent, Sprite } from "../../index";
import { blend } from "../../objects/entity/tweens";

const linear = (time: number) => time;
const moving = () => draw(Sprite, { path: "M0,0H9", x: "0%", fill: "#000" }, { animates: true });

test("blends numbers, percents and colours, and jumps between other values", () => {
  expect(blend(2, 4, 0.5)).toBe(3);
  expect(blend(0, percent(50), 0.5)).toEqual(percent(25));
  expect(blend(percent(50), 0, 0.5)).toEqual(percent(25));
  expect(`${blend(color("#000"), color("#804020"), 0.5)}`).toBe("#402010");
  expect([blend("a", "b", 0.1), blend(percent(50), 7, 0.1)]).toEqual(["b", 7]);
});

test("keeps a colour valid under an easing that overshoots", () => {
  expect(`${blend(color("#00f"), color("#f00"), 1.2)}`).toBe("#ff0000");
});

test("moves several properties together, and can be awaited", async () => {
  const { chart: sprite, attrs, frames, ready } = await moving();
  const to = [
    { property: "dx", to: 100 },
    { property: "x", to: "100%" },
    { property: "fill", to: "#ff0000" },
  ];
  const animation = sprite.animate(to, 200, linear);
  await frames(4);
  expect(sprite.dx).toSatisfy((dx) => dx > 0 && dx < 100);
  expect(sprite.x.percent).toBeCloseTo(sprite.dx);
  expect(sprite.fill.r).toBeCloseTo(sprite.dx * 2.55);
  await animation;
  await ready();
  expect(attrs(sprite)).toMatchObject({ fill: "#ff0000", transform: "translate(100 0)" });
});

test("stays where it is stopped", async () => {
  const { chart: sprite, frames, ready } = await moving();
  const animation = sprite.animate({ property: "dx", from: 50, to: 100 }, 1000);
  await frames(3);
  const { dx } = sprite;
  animation.stop();
  await ready();
  expect(dx).toSatisfy((value) => value > 50 && value < 100);
  expect(sprite.dx).toBe(dx);
});

test("hands a property to a new animation at its current value", async () => {
  const { chart: sprite, frames } = await moving();
  const first = sprite.animate({ property: "dx", to: 100 }, 1000);
  await frames(3);
  const { dx } = sprite;
  const second = sprite.animate({ property: "dx", to: -5 }, 50);
  expect([dx > 0, sprite.dx]).toEqual([true, dx]);
  await Promise.all([first, second]);
  expect(sprite.dx).toBe(-5);
});

test("gives way to an assignment", async () => {
  const { chart: sprite } = await moving();
  const animation = sprite.animate({ property: "dx", to: 100 }, 1000);
  sprite.dx = 7;
  await animation;
  expect(sprite.dx).toBe(7);
});

test.each([0, -100, NaN, undefined])("ends at once with a duration of %s", async (duration) => {
  const { chart: sprite, frames } = await moving();
  sprite.animate({ property: "dx", to: 100 }, duration);
  await frames(2);
  expect(sprite.dx).toBe(100);
});

test("releases whoever awaits it when the sprite is disposed", async () => {
  const { chart: sprite } = await moving();
  const animation = sprite.animate({ property: "dx", to: 100 }, 1e9);
  sprite.dispose();
  await expect(Promise.resolve(animation)).resolves.toBeUndefined();
});
