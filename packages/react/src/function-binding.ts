import type { ChartView, DataItem, DrawOptions, Row } from "@ramify/core";
import { sameConfig } from "@ramify/core/internal";
import type { Binding, Events, Handle } from "./binding";

type View = ChartView<object, object>;
type Draw = (target: Element, options: object) => View;
type Options = Partial<DrawOptions<Row, DataItem, object>> & Record<string, unknown>;

/** Whether a chart's `type` is a function such as `drawTreemap`. Every class has a `typeName`. */
export function isDrawFunction(type: unknown): boolean {
  return typeof type === "function" && !("typeName" in type);
}

/** The binding for a config whose `type` is a `draw…` function, and whose other keys are its options. */
export class FunctionBinding implements Binding {
  handle: (Handle & { live: View }) | undefined;
  private draw?: Draw;
  /** The config's options, and those that the view was last given. */
  private given: Options = {};
  private applied: Options = {};
  private renderTooltip?: (item: DataItem) => Node;
  private readonly hearers = new Set<{ type: keyof Events; hear(event: object): void }>();
  /** The view of the last chart, which the next one opens. */
  private saved?: object;

  /** They stay the same, so that a handler written inline in a config costs no new picture. */
  private readonly handlers: Options = {
    onClick: (dataItem, click) => {
      this.given.onClick?.(dataItem, click);
      this.tell("itemhit", { dataItem, ...click });
    },
    onHover: (dataItem) => {
      this.given.onHover?.(dataItem);
      this.tell("highlighted", { dataItem });
    },
    onSelect: (selection, dataItems) => {
      this.given.onSelect?.(selection, dataItems);
      this.tell("selectionchanged", { selection, dataItems });
    },
  };

  constructor(private readonly container: Element) {}

  update({ type, ...given }: Options): void {
    this.given = given;
    if (this.handle && type === this.draw) return this.follow();
    this.dispose();
    this.draw = type as Draw;
    this.applied = this.options;
    const live = this.draw(this.container, this.applied);
    if (this.saved) live.viewState = this.saved;
    this.handle = {
      live,
      on: (type, hear) => {
        const hearer = { type, hear };
        this.hearers.add(hearer);
        return () => void this.hearers.delete(hearer);
      },
      renderTooltips: (render) => {
        this.renderTooltip = render;
        this.follow();
      },
    };
  }

  dispose(): void {
    const view = this.handle?.live;
    this.saved = view?.viewState ?? this.saved;
    view?.dispose();
    this.handle = undefined;
  }

  private get options(): Options {
    return { ...this.given, ...this.handlers, tooltip: this.renderTooltip ?? this.given.tooltip };
  }

  /** Gives the view the options that differ from those it has. */
  private follow(): void {
    const { applied, options } = this;
    const changed = Object.keys({ ...applied, ...options }).filter(
      (key) => !sameConfig(key, applied[key], options[key]),
    );
    this.applied = options;
    if (changed.length)
      this.handle?.live.update(Object.fromEntries(changed.map((key) => [key, options[key]])));
  }

  private tell<Type extends keyof Events>(type: Type, event: Events[Type]): void {
    for (const hearer of [...this.hearers]) if (hearer.type === type) hearer.hear(event);
  }
}
