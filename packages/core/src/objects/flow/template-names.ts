import type { FlowStyles, Name } from "../../draw/flow/flow-style";
import { drawLabel } from "../../draw/labels/label-text";
import type { FlowNode } from "../../model/flow/flow-items";
import { PlainMark } from "../../output/marks/mark";
import { Placeholders } from "../../text/markup/placeholders";
import { labelLookOf } from "../elements/label-look";
import { isNamed } from "../sprites/common-attributes";
import { plainLookOf } from "../styles/label-texts";
import { differs, type TemplateStyle } from "../styles/template-style";
import { adaptedKeys, boundKeys } from "../styles/varying-keys";
import { drawContent } from "./content";
import type { FlowElements } from "./flow-elements";
import type { FlowNodeElement } from "./flow-node-element";

type NodeStyle = TemplateStyle<FlowNode, FlowNodeElement, unknown>;
type NameOf = (node: FlowNode) => Name | undefined;

/** The settings of a node that reach its name. */
const PASSED_ON = /^(font|textDecoration|surfaceColor|visible|disabled)/;

/** The names of a flow's nodes. Where nothing but their words sets them apart, they share one look. */
export function templateNames(
  elements: FlowElements,
  styleOf: (node: FlowNode) => NodeStyle,
): FlowStyles["nameOf"] {
  let shared: NameOf | false | undefined;
  return (node, isOnNode = false) => {
    shared ??= areAlike(styleOf(node)) && sharedNames(styleOf(node).sample, elements);
    if (shared && !isOnNode && !differs(elements.peek(node))) return shared(node);
    return ownName(elements.of(node), isOnNode);
  };
}

function areAlike(nodes: NodeStyle): boolean {
  const { nameParts, nameContent, isElaborate } = nodes.sample;
  const isSpecial = (part: (typeof nameParts)[number]): boolean =>
    adaptedKeys(part).length + boundKeys(part).length > 0 || part.isElaborate || isNamed(part);
  return !(
    nodes.varies(PASSED_ON) ||
    isElaborate ||
    nameContent.length ||
    nameParts.some(isSpecial)
  );
}

function sharedNames(sample: FlowNodeElement, elements: FlowElements): NameOf {
  const { nameText: label, nameSettings: settings } = sample;
  const look = settings && plainLookOf(label);
  const placeholders = new Placeholders(label);
  const placeholder = (key: string): unknown => label.placeholder(key);
  return (node) => {
    if (!look) return undefined;
    const text = { look, runs: placeholders.fill(look.text, { dataItem: node, placeholder }) };
    return {
      ...text,
      ...settings,
      draw(slot) {
        const fitted = drawLabel(text, [slot]);
        if (!fitted) return undefined;
        elements.peek(node)?.nameText.takePlace(fitted);
        return { ...fitted, mark: new PlainMark(fitted.mark, () => elements.of(node).nameText) };
      },
    };
  };
}

function ownName(node: FlowNodeElement, isOnNode: boolean): Name | undefined {
  node.holdsName = isOnNode;
  const { nameText: label, nameSettings: settings } = node;
  if (!settings) return undefined;
  return {
    ...{ look: labelLookOf(label), runs: label.textRuns(), ...settings },
    draw(slot) {
      const mark = label.drawIn([slot]);
      return mark && { mark, placement: label.lastPlacement, extent: label.lastExtent };
    },
    content: (box) =>
      drawContent(node.nameContent, box, () => ({
        x: box.x + box.width / 2,
        y: box.y + box.height / 2,
      })),
  };
}
