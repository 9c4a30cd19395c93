import type { Color } from "../../base/color/color";
import { readableOn } from "../../base/color/contrast";
import type { LabelLook } from "../../draw/labels/fit-label";
import {
  commonFitOf,
  leastFontOf,
  type CommonFit,
  type LabelStyle,
} from "../../draw/nodes/label-style";
import { coverOver, type NodeLook } from "../../draw/nodes/node-look";
import type { LayoutNode } from "../../draw/shapes/layout-node";
import type { TreeItem } from "../../model/tree/tree-item";
import type { Run } from "../../text/markup/markup";
import { isPlainField, Placeholders } from "../../text/markup/placeholders";
import { LINE_HEIGHT } from "../../text/markup/text-layout";
import { LabelBullet } from "../elements/bullet";
import type { Label } from "../elements/label";
import { askedRotationOf, fitLookOf } from "../elements/label-look";
import { isNamed } from "../sprites/common-attributes";
import { plainLookOf } from "../styles/label-texts";
import { TemplateStyle } from "../styles/template-style";
import { adaptedKeys, ANY, boundKeys } from "../styles/varying-keys";
import type { NodeElement, NodeHandles } from "./node-element";

/** The smallest font that is worth trying where each node may have its own. */
const SMALLEST_FONT = 4;
const DECIDES_FIT =
  /^(text|.*[fF]ont.*|minCharacters|splitWords|wrap|truncate|hideOversized|rotation)$/;
const NO_STYLE = {};

/** What the template of a level's labels comes to. It is good until a setting changes. */
export class LevelLabels<Geometry> implements LabelStyle<Geometry> {
  readonly leastArea: number;
  readonly isUnconfined: boolean;
  readonly common?: CommonFit;
  private readonly needsSprites: boolean;
  private readonly style: TemplateStyle<TreeItem, Label, LabelLook | null>;
  private readonly placeholders: Placeholders;
  private readonly hasOwnTexts: boolean;
  private readonly isNamePlain: boolean;

  constructor(
    private readonly nodes: TemplateStyle<TreeItem, NodeElement<Geometry>, unknown>,
    private readonly handles: NodeHandles<Geometry>,
  ) {
    const { sample: owner } = nodes;
    const bullets = owner.nodeBullets;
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
    this.needsSprites =
      bullets.length > 0 ||
      style.needsElements ||
      label.isElaborate ||
      isNamed(label) ||
      style.varies(/^(readerTitle|focusable)$/);

    const labels = bullets.length
      ? bullets.map((bullet) => (bullet instanceof LabelBullet ? bullet.label : undefined))
      : [label];
    const sizes = labels.map((each) =>
      !each || each.slotRule
        ? 0
        : varies(each, /^(fontSize|minFontSize|hideOversized)$/)
          ? SMALLEST_FONT
          : leastFontOf(each.fontSize, each.minFontSize),
    );
    this.leastArea = Math.min(...sizes) ** 2 * LINE_HEIGHT;
    this.isUnconfined = labels.every((each) => each?.slotRule);
    if (style.needsElements || label.slotRule) return;
    if (bullets.length || varies(label, DECIDES_FIT) || !label.hideOversized || !label.truncate)
      return;
    const rtl = !!owner.scene?.environment.rtl;
    const fitting = {
      ...fitLookOf(label),
      text: label.text,
      rotation: askedRotationOf(label),
      rtl,
    };
    this.common = commonFitOf(fitting, this.isNamePlain);
  }

  /** The node that fills the view may have a label of its own kind. */
  isPlain({ depth }: LayoutNode<Geometry>): boolean {
    return depth > 0 && !this.needsSprites;
  }

  lookOf(
    { item }: LayoutNode<Geometry>,
    look: NodeLook<Geometry>,
    beneath: Color,
  ): LabelLook | null {
    // An adapter of the text may write to its label, so it runs first.
    const text = this.hasOwnTexts ? this.textOf(item) : undefined;
    const own = look.base
      ? this.style.look(item, look.base, readableOn(coverOver(beneath, look)))
      : this.style.look(item, look, beneath);
    return own && text !== undefined ? { ...own, text } : own;
  }

  private textOf(item: TreeItem): string {
    const { style } = this;
    if (style.isScripted) return this.handles.handleOf(item).nodeLabel.text;
    // A row with no text of its own has what the template gives to any.
    return (style.sample.assignedValue("text", item) ?? this.nodeOf(item).nodeLabel.text) as string;
  }

  runsOf({ item, caption }: LayoutNode<Geometry>, text: string): Run[] {
    const name = caption ?? item.name;
    if (text === "{name}" && this.isNamePlain) return name ? [{ text: name, style: NO_STYLE }] : [];
    const { sample } = this.style;
    // Few placeholders name a setting, and only those need the item's own label.
    const isSetting = (key: string): boolean =>
      key === "color" || key in sample.properties || key in this.nodes.sample.properties;
    const placeholder = (key: string): unknown =>
      (isSetting(key) ? this.nodeOf(item).nodeLabel : sample).placeholder(key);
    return this.placeholders.fill(text, { dataItem: item, caption, placeholder });
  }

  /** The element that an item's label inherits from. */
  private nodeOf(item: TreeItem): NodeElement<Geometry> {
    const { handles } = this;
    return this.nodes.isScripted || this.style.isScripted
      ? handles.handleOf(item)
      : handles.make(item);
  }
}
