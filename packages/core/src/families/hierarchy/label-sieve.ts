import { LabelBullet } from "../../scene/elements/bullet";
import type { Label } from "../../scene/elements/label";
import { varies } from "../../scene/sprites/variation";
import { LINE_HEIGHT } from "../../text/markup/text-layout";
import type { LayoutNode } from "./layout-node";
import type { NodeElement } from "./node-element";
import type { Shape } from "./shape";

/** The smallest font that is worth trying where each node may have its own. */
const SMALLEST_FONT = 4;
const DECIDES_FIT = /^(text|font.*|wrap|truncate|hideOversized|rotation)$/;

/**
 * Tells which of a level's nodes may have room for a label, without making a sprite for each. It
 * may let through one whose label is then hidden, but never holds back one that would show.
 */
export class LabelSieve {
  private readonly leastArea: number;
  /** Set where the level's one label is fitted alike on every node. */
  private readonly uniform?: {
    fontSize: number;
    rotation?: number;
    rtl: boolean;
    leastWidth(): number;
  };

  constructor(
    /** An element that stands in for any node of the level. */
    private readonly probe: NodeElement,
  ) {
    const bullets = probe.nodeBullets;
    const labels = bullets.length
      ? bullets.map((bullet) => (bullet instanceof LabelBullet ? bullet.label : undefined))
      : [probe.nodeLabel];
    const differs = (label: Label, keys: RegExp): boolean =>
      /font-size/.test(label.unadapted("text") as string) ||
      [label, probe].some((each) => varies(each, (key) => keys.test(key)));
    const sizes = labels.map((label) =>
      !label ? 0 : differs(label, /^(fontSize|hideOversized)$/) ? SMALLEST_FONT : label.fontSize,
    );
    this.leastArea = Math.min(...sizes) ** 2 * LINE_HEIGHT;

    const label = labels[0]!;
    if (bullets.length || differs(label, DECIDES_FIT) || !label.hideOversized || !label.truncate)
      return;
    const rotation = label.specified("rotation") === undefined ? undefined : label.rotation;
    this.uniform = {
      fontSize: label.fontSize,
      rotation,
      rtl: !!probe.scene?.environment.rtl,
      leastWidth: label.leastWidthGauge(),
    };
  }

  /** `isPlain` says that the node has no element, which could have settings of its own. */
  passes<Geometry>(
    node: LayoutNode<Geometry>,
    shape: Shape<Geometry>,
    area: number,
    isPlain: boolean,
  ): boolean {
    const { uniform } = this;
    const geometry = node.geometry!;
    if ((shape.labelArea?.(geometry) ?? area) < this.leastArea) return false;
    if (!uniform || !isPlain) return true;
    const { fontSize, rotation, rtl } = uniform;
    let widest = 0;
    for (const slot of shape.labelSlots(geometry, {
      fontSize,
      rotation,
      rtl,
      isOpen: node.isOpen,
    })) {
      if (slot.height >= fontSize * LINE_HEIGHT - 0.01) widest = Math.max(widest, slot.width);
    }
    this.probe.item = node.item;
    return widest > 0 && widest + 0.01 >= uniform.leastWidth();
  }
}
