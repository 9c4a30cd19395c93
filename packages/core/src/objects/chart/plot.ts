import { readableOn } from "../../base/color/contrast";
import type { DataItem } from "../../model/rows/data-item";
import type { Stage } from "../../base/events/broadcast";
import type { Box } from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import type { KeyInput } from "../../output/host/host";
import { group, type Mark } from "../../output/marks/mark";
import { Container } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { DataElement } from "./data-element";
import { KeyboardFocus } from "../../input/keyboard-focus";
import type { Navigator } from "../../pipeline/navigator";
import { descriptionOf, readerId, readerOutline } from "../../pipeline/reader-outline";
import type { Judge } from "../../input/interaction";
import { Status } from "./status";
import type { Plotter } from "./plotter";

interface Reading {
  /** What it was made from. */
  basis: unknown[];
  summary: string;
  outline: Mark;
}

/** The part of a chart where the data is drawn. It is one tab stop. */
export class Plot extends Container {
  static override readonly typeName: string = "Plot";

  /** What shows in place of the picture, while another chart turns into this one. */
  disguise?: (picture: Mark | undefined) => Mark | undefined;
  private readonly status = new Status();
  readonly keyboard = new KeyboardFocus(this);
  private reading?: Reading;

  constructor(
    readonly plotter: Plotter,
    private readonly judge: Judge,
  ) {
    super();
    this.preset({ width: "100%", height: "100%" });
    this.status.owner = this;
  }

  override dispose(): void {
    this.scene?.interaction.judges.delete(this.judge);
    super.dispose();
  }

  /** @internal A click also focuses the plot, but only the keyboard shows the focus. */
  override emit(type: string, fields?: object): void {
    const { navigator } = this.plotter;
    if (type === "focus" && navigator && this.ownStates.includes("focus"))
      this.keyboard.enter(navigator);
    if (type === "blur" || type === "down") this.keyboard.leave();
    super.emit(type, fields);
  }

  protected override members(): readonly Sprite[] {
    const controls = this.plotter.controls();
    for (const control of controls) control.owner = this;
    return [...controls, ...this.status.showing(this.plotter.statusText())];
  }

  protected override paint(extent: Box): Mark {
    const { selectable } = this.plotter.chart;
    this.scene?.interaction.judges.add(this.judge);
    const cursor = selectable === "none" ? undefined : "pointer";
    const drawn = this.plotter.drawPlot(extent);
    const picture = group([this.disguise ? this.disguise(drawn) : drawn], {
      "aria-hidden": "true",
      cursor,
    });
    const { navigator } = this.plotter;
    const { keyboard } = this;
    const walkable = navigator?.peers().length ? navigator : undefined;
    const focused = keyboard.sprite && keyboard.item && walkable?.follow(keyboard.item);
    if (walkable && keyboard.sprite && focused !== keyboard.item)
      this.scene?.afterDraw(() => keyboard.enter(walkable));
    const reading = walkable && this.readingOf(walkable, focused);
    const tree = group([picture, reading?.outline, focused && this.focusRing(focused.sprite)], {
      role: walkable && "tree",
      tabindex: walkable && 0,
      "aria-label": reading?.summary,
      "aria-multiselectable": walkable && selectable === "multiple" ? "true" : undefined,
      "aria-activedescendant": focused && readerId(focused),
    });
    return group([
      { ...tree, target: this, describe: walkable && (() => descriptionOf(walkable)) },
      ...this.paintMembers(extent),
    ]);
  }

  /** What a screen reader is given. A hover changes none of it, and so does not pay for it. */
  private readingOf(navigator: Navigator, focused: DataItem | undefined): Reading {
    const { selectable, modeler } = this.plotter.chart;
    const selected = selectable === "none" ? undefined : modeler.itemView.selection.items;
    const basis = [this.styledAt, navigator.peers(focused), focused, selected];
    if (!this.reading?.basis.every((value, i) => value === basis[i])) {
      this.reading = {
        basis,
        summary: navigator.summary(),
        outline: readerOutline(navigator, focused, selected),
      };
    }
    return this.reading;
  }

  /** Two tones, so that one of them stands out on any fill. */
  private focusRing(sprite: Sprite | undefined): Mark | undefined {
    if (!sprite) return undefined;
    const { bounds } = sprite;
    const d =
      (sprite instanceof DataElement && sprite.outlinePath) ||
      rectangleOutline({ ...bounds, ...this.toLocal(bounds) });
    const ring = (stroke: string, width: number): Mark => ({
      tag: "path",
      attrs: { d, stroke, "stroke-width": width },
    });
    const { solidSurface: surface } = this;
    const attrs = {
      class: "ramify-focus",
      fill: "none",
      "pointer-events": "none",
      "stroke-linejoin": "round",
    };
    return {
      ...group([ring(`${surface}`, 5), ring(`${readableOn(surface)}`, 2.5)], attrs),
      transient: true,
    };
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    this.plotter.plotTouched(source);
    super.markStale(stage, source);
  }

  /** @internal */
  override answerKey(input: KeyInput): boolean {
    const { navigator } = this.plotter;
    return !!navigator && input.target === this && this.keyboard.handleKey(navigator, input);
  }
}
