import { Bullet } from "../elements/bullet";
import { FITTED_LABEL } from "../../style/presets";
import { Label } from "../elements/label";
import * as kinds from "../../base/kinds";
import { part, property } from "../entity/property";
import { LegendSettings } from "../legend/legend-settings";
import { listOf, type List } from "../lists/list";
import { ListTemplate } from "../lists/list-template";
import { Tooltip } from "../elements/tooltip";
import { Sprite } from "../sprites/sprite";
import type { NodeElement } from "./node-element";
import { SizedElement } from "./sized-element";
import type { Row } from "../../model/rows/row";
import type { TreeItem } from "../../model/tree/tree-item";
import { isAdaptedByNode } from "../chart/series-element";

/** The built-in label of a node, which a theme can tell from other labels by this name. */
export class NodeLabel extends Label {
  static override readonly typeName: string = "NodeLabel";
}

/** The settings of one level of a hierarchy chart. Font and stroke settings pass to its nodes. */
export class HierarchySeries<R extends Row = Row> extends Sprite {
  static override readonly typeName: string = "HierarchySeries";

  /** The level's shapes. Each chart has its own word for them, such as `columns` or `slices`. */
  @part(() => new ListTemplate(new SizedElement().preset({ tooltipText: "{name}: {value}" })))
  declare readonly nodes: ListTemplate<NodeElement<unknown, R>>;
  /** The level's built-in labels. */
  @part(() => new ListTemplate(new NodeLabel().preset(FITTED_LABEL)))
  declare readonly labels: ListTemplate<Label<R>>;
  /** Each appears on every node of the level. A `LabelBullet` replaces the built-in label. */
  @part(() => Object.assign(listOf(Bullet), { isModel: true }))
  declare readonly bullets: List<Bullet>;
  /** The tooltip of the level's nodes. Its settings add to those of the chart's. */
  @part(() => new Tooltip()) declare tooltip: Tooltip<TreeItem<R>>;
  /** A name for the user's own purposes. */
  @property(kinds.text) declare name: string | undefined;
  /** How a legend shows the level's nodes. */
  @part(() => new LegendSettings()) declare legendSettings: LegendSettings;
  /** `true` keeps the level out of the legend. Default `false`. */
  @property(kinds.flag, false) declare hiddenInLegend: boolean;

  /** @internal */
  override adaptValue(key: string, value: unknown, orDefault?: boolean): unknown {
    return isAdaptedByNode(key) ? value : super.adaptValue(key, value, orDefault);
  }
}
