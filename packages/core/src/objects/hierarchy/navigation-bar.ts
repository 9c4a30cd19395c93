import type { Box } from "../../base/geometry/box";
import { group, type Mark } from "../../output/marks/mark";
import type { Crumb } from "../../pipeline/hierarchy/crumbs";
import { CRUMBS } from "../../style/presets";
import { Label } from "../elements/label";
import { part } from "../entity/property";
import { ListTemplate } from "../lists/list-template";
import { Container, paddingSettings } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { escapeMarkup } from "../../text/markup/markup";

const { entry, separator, padding } = CRUMBS;

/** Breadcrumbs above a hierarchy chart's plot. */
export class NavigationBar extends Container {
  static override readonly typeName: string = "NavigationBar";

  /** The entries, from the home view to the current one. */
  @part(() => new ListTemplate(new Label().preset(entry)))
  declare readonly links: ListTemplate<Label>;
  /** The marks between the entries. */
  @part(() => new ListTemplate(new Label().preset({ ...entry, ...separator })))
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
      ...paddingSettings(padding.top, padding.side, padding.bottom),
    });
    this.links.supply = () => this.shownLinks;
  }

  protected override get mirrored(): boolean {
    return !!this.scene?.environment.rtl;
  }

  protected override members(): readonly Sprite[] {
    const steps = this.shownLinks.flatMap((link, i) => (i ? [this.crumbMarks[i]!, link] : [link]));
    return [...steps, ...super.members()];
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
      ...entry,
      text: names.join(" › "),
      fontWeight: 600,
      wrap: true,
      maxWidth: undefined,
    });
    const [x, y] = [this.paddingLeft, this.paddingTop + entry.marginTop];
    const room = { width: width - x - this.paddingRight, height };
    const slack = this.mirrored ? room.width - label.extentIn(room).width : 0;
    return names.length ? label.drawAt({ x: x + slack, y }, room) : undefined;
  }

  /** @internal */
  get shownLinks(): Label[] {
    return this.crumbLabels.slice(0, this.shownCrumbs.length);
  }

  /** @internal Hears of the way to the view while the chart is being drawn. */
  showCrumbs(crumbs: readonly Crumb[]): void {
    const same =
      crumbs.length === this.shownCrumbs.length &&
      crumbs.every(({ name }, i) => name === this.shownCrumbs[i]!.name);
    this.shownCrumbs = crumbs;
    if (same) return;
    crumbs.forEach(({ name, go }, i) => {
      (this.crumbLabels[i] ??= this.links.make(this)).preset({
        ...(go ? CRUMBS.link : CRUMBS.current),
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
