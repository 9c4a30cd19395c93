import type { Box } from "../../base/geometry/box";
import { group, type Mark } from "../../output/marks/mark";
import { Label } from "../elements/label";
import { part } from "../entity/property";
import { ListTemplate } from "../lists/list-template";
import { Container, paddingSettings } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { ancestorsOf, type TreeItem } from "../../model/tree/tree-item";
import { escapeMarkup } from "../../text/markup/markup";

/** One step of the way to the current view. */
interface Crumb {
  name: string;
  /** Jumps to this step. The last one has none. */
  go?: () => void;
}

/** A longer trail keeps its two ends. */
const MOST_CRUMBS = 8;

const TEXT = { truncate: true, maxWidth: 220, valign: "middle", marginTop: 2, marginBottom: 2 };

/** Breadcrumbs above a hierarchy chart's plot. */
export class NavigationBar extends Container {
  static override readonly typeName: string = "NavigationBar";

  /** The entries, from the home view to the current one. */
  @part(() => new ListTemplate(new Label().preset(TEXT)))
  declare readonly links: ListTemplate<Label>;
  /** The marks between the entries. */
  @part(
    () =>
      new ListTemplate(
        new Label().preset({ ...TEXT, text: "›", marginLeft: 7, marginRight: 7, fillOpacity: 0.7 }),
      ),
  )
  declare readonly separators: ListTemplate<Label>;

  private shownCrumbs: readonly Crumb[] = [];
  private readonly crumbLabels: Label[] = [];
  private readonly crumbMarks: Label[] = [];

  constructor() {
    super();
    this.preset({
      layout: "grid",
      width: "100%",
      fontSize: 13,
      className: "ramify-breadcrumbs",
      ...paddingSettings(2, 2, 6),
    });
    this.links.supply = () => this.shownLinks;
  }

  protected override get mirrored(): boolean {
    return !!this.scene?.environment.rtl;
  }

  protected override members(): readonly Sprite[] {
    return [...this.shownSteps, ...super.members()];
  }

  protected override paint(extent: Box): Mark | undefined {
    return group([
      { ...group([super.paint(extent)]), transient: true, still: () => this.branchName(extent) },
    ]);
  }

  /** In a file nothing leads home, but a reader still needs to know which branch this is. */
  private branchName({ width, height }: Box): Mark | undefined {
    const names = this.shownCrumbs.slice(1).map(({ name }) => escapeMarkup(name));
    const label = Object.assign(new Label(), { owner: this }).preset({
      ...TEXT,
      text: names.join(" › "),
      fontWeight: 600,
      wrap: true,
      maxWidth: undefined,
    });
    const [x, y] = [this.paddingLeft, this.paddingTop + TEXT.marginTop];
    const room = { width: width - x - this.paddingRight, height };
    const slack = this.mirrored ? room.width - label.extentIn(room).width : 0;
    return names.length ? label.drawAt({ x: x + slack, y }, room) : undefined;
  }

  /** @internal Sets the entries while the chart is being drawn. */
  showWay(
    home: TreeItem,
    current: TreeItem,
    homeName: string,
    jump: (item: TreeItem) => void,
  ): void {
    const trail = ancestorsOf(current)
      .slice(0, home.up ? -1 : undefined)
      .reverse()
      .map((item): Crumb => ({
        name: item === home ? homeName : item.name,
        go: item === current ? undefined : () => jump(item),
      }));
    const skipped =
      trail.length > MOST_CRUMBS ? { ...trail.at(1 - MOST_CRUMBS)!, name: "…" } : undefined;
    const crumbs = skipped ? [trail[0]!, skipped, ...trail.slice(2 - MOST_CRUMBS)] : trail;
    this.showCrumbs(crumbs);
  }

  /** @internal */
  get shownLinks(): Label[] {
    return this.crumbLabels.slice(0, this.shownCrumbs.length);
  }

  /** @internal The links, with the marks between them. */
  get shownSteps(): Label[] {
    return this.shownLinks.flatMap((link, i) => (i ? [this.crumbMarks[i]!, link] : [link]));
  }

  private showCrumbs(crumbs: readonly Crumb[]): void {
    const same =
      crumbs.length === this.shownCrumbs.length &&
      crumbs.every(({ name }, i) => name === this.shownCrumbs[i]!.name);
    this.shownCrumbs = crumbs;
    if (same) return;
    crumbs.forEach(({ name, go }, i) => {
      const link = go
        ? { cursor: "pointer", role: "link", fontWeight: undefined }
        : { cursor: undefined, role: undefined, fontWeight: 600 };
      (this.crumbLabels[i] ??= this.links.make(this)).preset({
        ...link,
        text: escapeMarkup(name),
        focusable: !!go,
      });
      this.crumbMarks[i] ??= this.separators.make(this);
    });
    this.forgetDrawing();
  }

  /** @internal */
  override answerHit(path: readonly Sprite[]): void {
    this.shownCrumbs[this.crumbLabels.findIndex((entry) => entry === path[0])]?.go?.();
  }
}
