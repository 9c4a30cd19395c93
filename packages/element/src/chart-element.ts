import { RamifyError, type Chart, type TypedConfig } from "@ramify/core";
import { ChartBinding } from "@ramify/core/internal";
import { passEvents, type RamifyChartEventMap } from "./chart-events";

type Events = RamifyChartEventMap & HTMLElementEventMap;
type Listener<Type extends keyof Events> = (
  this: RamifyChartElement,
  event: Events[Type],
) => unknown;

/** The `<ramify-chart>` element. `RamifyChartEventMap` lists its events. */
export interface RamifyChartElement extends HTMLElement {
  /** The whole config, or its JSON text. A key that a later one leaves out is unset. */
  config: TypedConfig | string | null | undefined;
  /** The rows, in place of the config's. They are read again on each new array. */
  data: unknown;
  /** The live chart, while the element is in a page and has a config. */
  readonly chart: Chart | undefined;

  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...given: Parameters<EventTarget["addEventListener"]>): void;
  removeEventListener<Type extends keyof Events>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...given: Parameters<EventTarget["removeEventListener"]>): void;
}

/** What a template may set on the element. */
export type RamifyChartProperties = Partial<Pick<RamifyChartElement, "config" | "data">>;

/** The chart's holder has the element's own limits of size. The slot shows a server's SVG until the chart has drawn. */
const STYLE = `
  :host(:not([hidden])) { display: block }
  #holder { height: 100%; min-height: inherit; max-height: inherit }
  #holder:has(svg[viewBox]) > slot { display: none }`;

declare global {
  interface HTMLElementTagNameMap {
    "ramify-chart": RamifyChartElement;
  }
}

/** Defines the element. It does nothing on a server, or if the name is taken. */
export function defineChartElement(name = "ramify-chart"): void {
  if (typeof customElements === "undefined" || customElements.get(name)) return;
  customElements.define(name, elementClass());
}

/** The class is made on demand, since a server has no `HTMLElement` to extend. */
function elementClass(): CustomElementConstructor {
  return class extends HTMLElement implements RamifyChartProperties {
    static observedAttributes = ["config"];

    #binding: ChartBinding;
    #config: RamifyChartElement["config"];
    #data: unknown;
    #isStale = false;
    /** On an upgrade, the attribute is heard of after a property that was set later. */
    #skipsAttribute = false;

    constructor() {
      super();
      const root = this.attachShadow({ mode: "open" });
      this.#addStyle();
      const holder = Object.assign(document.createElement("div"), { id: "holder" });
      holder.append(document.createElement("slot"));
      this.#binding = new ChartBinding(root.appendChild(holder));

      this.#skipsAttribute = Object.hasOwn(this, "config") && this.hasAttribute("config");
      // What was assigned before the element was defined hides the accessors.
      for (const key of ["config", "data"] as const) {
        if (!Object.hasOwn(this, key)) continue;
        const value = this[key];
        Reflect.deleteProperty(this, key);
        Reflect.set(this, key, value);
      }
    }

    get config(): RamifyChartElement["config"] {
      return this.#config;
    }
    set config(config) {
      this.#config = config;
      this.#schedule();
    }

    get data(): unknown {
      return this.#data;
    }
    set data(data) {
      this.#data = data;
      this.#schedule();
    }

    get chart(): Chart | undefined {
      this.#flush();
      return this.#binding.chart;
    }

    attributeChangedCallback(_name: string, _old: string | null, text: string | null): void {
      if (!this.#skipsAttribute) this.config = text;
      this.#skipsAttribute = false;
    }

    /** A style sheet, and a chart's observers, belong to one document. */
    adoptedCallback(): void {
      this.#addStyle();
      this.#binding.dispose();
    }

    connectedCallback(): void {
      this.#schedule();
    }

    disconnectedCallback(): void {
      this.#schedule();
    }

    #addStyle(): void {
      const view = this.ownerDocument.defaultView;
      if (!view) return;
      const style = new view.CSSStyleSheet();
      style.replaceSync(STYLE);
      this.shadowRoot!.adoptedStyleSheets = [style];
    }

    /** Waiting lets several changes cost one update, and a move in the page keep its chart. */
    #schedule(): void {
      this.#isStale = true;
      queueMicrotask(() => this.#flush());
    }

    #flush(): void {
      if (!this.#isStale) return;
      this.#isStale = false;
      if (!this.isConnected || !this.#config) return this.#binding.dispose();
      const { chart } = this.#binding;
      try {
        const config = typeof this.#config === "string" ? parse(this.#config) : this.#config;
        const whole = this.#data == null ? config : { ...config, data: this.#data };
        const next = this.#binding.update(whole);
        if (next === chart) return;
        passEvents(next, this);
        this.dispatchEvent(new Event("chartchange"));
      } catch (detail) {
        const event = new CustomEvent("charterror", { detail, cancelable: true });
        if (this.dispatchEvent(event)) console.error(detail);
      }
    }
  };
}

function parse(text: string): TypedConfig {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new RamifyError(
      "bad-config",
      `The element's config is not JSON: ${(error as Error).message}`,
    );
  }
}
