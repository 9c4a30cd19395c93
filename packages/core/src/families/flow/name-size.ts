import { NO_BOX, type Size } from "../../base/geometry/box";
import type { Label } from "../../scene/elements/label";
import { LINE_HEIGHT } from "../../text/markup/text-layout";
import { isCutShort } from "../../text/markup/text-mark";
import { fillTemplate } from "../../text/markup/placeholders";
import { differs } from "../../chart/element-layer";
import { fitLabel } from "../../scene/elements/fit-label";
import { ResolvedStyle } from "../../scene/sprites/resolved-style";
import { Sprite } from "../../scene/sprites/sprite";
import { labelLookOf } from "../../scene/elements/label-look";

/** The size of a name in some room. With `joinLines`, it keeps to one line unless it may have more. */
export function nameSize(label: Label, room: Size, lines: number): Size | undefined {
  if (!label.figure.isShown) return undefined;
  return label.joinLines && lines < 2
    ? sizeIn(label, room.width, 1).size
    : label.figure.extent(room);
}

/** What a label makes of a width and a number of lines. */
export function sizeIn(label: Label, width: number, lines: number): { size: Size; isCut: boolean } {
  const mark = label.figure.drawIn([
    { x: 0, y: 0, width, height: lines * label.fontSize * LINE_HEIGHT },
  ]);
  const size = label.figure.lastExtent;
  label.figure.forget();
  return { size, isCut: !mark || isCutShort(mark) };
}

/** Gives the size of a node's name in a width and a number of lines. */
export type NameRuler<Node> = (node: Node, width: number, lines: number) => Size;

/** Measures names from one resolved style. `probe` stands for each node that has no settings of its own. */
export function nameRuler<Node extends Sprite>(
  probe: Node,
  labelOf: (node: Node) => Label,
): NameRuler<Node> {
  const label = labelOf(probe);
  const style = new ResolvedStyle([probe, label], () => label.figure.isShown && labelLookOf(label));
  return (node, width, lines) => {
    if (style.isScripted || differs(node)) return sizeIn(labelOf(node), width, lines).size;
    probe.item = node.item;
    const look = style.look();
    if (!look) return NO_BOX;
    const slot = { x: 0, y: 0, width, height: lines * look.face.fontSize * LINE_HEIGHT };
    return fitLabel(look, fillTemplate(look.text, label), [slot])?.extent ?? NO_BOX;
  };
}
