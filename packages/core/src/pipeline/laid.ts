import type { Size } from "../base/geometry/box";
import type { DataItem } from "../model/rows/data-item";
import type { ChartType, Kinds, Room, Run } from "./chart-type";

/** A layout, and all that it goes by beside the model and the view. */
export interface Laid<K extends Kinds> {
  layout: K["layout"];
  size: Size;
  /** What it measured, and the styles that still gave those answers. */
  measured: Map<string, { value: unknown; read(styles: K["styles"]): unknown }>;
  styles: K["styles"];
}

/** Lays a chart's model out, and notes what it measures on the way. */
export function layOut<K extends Kinds>(
  type: ChartType<K>,
  run: Run<K> & { captionOf(item: DataItem): string | undefined },
  size: Size,
  previous: K["layout"] | undefined,
): Laid<K> {
  const { styles } = run;
  const measured: Laid<K>["measured"] = new Map();
  const room = {
    size,
    styles,
    previous,
    measure: (name, read) => {
      if (!measured.has(name)) measured.set(name, { value: read(styles), read });
      return measured.get(name)!.value as ReturnType<typeof read>;
    },
    captionOf: (item) => run.captionOf(item),
    warn: (code, message) => run.notices.warn(code, message),
  } satisfies Room<K>;
  const layout = type.layout(run.model, run.view, run.options, room);
  // A layout's functions may hold on to the room, and through it to every layout and model before.
  room.previous = undefined;
  return { layout, size, measured, styles };
}

/** Whether new styles give a layout other answers than it had. */
export function isRemeasured<K extends Kinds>(laid: Laid<K>, styles: K["styles"]): boolean {
  if (laid.styles === styles) return false;
  laid.styles = styles;
  return [...laid.measured.values()].some(({ value, read }) => read(styles) !== value);
}
