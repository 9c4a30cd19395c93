import { readableOn } from "../../base/color/contrast";
import { centerOf, NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import { TOGGLED_OFF, type FlowNodeLook, type Name } from "../../draw/flow/flow-style";
import type { FlowNode } from "../../model/flow/flow-items";
import type { Row } from "../../model/rows/row";
import { group, type Mark } from "../../output/marks/mark";
import { withSides } from "../../pipeline/flow/flow-type";
import { DataElement } from "../chart/data-element";
import type { Label } from "../elements/label";
import { ListTemplate } from "../lists/list-template";
import { addCommonAttributes, isDisplaced, isNamed } from "../sprites/common-attributes";
import { coverOf } from "../sprites/paint-attributes";
import type { Sprite } from "../sprites/sprite";
import { drawContent } from "./content";
import type { ElementHost } from "./element-host";

/** The element of a node of a flow. A subclass has a name, and says what shapes the two. */
export abstract class FlowNodeElement<R extends Row = Row> extends DataElement {
  /** @internal */
  declare item: FlowNode | undefined;
  /** @internal */
  elementHost?: ElementHost;
  /** @internal Whether the name lies wholly on the node. */
  holdsName = false;

  /** The node. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): FlowNode<R> {
    return super.dataItem as FlowNode<R>;
  }

  protected override derived(key: string): unknown {
    const { item, elementHost: host } = this;
    if (!item) return super.derived(key);
    if (key === "fill") return host?.pipeline.view.automaticColor(item, host.pipeline.styles);
    if (key === "opacity") return item.hidden ? TOGGLED_OFF : undefined;
    if (key === "cursor") {
      const toggles = this.listens("hit") && this.specifiedValue("togglable") !== false;
      return this.clickable && toggles ? "pointer" : this.draggable ? "grab" : undefined;
    }
    const isOutlined =
      key === "stroke" &&
      (this.configuredValue("strokeWidth") || this.adapter.isEnabled("strokeWidth"));
    return super.derived(key) ?? (isOutlined ? readableOn(this.solidSurface) : undefined);
  }

  protected override measure(): Box {
    return this.lastExtent;
  }

  protected override pivot(extent: Box): Point {
    return centerOf(extent);
  }

  protected override paint(extent: Box): Mark {
    const attrs = { d: this.outlinePath, class: "ramify-node", ...this.paintAttributes() };
    const shape: Mark = { tag: "path", attrs };
    if (!this.childSprites.length) return shape;
    const pointAt = (across: number, down: number): Point => this.pointAt(across, down);
    return group([shape, ...drawContent(this.childSprites, extent, pointAt)]);
  }

  /** Where a bullet goes, for shares across and down. */
  protected pointAt(across: number, down: number): Point {
    const { x, y, width, height } = this.lastExtent;
    return { x: x + width * across, y: y + height * down };
  }

  /** @internal The settings that the chart's layout and outline go by. */
  abstract get nodeForm(): unknown;

  /** @internal The label of the name, and then the parts around it. */
  abstract get nameParts(): readonly [Label, ...Sprite[]];

  /** @internal The settings that the chart places the name by. */
  protected abstract get nameForm(): unknown;

  /** @internal */
  get nameText(): Label {
    return this.nameParts[0];
  }

  /** @internal What the name holds beside its text. */
  get nameContent(): readonly Sprite[] {
    return [];
  }

  /** @internal Whether the name shows even where it covers something. */
  protected get insistsOnName(): boolean {
    return false;
  }

  /** @internal All of the name but its text, if it shows. */
  get nameSettings(): Pick<Name, "form" | "opacity" | "isInsistent"> | undefined {
    const { nameParts: parts } = this;
    if (!super.isDrawable || !parts.every((part) => part.isDrawable)) return undefined;
    return {
      form: this.nameForm,
      opacity: parts[1]?.opacity ?? 1,
      isInsistent: this.insistsOnName,
    };
  }

  /** @internal */
  get nodeLook(): FlowNodeLook {
    const { opacity, cursor } = this;
    const [isShown, paint] = [super.isDrawable, this.paintAttributes()];
    const isPlain =
      isShown &&
      !(isDisplaced(this) || this.isElaborate || isNamed(this) || this.childSprites.length);
    const alone = isPlain
      ? addCommonAttributes(this, { class: "ramify-node", ...paint })
      : undefined;
    return { isShown, paint, alone, cover: coverOf(this), opacity, cursor };
  }

  /** @internal */
  drawInPlace(room: Size): Mark | undefined {
    return this.drawAt({ x: 0, y: 0 }, room);
  }

  /** @internal */
  override get lastExtent(): Box {
    return this.placedIn?.extentOf(this.item!, this.nodeForm) ?? NO_BOX;
  }

  /** @internal */
  override get outlinePath(): string | undefined {
    return this.placedIn?.outlineOf(this.item!, this.nodeForm);
  }

  /** @internal */
  override get isDrawable(): boolean {
    return !!this.placedIn && super.isDrawable;
  }

  /** @internal */
  override specifiedValue(key: string): unknown {
    const value = super.specifiedValue(key);
    const isDefault = key === "tooltipText" && value && this.configuredValue(key) === undefined;
    return isDefault && this.item ? withSides(value as string, this.item, this) : value;
  }

  /** @internal A double click fires no `hit`, and so has to call its handler. */
  override answerHit(_path: readonly Sprite[], isDouble?: boolean): void {
    if (isDouble && (this.basis as FlowNodeElement).events.has("hit", toggle))
      toggle({ target: this });
  }

  /** @internal The layout, if the node has a place in it. */
  protected get placedIn(): NonNullable<this["elementHost"]>["placed"] {
    const placed = this.elementHost?.placed;
    return this.item && placed?.has(this.item) ? placed : undefined;
  }
}

function toggle({
  target,
  defaultPrevented,
}: {
  target: FlowNodeElement;
  defaultPrevented?: boolean;
}): void {
  const { item } = target;
  if (defaultPrevented || target.scene?.interaction.isFirstTap(target)) return;
  if (target.adaptValue("togglable", target.specifiedValue("togglable") ?? true))
    item![item!.hidden ? "show" : "hide"]();
}

/** The list for a template of nodes. The toggle is an ordinary handler, so that `events.off("hit")` removes it. */
export function nodeList<Element extends FlowNodeElement>(
  template: Element,
): ListTemplate<Element> {
  const node: FlowNodeElement = template.preset({ tooltipText: "{name}: {value}" });
  node.events.on("hit", toggle);
  return new ListTemplate(template);
}
