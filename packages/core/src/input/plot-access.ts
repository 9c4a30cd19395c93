import { focusRing } from "../draw/rings";
import type { DataItem } from "../model/rows/data-item";
import type { KeyInput } from "../output/host/host";
import { group, type Mark } from "../output/marks/mark";
import type { Navigator } from "../pipeline/navigator";
import type { Pipeline } from "../pipeline/pipeline";
import type { Actor } from "./actor";
import { KeyboardFocus, type FocusSite } from "./keyboard-focus";
import { descriptionOf, readerId, readerOutline } from "./reader-outline";

/** A plot, and the actors in it. */
export interface PlotSite extends FocusSite {
  readonly pipeline: Pipeline;
  readonly plot: Actor;
  /** The path data around an item, in the plot's pixels. */
  outlineOf(item: DataItem): string | undefined;
}

interface Reading {
  /** What it was made from. */
  basis: unknown[];
  summary: string;
  outline: Mark;
}

/** Makes a plot one tab stop, which keys walk and a screen reader reads as a tree. */
export class PlotAccess {
  readonly keyboard: KeyboardFocus;
  private reading?: Reading;

  constructor(private readonly site: PlotSite) {
    this.keyboard = new KeyboardFocus(site);
  }

  /** Hears of the plot's own events. A click also focuses it, but only the keyboard shows the focus. */
  hear(type: string, isFocusShown: boolean): void {
    const navigator = type === "focus" && isFocusShown && this.site.pipeline.navigator;
    if (navigator) this.keyboard.enter(navigator);
    if (type === "blur" || type === "down") this.keyboard.leave();
  }

  answerKey(input: KeyInput): boolean {
    const { pipeline, plot } = this.site;
    const { navigator } = pipeline;
    return !!navigator && input.target === plot && this.keyboard.handleKey(navigator, input);
  }

  /** The plot's mark: a picture, with the focus ring and what a screen reader is given. */
  around(drawn: Mark | undefined): Mark {
    const { keyboard, site } = this;
    const { pipeline } = site;
    const { navigator } = pipeline;
    const { selectable } = pipeline.options;
    const cursor = selectable === "none" ? undefined : "pointer";
    const walkable = navigator?.peers().length ? navigator : undefined;
    const focused = keyboard.actor && keyboard.item && walkable?.follow(keyboard.item);
    if (walkable && keyboard.actor && focused !== keyboard.item)
      pipeline.screen?.afterDraw(() => keyboard.enter(walkable));
    const reading = walkable && this.readingOf(walkable, focused);
    const outline = focused && site.outlineOf(focused);
    const marks = [
      group([drawn], { "aria-hidden": "true", cursor }),
      reading?.outline,
      !!outline && focusRing(outline, pipeline.styles.surface),
    ];
    const tree = group(marks, {
      role: walkable && "tree",
      tabindex: walkable && 0,
      "aria-label": reading?.summary,
      "aria-multiselectable": walkable && selectable === "multiple" ? "true" : undefined,
      "aria-activedescendant": focused && readerId(focused),
    });
    return { ...tree, target: site.plot, describe: walkable && (() => descriptionOf(walkable)) };
  }

  /** A hover changes none of it, and so does not pay for it. */
  private readingOf(navigator: Navigator, focused: DataItem | undefined): Reading {
    const { options, styles, itemView } = this.site.pipeline;
    const selected = options.selectable === "none" ? undefined : itemView.selection.items;
    const basis = [styles, navigator.peers(focused), focused, selected];
    if (!this.reading?.basis.every((value, i) => value === basis[i])) {
      this.reading = {
        basis,
        summary: navigator.summary(),
        outline: readerOutline(navigator, focused, selected),
      };
    }
    return this.reading;
  }
}
