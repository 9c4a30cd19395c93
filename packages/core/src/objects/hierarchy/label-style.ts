import type { Color } from "../../base/color/color";
import { LabelBullet } from "../elements/bullet";
import { roomySlots, type LabelSlot } from "../../draw/labels/choose-fit";
import { fitLabel, type FittedLabel, type LabelLook } from "../../draw/labels/fit-label";
import type { Label } from "../elements/label";
import { askedRotationOf, labelLookOf, typefaceOf } from "../elements/label-look";
import { addCommonAttributes, isNamed } from "../sprites/common-attributes";
import { TemplateStyle } from "../styles/template-style";
import { adaptedKeys, ANY, boundKeys } from "../styles/varying-keys";
import type { TreeItem } from "../../model/tree/tree-item";
import { parseMarkup, type Run, type TextStyle } from "../../text/markup/markup";
import { isPlainField, Placeholders } from "../../text/markup/placeholders";
import {
  leastLineWidth,
  leastWidth,
  LINE_HEIGHT,
  type Typeface,
} from "../../text/markup/text-layout";
import type { LayoutNode } from "../../draw/shapes/layout-node";
import type { NodeElement, NodeHandles } from "./node-element";
import type { Shape } from "../../draw/shapes/shape";
import { readableOn } from "../../base/color/contrast";
import { coverOver, type NodeLook } from "../../draw/nodes/node-look";

/** The smallest font that is worth trying where each node may have its own. */
const SMALLEST_FONT = 4;
const DECIDES_FIT =
  /^(text|.*[fF]ont.*|minCharacters|splitWords|wrap|truncate|hideOversized|rotation)$/;
const NO_STYLE = {};
/** Stands for a name while a text is looked into. */
const NAME = "\ufffc";

/** What is known of a level's one label where it is fitted alike on every node. */
interface CommonFit {
  text: string;
  face: Typeface;
  /** How far the font may shrink. */
  scale: number;
  minCharacters: number;
  rotation: number | undefined;
  rtl: boolean;
}

/** The style of a level's labels: which nodes have room for one, and how a plain one is drawn. */
export class LabelStyle<Geometry> {
  /** Whether a label can be drawn with no sprite. */
  readonly isPlain: boolean;
  private readonly style: TemplateStyle<TreeItem, Label, LabelLook | null>;
  private readonly placeholders: Placeholders;
  private readonly hasOwnTexts: boolean;
  private readonly leastArea: number;
  private readonly common?: CommonFit;
  private readonly isNamePlain: boolean;
  /** The style of the name, where the text starts with it. The rest then need not be formatted to rule a node out. */
  private readonly nameStyle?: TextStyle;

  constructor(
    private readonly nodes: TemplateStyle<TreeItem, NodeElement<Geometry>, unknown>,
    private readonly handles: NodeHandles<Geometry>,
  ) {
    const { sample: owner } = nodes;
    const bullets = owner.nodeBullets;
    // The node that fills the view may have a label of its own kind, and so never takes this way.
    const label = Object.assign(owner.ownerSeries.labels.template.instantiate(), { owner });
    const style = (this.style = new TemplateStyle(label, {
      make: (item) => this.nodeOf(item).nodeLabel,
      handleOf: (item) => handles.handleOf(item).nodeLabel,
      partsOf: (each) => [each],
      lookOf: plainLookOf,
      apart: "text",
    }));
    const varies = (each: Label, keys: RegExp): boolean =>
      /font-size/.test(each.unadaptedValue("text") as string) ||
      nodes.varies(keys) ||
      [...adaptedKeys(each), ...boundKeys(each)].some((key) => key === ANY || keys.test(key));
    this.placeholders = new Placeholders(label);
    this.hasOwnTexts = style.binds("text");
    this.isNamePlain = isPlainField("name", label);
    this.isPlain =
      !bullets.length &&
      !style.needsElements &&
      !label.isElaborate &&
      !isNamed(label) &&
      !style.varies(/^(readerTitle|focusable)$/);

    const labels = bullets.length
      ? bullets.map((bullet) => (bullet instanceof LabelBullet ? bullet.label : undefined))
      : [label];
    const sizes = labels.map((each) =>
      !each
        ? 0
        : varies(each, /^(fontSize|minFontSize|hideOversized)$/)
          ? SMALLEST_FONT
          : leastFontOf(each),
    );
    this.leastArea = Math.min(...sizes) ** 2 * LINE_HEIGHT;
    if (style.needsElements) return;
    if (bullets.length || varies(label, DECIDES_FIT) || !label.hideOversized || !label.truncate)
      return;
    const { text } = label;
    const [lead] = parseMarkup(text, (key) => ({ text: key === "name" ? NAME : "" }));
    const isAsGiven = this.isNamePlain && !text.includes("text-transform");
    if (isAsGiven && /^[^{]*\{name\}/.test(text) && lead?.text.startsWith(NAME))
      this.nameStyle = lead.style;
    const rtl = !!owner.scene?.environment.rtl;
    this.common = {
      text,
      face: typefaceOf(label),
      scale: leastFontOf(label) / label.fontSize,
      minCharacters: label.minCharacters,
      rotation: askedRotationOf(label),
      rtl,
    };
  }

  /**
   * Whether a node may have room for a label. It never holds back one that would show. `isPlain` says
   * that the node has no element, which could have settings of its own.
   */
  mayFit(node: LayoutNode<Geometry>, shape: Shape<Geometry>, isPlain: boolean): boolean {
    const geometry = node.geometry!;
    if ((shape.labelArea?.(geometry) ?? shape.area(geometry)) < this.leastArea) return false;
    if (!this.common || !isPlain) return true;
    const { text, face, scale, minCharacters } = this.common;
    const line = face.fontSize * scale * LINE_HEIGHT;
    let widest = 0;
    let isOneLine = true;
    for (const { width, height, shrinks } of slotsOf(node, shape, this.common)) {
      if (height >= line - 0.01) widest = Math.max(widest, width);
      if (shrinks || height >= 2 * line - 0.01) isOneLine = false;
    }
    const name = node.caption ?? node.item.name;
    const [first] = !widest
      ? []
      : this.nameStyle && name
        ? [{ text: name, style: this.nameStyle }]
        : this.runsOf(node, text);
    const room = (widest + 0.01) / scale;
    if (!first || room < leastWidth(first, face)) return false;
    return !isOneLine || room >= leastLineWidth(first, face, minCharacters);
  }

  /** Fits the label of a plain node. Its ink follows from the node's `look` and the colour `beneath`. */
  fit(
    node: LayoutNode<Geometry>,
    shape: Shape<Geometry>,
    look: NodeLook<Geometry>,
    beneath: Color,
  ): FittedLabel | undefined {
    const { item } = node;
    const text = this.hasOwnTexts ? this.textOf(item) : undefined;
    const own = look.base
      ? this.style.look(item, look.base, readableOn(coverOver(beneath, look)))
      : this.style.look(item, look, beneath);
    const slots = own && roomySlots(slotsOf(node, shape, own), own.face.fontSize);
    return slots?.length ? fitLabel(own!, this.runsOf(node, text ?? own!.text), slots) : undefined;
  }

  private textOf(item: TreeItem): string {
    const { style } = this;
    if (style.isScripted) return this.handles.handleOf(item).nodeLabel.text;
    // A row with no text of its own has what the template gives to any.
    return (style.sample.assignedValue("text", item) ?? this.nodeOf(item).nodeLabel.text) as string;
  }

  private runsOf({ item, caption }: LayoutNode<Geometry>, text: string): Run[] {
    const name = caption ?? item.name;
    if (text === "{name}" && this.isNamePlain) return name ? [{ text: name, style: NO_STYLE }] : [];
    const { sample } = this.style;
    // Few placeholders name a setting, and only those need the item's own label.
    const isSetting = (key: string): boolean =>
      key === "color" || key in sample.properties || key in this.nodes.sample.properties;
    const placeholder = (key: string): unknown =>
      (isSetting(key) ? this.nodeOf(item).nodeLabel : sample).placeholder(key);
    return this.placeholders.fill(text, { datum: item, caption, placeholder });
  }

  /** The element that an item's label inherits from. */
  private nodeOf(item: TreeItem): NodeElement<Geometry> {
    const { handles } = this;
    return this.nodes.isScripted || this.style.isScripted
      ? handles.handleOf(item)
      : handles.make(item);
  }
}

function leastFontOf({ fontSize, minFontSize }: Label): number {
  return Math.min(fontSize, minFontSize || fontSize);
}

function plainLookOf(label: Label): LabelLook | null {
  if (!label.isDrawable) return null;
  const look = labelLookOf(label);
  addCommonAttributes(label, look.attrs);
  return look;
}

function slotsOf<Geometry>(
  { geometry, isOpen }: LayoutNode<Geometry>,
  shape: Shape<Geometry>,
  { face: { fontSize }, rotation, rtl }: Pick<CommonFit, "face" | "rotation" | "rtl">,
): LabelSlot[] {
  return shape.labelSlots(geometry!, { fontSize, rotation, rtl, isOpen });
}
