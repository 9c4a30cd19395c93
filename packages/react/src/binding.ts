import type { DataItem, ItemEventFields } from "@ramify/core";

export interface Events {
  itemhit: ItemEventFields;
  selectionchanged: { selection: string[]; dataItems: DataItem[] };
  highlighted: { dataItem: DataItem | undefined };
}

/** What the component needs of a chart, whether a class or a function drew it. */
export interface Handle {
  /** What `chartRef` receives. */
  readonly live: { selection: readonly string[] };
  /** Returns what stops the listening. */
  on<Type extends keyof Events>(type: Type, hear: (event: Events[Type]) => void): () => void;
  renderTooltips(render: ((item: DataItem) => Node) | undefined): void;
}

/** Keeps the chart in an element true to the latest of a series of whole configs. */
export interface Binding {
  /** It is another only when the chart is. */
  readonly handle: Handle | undefined;
  update(config: Record<string, unknown>): void;
  /** Removes the chart. A later `update` draws one with the same view. */
  dispose(): void;
}
