import type { JSHandle, Page } from "@playwright/test";

export interface Activity {
  /** How many animation frames have been asked for. */
  frameRequests: number;
  /** The listeners, observers, timers and frame requests that are still live. */
  live(): string[];
  /** Lets frames pass without counting them. */
  passFrames(count: number): Promise<void>;
}

/** Records, from now on, what code in the page asks of the browser. */
export function watchActivity(page: Page): Promise<JSHandle<Activity>> {
  return page.evaluateHandle(() => {
    type Method = (this: unknown, ...args: unknown[]) => unknown;
    const live = new Set<{ name: string; key: unknown[] }>();
    const requestFrame = requestAnimationFrame;

    const activity: Activity = {
      frameRequests: 0,
      live: () => [...live].map(({ name }) => name),
      async passFrames(count) {
        while (count-- > 0) await new Promise((done) => requestFrame(done));
      },
    };

    function end(...key: unknown[]): void {
      for (const entry of live)
        if (key.every((part, i) => part === entry.key[i])) live.delete(entry);
    }

    function after(
      owner: object,
      name: string,
      record: (self: unknown, args: unknown[], result: unknown) => void,
    ): void {
      const original: Method = Reflect.get(owner, name);
      Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
        const result = original.apply(this, args);
        record(this, args, result);
        return result;
      });
    }

    after(EventTarget.prototype, "addEventListener", (target, [type, listener, options]) => {
      const entry = { name: `${type} listener`, key: [target, type, listener] };
      live.add(entry);
      const { signal } = Object(options) as AddEventListenerOptions;
      if (signal) AbortSignal.any([signal]).onabort = () => live.delete(entry);
    });
    after(EventTarget.prototype, "removeEventListener", (target, [type, listener]) =>
      end(target, type, listener),
    );

    for (const { name, prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
      after(prototype, "observe", (observer, [target]) =>
        live.add({ name, key: [observer, target] }),
      );
      after(prototype, "unobserve", (observer, [target]) => end(observer, target));
      after(prototype, "disconnect", (observer) => end(observer));
    }

    for (const [start, cancel] of [
      ["requestAnimationFrame", "cancelAnimationFrame"],
      ["setTimeout", "clearTimeout"],
      ["setInterval", "clearInterval"],
    ] as const) {
      const original = globalThis[start] as Method;
      Reflect.set(globalThis, start, (callback: Method, ...rest: unknown[]) => {
        if (start === "requestAnimationFrame") activity.frameRequests++;
        const id = original(
          (...args: unknown[]) => {
            if (start !== "setInterval") end(start, id);
            callback(...args);
          },
          ...rest,
        );
        live.add({ name: start, key: [start, id] });
        return id;
      });
      after(globalThis, cancel, (_, [id]) => end(start, id));
    }
    return activity;
  });
}
