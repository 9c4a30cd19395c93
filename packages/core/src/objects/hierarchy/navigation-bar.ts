import { Label } from "../elements/label";
import { part } from "../entity/property";
import { ListTemplate } from "../lists/list-template";
import { Container, paddingSettings } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { collaborators } from "../entity/collaborators";
import { TrailFigure } from "./trail-figure";

const TEXT = { truncate: true, maxWidth: 220, valign: "middle", marginTop: 2, marginBottom: 2 };

/** Breadcrumbs above a hierarchy chart's plot. */
@collaborators({ figure: TrailFigure })
export class NavigationBar extends Container {
  static override readonly typeName: string = "NavigationBar";
  /** @internal */
  declare readonly figure: TrailFigure;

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

  constructor() {
    super();
    this.preset({
      layout: "grid",
      width: "100%",
      fontSize: 13,
      className: "ramify-breadcrumbs",
      ...paddingSettings(2, 2, 6),
    });
    this.links.supply = () => this.figure.links;
  }

  protected override get mirrored(): boolean {
    return !!this.scene?.environment.rtl;
  }

  protected override members(): readonly Sprite[] {
    return [...this.figure.steps, ...super.members()];
  }
}
