import { Container, type Chart, type Label, type Size, type Sprite } from "@ramify/core";
import type { Arrangement, LayoutOptions } from "@ramify/core/internal";
import { gridOf } from "./grid";
import { gaugeOf, sizesToScale } from "./shared-scale";

/** One of the small multiples. */
export interface Titled {
  readonly chart: Chart;
  readonly title: Label;
}

export interface GridSettings {
  columns: number | undefined;
  sharedScale: boolean;
}

/** The width over the height of a plot that is not round. */
const SHAPE = 4 / 3;

/** Lays panels out in a grid, each below its title. */
export class PanelGrid extends Container {
  private list: readonly Titled[] = [];
  /** The sizes of the last drawing, and what they were found from. */
  private scaled?: { basis: unknown[]; sizes: Size[] };

  constructor(private readonly settings: () => GridSettings) {
    super();
    this.preset({ width: "100%", height: "100%" });
  }

  get panels(): readonly Titled[] {
    return this.list;
  }

  /** Takes new panels, and disposes of the old. */
  replace(panels: readonly Titled[]): void {
    const old = this.list;
    this.list = panels;
    for (const { chart, title } of old) {
      // A sprite that leaves says so, and nothing is to be read again for that.
      chart.owner = title.owner = undefined;
      this.scene?.residents.delete(chart);
      chart.dispose();
      title.dispose();
    }
    this.forgetDrawing();
  }

  override dispose(): void {
    this.replace([]);
    super.dispose();
  }

  protected override members(): readonly Sprite[] {
    return this.list.flatMap(({ title, chart }) => [title, chart]);
  }

  protected override layOutMembers(
    members: readonly Sprite[],
    { room }: LayoutOptions,
  ): Arrangement<Sprite> {
    const { list } = this;
    if (!list[0]) return { slots: [], size: room };
    const { columns, sharedScale } = this.settings();
    const gauge = gaugeOf(list[0].chart);
    const { marginTop, marginBottom } = list[0].title;
    const top =
      marginTop +
      list[0].title.extentIn({ width: Infinity, height: room.height }).height +
      marginBottom;
    const cells = gridOf(list.length, room, top, gauge?.isRound ? 1 : SHAPE, columns);
    const full = { width: cells[0]!.width, height: Math.max(0, cells[0]!.height - top) };
    const sizes =
      sharedScale && gauge && this.sizesIn(full, (charts) => sizesToScale(charts, gauge, full));

    const rtl = !!this.scene?.environment.rtl;
    const across = !gauge || gauge.isRound ? 0.5 : +rtl;
    const slots = list.flatMap(({ title, chart }, i) => {
      const [{ x, y, width }, size] = [cells[i]!, sizes ? sizes[i]! : full];
      const left = rtl ? room.width - x - width : x;
      const titleRoom = { width, height: top };
      const text = title.extentIn(titleRoom);
      const down = gauge?.isRound ? (full.height - size.height) / 2 : 0;
      chart.extentIn(size);
      return [
        {
          child: title,
          room: titleRoom,
          position: { x: left + (width - text.width) * across - text.x, y: y + marginTop - text.y },
        },
        {
          child: chart,
          room: size,
          position: { x: left + (width - size.width) * across, y: y + top + down },
        },
      ];
    });
    const shown = new Set(members);
    return { slots: slots.filter(({ child }) => shown.has(child)), size: room };
  }

  /** A hover changes no layout, and so no size. */
  private sizesIn(room: Size, find: (charts: readonly Chart[]) => Size[]): Size[] {
    const charts = this.list.map(({ chart }) => chart);
    const basisNow = (): unknown[] => [
      room.width,
      room.height,
      ...charts.map(
        ({ pipeline, visible }) => visible && (pipeline.currentPicture ? pipeline.lastLayout : {}),
      ),
    ];
    const basis = basisNow();
    if (
      this.scaled?.basis.length === basis.length &&
      this.scaled.basis.every((each, i) => each === basis[i])
    )
      return this.scaled.sizes;
    const drawn = charts.filter((chart) => chart.visible);
    const found = find(drawn);
    const sizes = charts.map((chart) => found[drawn.indexOf(chart)] ?? room);
    drawn.forEach((chart, i) => chart.drawAt({ x: 0, y: 0 }, found[i]!));
    this.scaled = { basis: basisNow(), sizes };
    return sizes;
  }
}
