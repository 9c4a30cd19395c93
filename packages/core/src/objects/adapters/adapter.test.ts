import { takeConsole } from "ramify-testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { Adapter, Circle, color, globalAdapter, Label, Sprite } from "../../index";

const append = (text: string) => (value: string) => value + text;

test("serves any object, with no base class and no keys of its own", () => {
  const target = {};
  const adapter = new Adapter(target);
  expect(adapter.object).toBe(target);
  expect(Object.getPrototypeOf(Adapter.prototype)).toBe(Object.prototype);
  expect(adapter.keys()).toEqual([]);
  expect(adapter.apply("anything", target)).toBe(target);
});

test("runs lower priorities first, and equal ones in the order of adding", () => {
  const adapter = new Adapter({});
  adapter.add("n", (n) => n + 2, 5);
  adapter.add("n", (n) => n * 10, 1);
  expect(adapter.apply("n", 3)).toBe(32);
  for (const letter of "abc") adapter.add("__proto__", append(letter));
  adapter.add("__proto__", append("!"), -1);
  expect(adapter.apply("__proto__", "")).toBe("!abc");
});

test("passes the value, the target and the key, with the scope as this", () => {
  const [target, scope, callback] = [{}, {}, vi.fn()];
  const adapter = new Adapter(target);
  adapter.add("key", callback, 0, scope);
  adapter.apply("key", 1);
  expect(callback.mock.calls).toEqual([[1, target, "key"]]);
  expect(callback.mock.contexts[0]).toBe(scope);
});

test("tells registrations apart by all four arguments, and ignores an identical one", () => {
  const [adapter, callback, scope] = [new Adapter({}), append("x"), {}];
  adapter.add("key", callback, 1, scope);
  adapter.add("key", callback, 1, scope);
  expect(adapter.apply("key", "")).toBe("x");
  expect(adapter.has("key", callback, 1, scope)).toBe(true);
  expect(adapter.has("other", callback, 1, scope)).toBe(false);
  expect(adapter.has("key", append("x"), 1, scope)).toBe(false);
  expect(adapter.has("key", callback, 0, scope)).toBe(false);
  expect(adapter.has("key", callback, 1)).toBe(false);
});

test("removes by key, by priority 0 too, or everything", () => {
  const adapter = new Adapter({});
  adapter.add("a", append("0"));
  adapter.add("a", append("1"), 1);
  adapter.add("b", append("b"));
  expect(adapter.keys()).toEqual(["a", "b"]);
  adapter.remove("unknown");
  adapter.remove("a", 0);
  expect(adapter.apply("a", "")).toBe("1");
  adapter.remove("a");
  expect([adapter.isEnabled("a"), adapter.isEnabled("b")]).toEqual([false, true]);
  adapter.clear();
  expect(adapter.keys()).toEqual([]);
});

test("copies callbacks beside its own, for its own target, and stays independent", () => {
  const [source, copy] = [new Adapter("source"), new Adapter("copy")];
  source.add("key", (text, target) => text + target, 1);
  copy.add("key", append("own "));
  copy.copyFrom(source);
  source.add("key", append("!"), 2);
  expect([source.apply("key", ""), copy.apply("key", "")]).toEqual(["source!", "own copy"]);
});

test("adapts each read of one object's setting, and leaves the stored value alone", () => {
  const [label, other] = [new Label().set("text", "a"), new Label().set("text", "a")];
  label.adapters.add("text", append("!"));
  expect([label.text, label.text, other.text]).toEqual(["a!", "a!", "a"]);
  label.adapter.remove("text");
  expect(label.text).toBe("a");
});

test("gives a callback that reads its own setting the unadapted value", () => {
  const sprite = new Sprite().set("dx", 2);
  sprite.adapter.add("dx", (dx) => dx * 10);
  sprite.adapter.add("dx", (dx, target) => dx + target.dx);
  expect(sprite.dx).toBe(22);
});

test("takes any form of colour as a result, and hands the next callback a Color", () => {
  const sprite = new Sprite();
  sprite.adapter.add("fill", () => 0x000000);
  sprite.adapter.add("fill", (fill) => fill.lighten(1).hex);
  expect(sprite.fill).toMatchObject({ hex: color("white").hex });
});

test("passes over a callback that throws, and logs it once", () => {
  const label = new Label().set("text", "a");
  label.adapter.add("text", () => JSON.parse("{"));
  label.adapter.add("text", append("!"));
  expect([label.text, label.text]).toEqual(["a!", "a!"]);
  expect(takeConsole()).toEqual([expect.stringContaining("SyntaxError")]);
});

test("runs global callbacks last, for a class and its subclasses, until they are removed", () => {
  onTestFinished(() => globalAdapter.removeAll(Sprite, "role"));
  const early = new Circle().set("role", "");
  early.adapter.add("role", append("own"), 100);
  globalAdapter.addAll(Sprite, "role", append(" late"), 1);
  globalAdapter.addAll(Sprite, "role", append(" early"));
  globalAdapter.addAll(Label, "role", append(" label"), 2);
  expect(early.role).toBe("own early late");
  expect(new Label().set("role", "").role).toBe(" early late label");

  globalAdapter.removeAll(Label, "role");
  globalAdapter.removeAll(Sprite, "role", 0);
  early.adapter.clear();
  expect([early.role, early.adapter.isEnabled("role")]).toEqual([" late", true]);
  expect(early.adapter.keys()).toEqual(["role"]);
});

test("ignores an identical global registration, but not the same callback for another class", () => {
  onTestFinished(() => [Sprite, Circle].forEach((type) => globalAdapter.removeAll(type, "dx")));
  const step = (dx) => dx + 1;
  for (const type of [Circle, Circle, Sprite]) globalAdapter.addAll(type, "dx", step);
  expect([new Circle().dx, new Label().dx]).toEqual([2, 1]);
});

test("refuses at once what is not a function", () => {
  const message = 'The adapter for "fill" is "red". Expected a function.';
  expect(() => new Sprite().adapter.add("fill", "red")).toThrow(message);
  expect(() => globalAdapter.addAll(Sprite, "fill", "red")).toThrow(message);
});
