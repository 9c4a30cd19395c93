import { Label, type Chart, type DataItem, type Period } from "@ramify/core";
import { periodName } from "@ramify/core/internal";

/** What a title says of its panel. */
export interface Subject {
  readonly name: Period;
  readonly chart: Chart;
  /** The panel's item that matches the one under the pointer, or `null` if it has none. */
  pointed?: DataItem | null;
}

/** The name of a panel, and the amount that it shows: of the node under the pointer, or else of all in view. */
export class PanelTitle extends Label {
  static override readonly typeName: string = "PanelTitle";

  /** @internal */
  subject?: Subject;

  constructor() {
    super();
    this.preset({
      text: "[font-weight:600]{name}[/]  {value}",
      fontSize: 13,
      truncate: true,
      marginBottom: 4,
      className: "ramify-panel-title",
    });
  }

  /** @internal */
  override get dataItem(): DataItem | undefined {
    return undefined;
  }

  /** @internal */
  override placeholder(key: string): unknown {
    const { subject } = this;
    if (!subject || (key !== "name" && key !== "value")) return super.placeholder(key);
    const { name, chart, pointed } = subject;
    if (key === "name") return periodName(name);
    if (pointed === null || !chart.visible) return 0;
    const { root } = chart.pipeline.view as { root?: DataItem };
    return (pointed ?? root)?.valueShown ?? chart.total;
  }
}
