import { cached } from "../../base/cached";
import { IDENTITY } from "../../base/geometry/transform";
import type { FlowNodeLook, FlowStyles, LinkLook } from "../../draw/flow/flow-style";
import type { FlowItem } from "../../draw/flow/placed-flow";
import type { Styles } from "../../draw/styles";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import { dataColorOf } from "../../model/rows/data-item";
import { colorOfPaint, paintAttribute, type Ink } from "../../style/paint";
import { escapeMarkup } from "../../text/markup/markup";
import type { Label } from "../elements/label";
import { defaultValue } from "../entity/lookup";
import { atRest } from "../legend/at-rest";
import { solidColor } from "../sprites/paint-attributes";
import type { Sprite } from "../sprites/sprite";
import { siblingValue } from "../sprites/sprite-values";
import { labelTexts, textOfLabel } from "../styles/label-texts";
import { differs, TemplateStyle } from "../styles/template-style";
import { adaptedKeys } from "../styles/varying-keys";
import type { FlowElements, FlowSite } from "./flow-elements";
import type { FlowLinkElement } from "./flow-link-element";
import type { FlowNodeElement } from "./flow-node-element";
import { templateNames } from "./template-names";

/** A chart of nodes and links, as far as its styles go. */
export interface StyledFlow extends FlowSite, Sprite {
  readonly heatedKeys: readonly string[];
  readonly linkLabel: Label;
}

/** Any setting but those that only paint a shape. */
const SHAPING = /^(?!fill|stroke|opacity|font|className|cursor)/;

/** What the templates of a flow come to, as the styles that its pipeline draws with. */
export function templateStyles(
  base: Styles,
  chart: StyledFlow,
  elements: FlowElements,
): FlowStyles {
  const [nodes, links] = [nodeStyles(base, chart, elements), linkStyles(chart, elements)];
  const instanceOf = (template: Label, own: object): Label =>
    Object.assign(template.instantiate(), { owner: template.owner }, own);
  const { linkLabels } = chart.pipeline.options;
  /** An element that no longer draws itself lies where the layout has put it. */
  const noted = <Look extends { alone: unknown }>(item: FlowItem, look: Look): Look => {
    const element = look.alone && elements.peek(item);
    if (element) (element as Sprite).lastPlacement = IDENTITY;
    return look;
  };
  return {
    ...base,
    colorOf: (item) =>
      item instanceof FlowNode
        ? nodes.colorOf(item)
        : colorOfPaint(elements.of(item).unadaptedValue("fill") as Ink),
    fillOf: nodes.fillOf,
    nodeForm: nodes.formOf,
    linkForm: links.formOf,
    nodeLook: (node) => noted(node, nodes.lookOf(node)),
    linkLook: (link) => noted(link, links.lookOf(link)),
    differs: (link) => differs(elements.peek(link)),
    nameOf: templateNames(elements, nodes.styleOf),
    linkLabels: linkLabels
      ? {
          fontSize: chart.linkLabel.fontSize,
          of: labelTexts((item) => instanceOf(chart.linkLabel, { item })),
        }
      : undefined,
    titleOf: cached((text: string) =>
      textOfLabel(instanceOf(chart.partFor("columnTitle") as Label, { text: escapeMarkup(text) })),
    ),
    targetOf: (item) => (item ? elements.of(item) : chart.plotArea),
    own: elements,
  };
}

/** Nodes mostly differ by their fill alone, which is therefore laid over a shared look. */
function nodeStyles(base: Styles, chart: StyledFlow, elements: FlowElements) {
  const resolve = (node: FlowNode) => {
    const style = new TemplateStyle<FlowNode, FlowNodeElement, FlowNodeLook>(elements.make(node), {
      make: (item) => elements.make(item),
      handleOf: (item) => elements.of(item),
      partsOf: (element) => [element],
      lookOf: (element) => element.nodeLook,
      heated: chart.heatedKeys,
      apart: "fill",
    });
    const { sample } = style;
    return {
      style,
      sample,
      form: style.varies(SHAPING) ? undefined : sample.nodeForm,
      themed: defaultValue(sample, "fill"),
      isFillAdapted: adaptedKeys(sample).includes("fill"),
      hasTexture: !!sample.fillPatterns,
    };
  };
  let resolved: ReturnType<typeof resolve> | undefined;
  const template = (node: FlowNode): ReturnType<typeof resolve> => (resolved ??= resolve(node));
  const assigned = (node: FlowNode): Ink | undefined =>
    template(node).sample.assignedValue("fill", node) as Ink | undefined;
  const automatic = (node: FlowNode) => chart.pipeline.view.automaticColor(node, base);
  const isOwn = (node: FlowNode): boolean => differs(elements.peek(node));

  const fillOf = (node: FlowNode): Ink | undefined => {
    const { isFillAdapted, sample, themed } = template(node);
    if (!isFillAdapted && !isOwn(node))
      return (
        assigned(node) ??
        (siblingValue(sample, "fill", themed, node) as Ink | undefined) ??
        automatic(node)
      );
    const element = elements.of(node);
    return atRest([element], () => element.fill);
  };
  return {
    fillOf,
    styleOf: (node: FlowNode) => template(node).style,
    colorOf: (node: FlowNode) => colorOfPaint(assigned(node)) ?? automatic(node),
    formOf: (node: FlowNode) => (!isOwn(node) && template(node).form) || elements.of(node).nodeForm,
    lookOf(node: FlowNode): FlowNodeLook {
      const { style, sample, hasTexture } = template(node);
      // An adapter of the fill may write to its target, so it runs first.
      const ink = isOwn(node) ? undefined : fillOf(node);
      if (!ink || isOwn(node)) return elements.of(node).nodeLook;
      if (hasTexture) return style.look(node, node.hidden, ink);
      const look = style.look(node, node.hidden);
      if (!look.alone) return elements.of(node).nodeLook;
      const [fill, color] = [paintAttribute(ink), colorOfPaint(ink)];
      const cover = color && look.cover && { ...look.cover, fill: solidColor(sample, color) };
      return { ...look, paint: { ...look.paint, fill }, alone: { ...look.alone, fill }, cover };
    },
  };
}

function linkStyles(chart: StyledFlow, elements: FlowElements) {
  let style: TemplateStyle<FlowLink, FlowLinkElement, LinkLook> | undefined;
  /** The look of every link that has no colour of its own, where nothing else sets links apart. */
  let common: LinkLook | undefined;
  let passing: FlowLinkElement | undefined;
  /** In a crowd, an element that only adapters have seen lasts until the next link's turn. */
  const handleOf = (link: FlowLink): FlowLinkElement => {
    const { model, options } = chart.pipeline;
    if (model.links.length <= options.maxElements) return elements.of(link);
    return (
      elements.peek(link) ?? (passing = passing?.item === link ? passing : elements.make(link))
    );
  };
  const styleOf = (link: FlowLink): NonNullable<typeof style> =>
    (style ??= new TemplateStyle(elements.make(link), {
      make: (item) => elements.make(item),
      handleOf,
      partsOf: (element) => [element, element.middleLine],
      lookOf: (element) => element.linkLook,
    }));
  return {
    formOf: (link: FlowLink): object =>
      (differs(elements.peek(link)) || styleOf(link).varies(SHAPING)
        ? handleOf(link)
        : styleOf(link).sample
      ).linkForm,
    lookOf(link: FlowLink): LinkLook {
      const element = elements.peek(link);
      if (differs(element)) return element!.linkLook;
      const [all, color] = [styleOf(link), dataColorOf(link)];
      return all.isUniform && !color ? (common ??= all.look(link, color)) : all.look(link, color);
    },
  };
}
