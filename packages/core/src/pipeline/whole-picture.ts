import type { Size } from "../base/geometry/box";
import * as kinds from "../base/kinds";
import type { Mark } from "../output/marks/mark";
import type { SettingTable } from "./options";
import type { Extent, Screen } from "./screen";

export const PRINT_OPTIONS = {
  printExtent: [kinds.oneOf("view", "all"), "view", "paint"],
} as const satisfies SettingTable;

/** As much of a pipeline as the picture needs. */
interface WholeRun {
  readonly screen: Screen | undefined;
  readonly options: { printExtent: Extent };
  redraw(): void;
}

/** The picture of all of a chart that pans or scrolls, for a file or for paper. */
export class WholePicture {
  /** Whether it is being drawn. The chart then leaves its zoom or its scrolling out. */
  isDrawing = false;
  private printing?: AbortController;

  /** `sizes` gives the plot's size as it was last drawn, and the size that would hold all. */
  constructor(
    private readonly run: WholeRun,
    private readonly sizes: () => [plot: Size, wanted: Size] | undefined,
  ) {}

  /** The chart grows by what its plot lacks, so titles and legends are in the picture too. */
  draw(screen: Screen): Mark {
    const [plot, wanted] = this.sizes() ?? [];
    const grown = (side: keyof Size): number =>
      screen.environment[side] + (plot ? Math.max(0, Math.ceil(wanted![side] - plot[side])) : 0);
    this.isDrawing = true;
    this.run.redraw();
    try {
      return screen.picture({ width: grown("width"), height: grown("height") });
    } finally {
      this.isDrawing = false;
      this.run.redraw();
    }
  }

  /** Puts the picture in the chart's frame while the page is printed, if the options ask for that. */
  awaitPrint(): void {
    const { run } = this;
    const { screen } = run;
    const view = screen?.host.page?.defaultView;
    if (!view || this.printing) return;
    const { signal } = (this.printing = new AbortController());
    const show = (): void => {
      if (run.options.printExtent !== "all") return;
      const [picture, { width, height }] = [this.draw(screen), screen.environment];
      screen.host.render({ ...picture, attrs: { ...picture.attrs, width, height } }, false);
    };
    view.addEventListener("beforeprint", show, { signal });
    view.addEventListener("afterprint", () => screen.requestDraw(), { signal });
  }

  dispose(): void {
    this.printing?.abort();
  }
}
