/** What a handler receives: the event's own fields, its name, and the object that fired it. */
export type RamifyEvent<Target, Events, Type extends keyof Events> = Events[Type] & {
  type: Type;
  target: Target;
};

/** Undoes a subscription. Call it, or call its `dispose()`. */
export type Disposer = (() => void) & { dispose(): void };

interface Listener {
  readonly handler: (event: never) => unknown;
  readonly scope: unknown;
  readonly once: boolean;
}

/** Named events of one object. A handler that throws is logged and stops nothing else. */
export class EventDispatcher<Target = unknown, Events = Record<string, object>> {
  /** The fields of each event by its name, for the compiler only. */
  declare readonly "~events": Events;
  /** Each list is replaced, never edited, so handlers may subscribe during a dispatch. */
  private readonly listeners = new Map<PropertyKey, readonly Listener[]>();

  constructor(readonly target?: Target) {}

  /** @internal Hears the name of each event that is listened for. */
  check?: (type: PropertyKey) => void;

  /** Calls `handler` on every event of this type. */
  on<T, E, Type extends keyof E>(
    this: EventDispatcher<T, E>,
    type: Type,
    handler: (event: RamifyEvent<T, E, Type>) => unknown,
    scope?: unknown,
  ): Disposer {
    return this.listen(type, { handler, scope, once: false });
  }

  /** Calls `handler` on the next event of this type. */
  once<T, E, Type extends keyof E>(
    this: EventDispatcher<T, E>,
    type: Type,
    handler: (event: RamifyEvent<T, E, Type>) => unknown,
    scope?: unknown,
  ): Disposer {
    return this.listen(type, { handler, scope, once: true });
  }

  /** Removes one handler or, without `handler`, all of this type, built-in ones included. */
  off<E>(
    this: EventDispatcher<unknown, E>,
    type: keyof E,
    handler?: (event: never) => unknown,
  ): void {
    this.keep(type, (listener) => !!handler && listener.handler !== handler);
  }

  /** Whether anything listens for this type or, with `handler`, whether that one does. */
  has(type: string, handler?: (event: never) => unknown): boolean {
    return !!this.listeners.get(type)?.some((listener) => !handler || listener.handler === handler);
  }

  /** @internal How many handlers this type has. */
  count(type: string): number {
    return this.listeners.get(type)?.length ?? 0;
  }

  /** Fires an event. */
  dispatch(type: string, fields?: object): void {
    this.deliver({ type, target: this.target, ...fields });
  }

  /** @internal Hands a finished event to the handlers, whichever object is its target. */
  deliver(event: { type: PropertyKey; target: unknown }): void {
    for (const listener of this.listeners.get(event.type) ?? []) {
      // An earlier handler may have removed it, or used it up by firing the event again.
      if (!this.listeners.get(event.type)!.includes(listener)) continue;
      if (listener.once) this.keep(event.type, (other) => other !== listener);
      try {
        listener.handler.call(listener.scope ?? event.target, event as never);
      } catch (error) {
        console.error(error);
      }
    }
  }

  /** @internal */
  copyFrom(source: EventDispatcher<unknown, unknown>): void {
    for (const [type, listeners] of source.listeners) this.listeners.set(type, listeners);
  }

  /** @internal */
  protected listen(type: PropertyKey, listener: Listener): Disposer {
    this.check?.(type);
    this.listeners.set(type, [...(this.listeners.get(type) ?? []), listener]);
    const dispose = (): void => this.keep(type, (other) => other !== listener);
    return Object.assign(dispose, { dispose });
  }

  private keep(type: PropertyKey, test: (listener: Listener) => boolean): void {
    this.listeners.set(type, this.listeners.get(type)?.filter(test) ?? []);
  }
}
