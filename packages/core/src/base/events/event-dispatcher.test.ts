import { takeConsole } from "ramify-testing";
import { expect, test, vi } from "vitest";
import { EventDispatcher } from "./event-dispatcher";

test("gives each event its type and target, until the disposer is called", () => {
  const [events, handler] = [new EventDispatcher("owner"), vi.fn()];
  const dispose = events.on("ping", handler);
  events.dispatch("ping", { n: 1 });
  dispose();
  events.dispatch("ping");
  expect(handler.mock.calls).toEqual([[{ type: "ping", target: "owner", n: 1 }]]);
});

test("removes one handler, or all of a type", () => {
  const [events, first, second] = [new EventDispatcher(), vi.fn(), vi.fn()];
  for (const handler of [first, second]) events.on("ping", handler);
  events.off("ping", first);
  events.dispatch("ping");
  events.off("ping");
  events.dispatch("ping");
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
});

test("calls a once handler once, even if an earlier handler fires the event again", () => {
  const [events, handler] = [new EventDispatcher(), vi.fn()];
  events.once("ping", () => events.dispatch("ping"));
  events.once("ping", handler);
  events.dispatch("ping");
  expect(handler).toHaveBeenCalledOnce();
});

test("calls no handler that was removed or added during the dispatch", () => {
  const [events, handler] = [new EventDispatcher(), vi.fn()];
  events.on("ping", () => {
    events.off("ping", handler);
    events.on("ping", handler);
  });
  events.on("ping", handler);
  events.dispatch("ping");
  expect(handler).not.toHaveBeenCalled();
});

test("reports a handler that throws, and goes on", () => {
  const [events, handler] = [new EventDispatcher(), vi.fn()];
  events.on("ping", () => JSON.parse("{"));
  events.on("ping", handler);
  events.dispatch("ping");
  expect(handler).toHaveBeenCalledOnce();
  expect(takeConsole()).toEqual([expect.stringContaining("SyntaxError")]);
});
