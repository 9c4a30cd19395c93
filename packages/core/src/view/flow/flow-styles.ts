import type { Color } from "../../base/color/color";
import {
  TOGGLED_OFF,
  type FlowNodeLook,
  type FlowStyles,
  type LinkLook,
} from "../../draw/flow/flow-style";
import { raised, startInk, type ColorMode } from "../../draw/flow/link-paint";
import type { Forms } from "../../draw/flow/placed-flow";
import { drawLabel } from "../../draw/labels/label-text";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import { dataColorOf } from "../../model/rows/data-item";
import { PlainMark } from "../../output/marks/mark";
import type { FlowKinds } from "../../pipeline/flow/flow-type";
import { Looks } from "../../style/looks";
import { coatAttributes, colorOfPaint, type Coat } from "../../style/paint";
import { LINK_LABEL, type Values } from "../../style/presets";
import { runsOfText } from "../canvas";
import type { Stage } from "../drawing";

/** What one flow's function draws in its own way. */
export interface FlowLooks<F extends Forms> {
  node(node: FlowNode): F["node"];
  link: F["link"];
  name: F["name"];
  /** The settings of its names, and of the titles of its columns. A name with a stroke has a halo. */
  label: Values;
  title?: Values;
}

/** The options of a flow's function that say how its links look. */
export interface LinkOptions {
  colorMode: ColorMode | undefined;
  linkOpacity: number;
}

const UNSTROKED = { stroke: undefined, strokeWidth: 1, strokeOpacity: 1 };
const INERT = { interactionsEnabled: false };

/** The styles of a flow that has options in place of templates. */
export function flowStyles<F extends Forms>(
  stage: Stage<FlowKinds<F>>,
  { colorMode, linkOpacity }: LinkOptions,
  looks: FlowLooks<F>,
): FlowStyles<F> {
  const { canvas, options, pipeline } = stage;
  const { palette, surface, rtl } = canvas;
  const painted = (fill: Color | undefined, fillOpacity: number): Coat => ({
    ...{ fill: fill?.toString(), fillOpacity, ...UNSTROKED },
    ...canvas.forced,
  });
  const fillOf = (node: FlowNode): Color =>
    canvas.fillOf(node) ?? dataColorOf(node) ?? pipeline.view.automaticColor(node, canvas);

  const nodeLooks = new Looks([], (node: FlowNode): FlowNodeLook => {
    const [fill, opacity] = [fillOf(node), node.hidden ? TOGGLED_OFF : 1];
    const paint = coatAttributes(painted(fill, 1));
    const cursor = "pointer";
    return {
      ...{ isShown: true, paint, opacity, cursor },
      alone: { class: "ramify-node", ...paint, opacity: opacity < 1 ? opacity : undefined, cursor },
      cover: { fill: canvas.screen.solid(fill), opacity },
    };
  });

  const isPointed = (link: FlowLink): boolean => link === pipeline.highlighted;
  const linkLooks = new Looks([], (link: FlowLink): LinkLook<F["link"]> => {
    const [fill, isRaised] = [dataColorOf(link), isPointed(link)];
    const fillOpacity = isRaised ? raised(linkOpacity) : linkOpacity;
    const paint = coatAttributes(painted(fill, fillOpacity));
    return {
      mode: colorMode ?? (fill ? "solid" : "fromNode"),
      ...{ fill, fillOpacity, form: looks.link, isLive: true, isRaised, hasContent: false },
      shared: paint.stroke ? undefined : { class: "ramify-links" },
      alone: { class: "ramify-link", ...paint, cursor: options.onClick ? "pointer" : undefined },
    };
  });
  const linkLook = (link: FlowLink): LinkLook<F["link"]> =>
    linkLooks.get(link, [dataColorOf(link), isPointed(link)]);

  const halo = looks.label.strokeWidth ? `${surface}` : undefined;
  const look = canvas.labelLook({ ...looks.label, stroke: halo });
  const linkLabel = canvas.labelLook({ ...LINK_LABEL, ...INERT });
  const title = canvas.labelLook({ ...looks.title, ...INERT });
  return {
    ...{ palette, surface, backdrop: surface, rtl, fillOf, linkLook },
    colorOf: (item) =>
      item instanceof FlowNode
        ? fillOf(item)
        : colorOfPaint(startInk(item, linkLook(item), fillOf)),
    nodeForm: looks.node,
    linkForm: () => looks.link,
    nodeLook: (node) => nodeLooks.get(node, [fillOf(node), node.hidden]),
    differs: isPointed,
    nameOf(node) {
      const text = { look, runs: canvas.labelRuns(node, look.text) };
      return {
        ...{ ...text, form: looks.name, opacity: 1, isInsistent: false },
        draw(slot) {
          const fitted = drawLabel(text, [slot]);
          if (fitted) fitted.mark = new PlainMark(fitted.mark, () => stage.actorOf(node));
          return fitted;
        },
      };
    },
    linkLabels: options.linkLabels
      ? {
          fontSize: linkLabel.face.fontSize,
          of: (link) => ({
            look: linkLabel,
            runs: canvas.words.fill(linkLabel.text, link, "short"),
          }),
        }
      : undefined,
    titleOf: (text) => ({ look: title, runs: runsOfText(text) }),
    targetOf: (item) => (item ? stage.actorOf(item) : stage.plot),
  };
}
