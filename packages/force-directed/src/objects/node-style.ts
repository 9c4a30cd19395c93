import { Color, type Paint, type Sprite, type TreeItem } from "@ramify/core";
import {
  addCommonAttributes,
  atRest,
  type BaseFills,
  defaultValue,
  differs,
  isDisplaced,
  isNamed,
  Looks,
  paintOver,
  Placeholders,
  plainLookOf,
  readableOn,
  solidColor,
  statesNamed,
  TemplateStyle,
  type Attributes,
  type LabelText,
  type Styles,
} from "@ramify/core/internal";
import type { BubbleLook, BubbleStyle, OwnBubbles } from "../draw/styles";
import type { ForceDirectedNode as Node } from "./node";
import type { BubbleLabel, Bubble, Ring } from "./node-parts";
import type { Pool } from "./pool";

/** A look, and what it takes to give it another colour. */
interface TemplateLook extends BubbleLook {
  ink: Paint | undefined;
  /** How much shows of the fill. */
  cover: number;
  isRingTinted: boolean;
  /** Whether a node has to draw itself, since no look holds all of it. */
  needsElement: boolean;
}

type TextOf = (item: TreeItem) => LabelText | undefined;

/** What the template of a series' nodes comes to. It is good until a setting changes. */
export class NodeStyle implements BubbleStyle {
  readonly areBare: boolean;
  readonly own: OwnBubbles;

  private readonly looks: TemplateStyle<TreeItem, Node, TemplateLook>;
  private readonly tints = new Looks([], ([look, fill]: [TemplateLook, Color]) =>
    this.tint(look, fill),
  );
  private readonly labels: Record<"on" | "beside", TemplateStyle<TreeItem, Node, TextOf>>;
  /** Whether a node's colour reaches its look as it is, so that one look serves for all colours. */
  private readonly isTintable: boolean;

  constructor(
    /** An element of the template, to ask what it binds and adapts. */
    private readonly sample: Node,
    private readonly pool: Pool<TreeItem, Node>,
    private readonly base: Styles,
    private readonly fills: BaseFills,
    heated: readonly string[],
  ) {
    const { circle } = sample;
    const { make, of: handleOf, elements } = pool;
    this.looks = new TemplateStyle(sample, {
      ...{ make, handleOf, partsOf, heated, apart: "fill" },
      lookOf: (node) => lookOf(node, true),
    });
    const labelStyle = (read: (label: BubbleLabel) => TextOf): NodeStyle["labels"]["on"] =>
      new TemplateStyle(sample, {
        ...{ make, handleOf, heated, apart: "fill" },
        partsOf: (node) => [node, node.label],
        lookOf: (node) => read(node.label as BubbleLabel),
      });
    this.labels = {
      on: labelStyle(textsOf),
      beside: labelStyle((label) => label.readBeside(textsOf)),
    };
    this.isTintable =
      !this.looks.binds("fillPatterns") &&
      !circle.unadaptedValue("fillPatterns") &&
      [sample, circle].every((each) => defaultValue(each, "fill") === undefined);
    this.areBare =
      !sample.childSprites.length &&
      !circle.unadaptedValue("disabled") &&
      !sample.hasPart("filters");

    const looksFolded = partsOf(sample).some((part) => statesNamed(part, "active").length);
    this.own = {
      has: (item) =>
        this.looks.isScripted ||
        elements.has(item) ||
        (looksFolded && sample.ownerSeries.pipeline.view.isCollapsed(item)) ||
        this.plainLookOf(item).needsElement,
      differs: (item) => elements.size > 0 && differs(elements.get(item)),
      isChanged: (item) => !!elements.get(item)?.isCustomized,
      draw: (item) => pool.of(item).drawContent(),
      moved: () => elements.forEach((node) => node.followView()),
    };
  }

  lookOf(item: TreeItem, isResting = false): TemplateLook {
    const node = this.elementOf(item);
    if (!node || !(this.looks.isScripted || (isResting ? node.isCustomized : differs(node))))
      return this.plainLookOf(item);
    return atRest(isResting ? [node, node.circle] : [], () => lookOf(node, false));
  }

  labelOf(item: TreeItem, ground?: Color): LabelText | undefined {
    if (ground) return this.labels.on.look(item, readableOn(ground))(item);
    const node = this.elementOf(item);
    if (!node) return this.plainLookOf(item).group && this.labels.beside.look(item)(item);
    const label = node.label as BubbleLabel;
    return atRest([node], () => (node.isDrawable ? label.readBeside(textsOf)(item) : undefined));
  }

  targetOf(item: TreeItem, part?: "circle" | "outerCircle" | "label"): Sprite {
    const node = this.pool.of(item);
    return part ? node[part] : node;
  }

  /** The colour that a node's lines take. Its states have no say in it. */
  inkOf(item: TreeItem): Paint | undefined {
    const node = this.elementOf(item);
    return node ? atRest([node], () => node.ownColor) : this.plainLookOf(item).ink;
  }

  /** A setting of a node, unless it is left to the default. */
  settingOf(item: TreeItem, key: string): unknown {
    const { sample } = this;
    const node = this.elementOf(item);
    return node
      ? node.askedValue(key)
      : (sample.assignedValue(key, item) ?? defaultValue(sample, key));
  }

  /** A node's element, if it has one or an adapter needs one. */
  private elementOf(item: TreeItem): Node | undefined {
    return this.looks.isScripted ? this.pool.of(item) : this.pool.elements.get(item);
  }

  private plainLookOf(item: TreeItem): TemplateLook {
    const [fill, isParent] = [this.fills.of(item), item.children.length > 0];
    if (!this.isTintable || !(fill instanceof Color)) return this.looks.look(item, isParent, fill);
    const key: [TemplateLook, Color] = [this.looks.look(item, isParent, "any"), fill];
    return this.tints.get(key, key);
  }

  private tint(look: TemplateLook, ink: Color): TemplateLook {
    const { bubble, ring, paint, cover } = look;
    const fill = `${ink}`;
    return {
      ...look,
      ink,
      paint: { ...paint, fill },
      bubble: bubble && { ...bubble, fill },
      ring: ring?.stroke && look.isRingTinted ? { ...ring, stroke: fill } : ring,
      ground: paintOver(this.base.backdrop, solidColor(this.sample, ink), cover),
    };
  }
}

function partsOf(node: Node): Sprite[] {
  return [node, node.circle, node.outerCircle, node.label];
}

/** Reads a node's look. With `isSample`, it is an element that nothing keeps. */
function lookOf(node: Node, isSample: boolean): TemplateLook {
  const { label, opacity } = node;
  const [circle, ring] = [node.circle as Bubble, node.outerCircle as Ring];
  const shows = (part: Sprite): boolean => !part.disabled && (part.visible || part.isHidden);
  const attrsOf = (part: Sprite): Attributes | undefined =>
    shows(part) ? addCommonAttributes(part, part.paintAttributes()) : undefined;
  const hasRing = isSample && node.item!.children.length > 0;
  const isRingFitted = hasRing && ring.followsNode("strokeWidth");
  // The width follows each node's size, and this one may have none.
  const ringAttrs = hasRing
    ? attrsOf(ring.preset(isRingFitted ? { strokeWidth: 1 } : {}))
    : undefined;
  const bubble = attrsOf(circle);
  return {
    group: shows(node) ? addCommonAttributes(node, { class: "ramify-node" }) : undefined,
    bubble,
    ring: ringAttrs && isRingFitted ? { ...ringAttrs, "stroke-width": undefined } : ringAttrs,
    paint: circle.paintAttributes(),
    ground: node.backdropColor,
    isOpaque: !!bubble && circle.fillOpacity === 1,
    ink: node.ownColor,
    cover: bubble ? circle.fillOpacity * circle.opacity * opacity : 0,
    isRingTinted: ring.followsNode("stroke"),
    needsElement:
      node.childSprites.length > 0 ||
      [circle, ring].some((each) => !each.followsNode("radius")) ||
      [node, circle, ring].some(isOffCenter) ||
      [node, circle, ring, label].some((each) => each.isElaborate || isNamed(each)),
  };
}

function isOffCenter(sprite: Sprite): boolean {
  return (
    isDisplaced(sprite) || sprite.horizontalCenter !== "none" || sprite.verticalCenter !== "none"
  );
}

/** The texts that a label gives the items whose labels look as it does. */
function textsOf(label: Node["label"]): TextOf {
  const [look, placeholders] = [plainLookOf(label), new Placeholders(label)];
  const placeholder = (key: string): unknown => label.placeholder(key);
  return (item) =>
    look
      ? { look, runs: placeholders.fill(look.text, { dataItem: item, placeholder }) }
      : undefined;
}
