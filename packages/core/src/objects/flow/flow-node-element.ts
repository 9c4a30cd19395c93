import { readableOn } from "../../base/color/contrast";
import { centerOf, NO_BOX, type Box, type Point } from "../../base/geometry/box";
import { DataElement } from "../chart/data-element";
import { atRest } from "../legend/at-rest";
import type { FlowNode } from "../../model/flow/flow-items";
import type { Row } from "../../model/rows/row";
import { drawContent } from "./content";
import type { ElementHost } from "../../draw/flow/flow-view";
import { group, type Mark } from "../../output/marks/mark";
import type { Paint } from "../sprites/paint";
import { ListTemplate } from "../lists/list-template";
import type { FlowModeler } from "./flow-modeler";
import type { Sprite } from "../sprites/sprite";

/** How much shows of a node that is toggled off. */
const DIMMED = 0.4;

/** The element of a node of a flow. A subclass says where it is, and gives its outline. */
export class FlowNodeElement<R extends Row = Row> extends DataElement {
  /** @internal */
  declare item: FlowNode | undefined;

  /** @internal */
  elementHost?: ElementHost;

  /** The node. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): FlowNode<R> {
    return super.dataItem as FlowNode<R>;
  }

  protected override derived(key: string): unknown {
    const { item } = this;

    if (!item) return super.derived(key);
    if (key === "fill") return (item.owner as FlowModeler | undefined)?.automaticColor(item);
    if (key === "opacity") return item.hidden ? DIMMED : undefined;
    if (key === "cursor") {
      return this.clickable && this.listens("hit") && this.specifiedValue("togglable") !== false
        ? "pointer"
        : this.draggable
          ? "grab"
          : undefined;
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
    const attrs = {
      d: this.outlinePath,
      class: "ramify-node",
      ...this.paintAttributes(),
    };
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

  /** @internal Where a node's two sides differ, a default tooltip gives both. */
  override specifiedValue(key: string): unknown {
    const value = super.specifiedValue(key);
    const isDefault = key === "tooltipText" && value && this.configuredValue(key) === undefined;
    return isDefault && this.item?.unevenSides
      ? `${value}\n${this.translate("In %1, out %2", "{incoming}", "{outgoing}")}`
      : value;
  }

  /** @internal A double click fires no `hit`, and so has to call its handler. */
  override answerHit(_path: readonly Sprite[], isDouble?: boolean): void {
    if (isDouble && (this.basis as FlowNodeElement).events.has("hit", toggle))
      toggle({ target: this });
  }

  /** @internal The node, and the parts that make its name. */
  get drawnParts(): readonly Sprite[] {
    return [this];
  }

  /** @internal */
  override get isDrawable(): boolean {
    return this.lastExtent !== NO_BOX && super.isDrawable;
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

/** A node's fill with adapters, but whatever state the node is in. */
export function restingFill(node: FlowNodeElement): Paint | undefined {
  return atRest([node], () => node.fill);
}
