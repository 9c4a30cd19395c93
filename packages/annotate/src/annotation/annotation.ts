import {
  Container,
  Label,
  TreeItem,
  type Box,
  type Chart,
  type DataItem,
  type Point,
  type Size,
  type Sprite,
} from "@ramify/core";
import {
  boxAround,
  centerOf,
  group,
  kinds,
  paddingSettings,
  part,
  presetPanel,
  property,
  quote,
  readableOn,
  type Mark,
} from "@ramify/core/internal";
import { chartAround, drilledItem, outlineOf, plotBox } from "../chart-parts";
import { badgeMark, leaderMark, outlineMark } from "./marks";
import {
  anchorsOf,
  leaderBoxes,
  overlapOf,
  placeNote,
  type Ground,
  type Place,
} from "./place-note";
import { survey } from "./survey";

/** The widths to try, as shares of `maxWidth`, the preferred first. */
const WIDTHS = [1, 0.75, 0.55];
const TALL = 10_000;
const BADGE_ROOM = 22;

interface Aim {
  item: DataItem;
  outline: Point[];
}

/** A note that points at a node or a link: `chart.createChild(Annotation)`. It finds its own place. */
export class Annotation extends Container {
  static override readonly typeName: string = "Annotation";

  /** The `id` of a node or a link, or a path of names. */
  @property(kinds.either(kinds.text, kinds.arrayOf(kinds.text))) declare target:
    string | readonly string[] | undefined;
  /** Markup. Its placeholders read the target. */
  @property(kinds.text, "") declare text: string;
  /** What shows the text. */
  @part(() => new Label().preset({ wrap: true })) declare readonly label: Label;

  /** The last place, and the bounds of the target that it was found for. */
  private lastPlace?: Place & { bounds: string };
  /** What later notes have to keep off. */
  private claimedBoxes: Box[] = [];
  /** While the note stands below the plot: all that it would have to find room for again. */
  private crowdedBy?: readonly unknown[];

  constructor() {
    super();
    this.preset({
      layout: "vertical",
      interactionsEnabled: false,
      role: "note",
      className: "ramify-annotation",
      fontSize: 12,
    });
    this.standBelow(undefined);
  }

  protected override members(): readonly Sprite[] {
    this.label.preset({ text: this.text });
    if (!this.crowdedBy) presetPanel(this);
    else this.background.preset({ fill: undefined, stroke: undefined });
    return [this.label, ...super.members()];
  }

  /** @internal Its place follows from the plot, which has just been drawn. */
  override drawAt(position: Point, room: Size): Mark | undefined {
    const chart = this.isDrawable ? chartAround(this, "An Annotation") : undefined;
    const aim = chart && this.aimIn(chart);
    this.claimedBoxes = [];
    if (this.item !== aim?.item) {
      this.item = aim?.item;
      this.forgetDrawing();
    }
    const { width, height } = chart?.lastExtent ?? {};
    const state = [aim?.item, chart && drilledItem(chart), width, height, this.text];
    if (this.crowdedBy?.some((each, i) => each !== state[i])) return this.standBelowNext(undefined);
    if (!aim || !this.label.preset({ text: this.text }).currentText) return undefined;

    const ground = this.groundIn(chart, aim);
    const ink = { ink: `${readableOn(this.solidSurface)}`, surface: `${this.solidSurface}` };
    const outline = outlineMark(aim.outline, ink);
    if (this.crowdedBy) {
      const number =
        notesOf(chart)
          .filter((each) => each.crowdedBy)
          .indexOf(this) + 1;
      const spot = anchorsOf(ground).at(-1) ?? centerOf(boxAround(aim.outline));
      const x = this.mirrored
        ? position.x + room.width - BADGE_ROOM / 2
        : position.x + BADGE_ROOM / 2 - 2;
      const beside = { x, y: position.y + this.paddingTop + this.fontSize * 0.625 };
      const badges = [spot, beside].map((point) => badgeMark(number, point, ink));
      return group([outline, super.drawAt(position, room), ...badges], {
        "pointer-events": "none",
      });
    }
    const rooms = WIDTHS.map((share) => ({ width: this.widest(room) * share, height: TALL }));
    const place = this.placeOn(
      ground,
      rooms.map((each) => this.extentIn(each)),
    );
    if (!place) return this.standBelowNext(state);
    this.claimedBoxes = [place.box, ...leaderBoxes(place)];
    const note = super.drawAt(place.box, rooms[place.variant]!);
    return group([outline, leaderMark(place, ink), note], { "pointer-events": "none" });
  }

  protected override get mirrored(): boolean {
    return !!this.scene?.environment.rtl;
  }

  private widest({ width }: Size): number {
    return Math.min(width, typeof this.maxWidth === "number" ? this.maxWidth : 200);
  }

  /** The target, and its shape or, where it lies too deep to be drawn, that of the closed node that holds it. */
  private aimIn(chart: Chart): Aim | undefined {
    const { target } = this;
    const item = target === undefined ? undefined : chart.find(target as string);
    if (!item) {
      if (!chart.pipeline.isEmpty)
        this.warn(
          "unknown-item",
          `An Annotation's target is ${quote(target)}, which the data does not have. Give an id or a path of names.`,
        );
      return undefined;
    }
    const outline = outlineOf(chart, item);
    if (outline || !(item instanceof TreeItem)) return outline && { item, outline };
    for (let each = item; each.parent && !each.hidden; each = each.parent) {
      const around = outlineOf(chart, each.parent);
      if (!around) continue;
      const isOpen = each.parent.children.some((child) => outlineOf(chart, child));
      return isOpen ? undefined : { item, outline: around };
    }
    return undefined;
  }

  private groundIn(chart: Chart, aim: Aim): Ground {
    const { scene } = chart;
    const ink = survey(
      chart.chartContainer.lastMark ?? group([]),
      (font) => scene!.ruler(font),
      scene!.environment.fontFamily,
    );
    const notes = notesOf(chart);
    const earlier = notes.slice(0, notes.indexOf(this)).flatMap((note) => note.claimedBoxes);
    // A note on another's target would seem to be about that, unless its own lies there too.
    const own = boxAround(aim.outline);
    const targets = notes
      .flatMap((note) => (note !== this && note.aimIn(chart)) || [])
      .flatMap((other) => (other.item === aim.item ? [] : boxAround(other.outline)))
      .filter((box) => overlapOf(box, own) < 1);
    return {
      area: plotBox(chart),
      taken: [...ink.labels, ...earlier, ...targets],
      get shapes() {
        return ink.shapes();
      },
      target: aim.outline,
    };
  }

  /** A note stays where it is for as long as it can, so that a hover does not move it. */
  private placeOn(ground: Ground, sizes: readonly Size[]): Place | undefined {
    const { lastPlace: last } = this;
    const bounds = JSON.stringify([boxAround(ground.target), ground.area, sizes]);
    if (last?.bounds === bounds && !ground.taken.some((box) => overlapOf(box, last.box)))
      return last;
    const place = placeNote(ground, sizes);
    this.lastPlace = place && { ...place, bounds };
    return place;
  }

  /** With no room in the plot, a note stands below it, and a number ties it to its target. */
  private standBelow(crowdedBy: readonly unknown[] | undefined): void {
    this.crowdedBy = crowdedBy;
    this.preset({
      isMeasured: !!crowdedBy,
      width: crowdedBy && "100%",
      ...(crowdedBy ? paddingSettings(6, 0, 0, BADGE_ROOM) : paddingSettings(4, 7)),
    });
  }

  /** The plot gains or loses that room, and so is drawn again. */
  private standBelowNext(crowdedBy: readonly unknown[] | undefined): undefined {
    this.scene?.afterDraw(() => {
      this.standBelow(crowdedBy);
      this.invalidate("paint");
    });
  }
}

function notesOf(chart: Chart): Annotation[] {
  return chart.childSprites.filter((child) => child instanceof Annotation);
}
