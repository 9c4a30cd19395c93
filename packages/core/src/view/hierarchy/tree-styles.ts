import type { Color } from "../../base/color/color";
import { readableOn } from "../../base/color/contrast";
import type { LabelLook } from "../../draw/labels/fit-label";
import { BaseFills } from "../../draw/nodes/base-fills";
import { commonFitOf, leastFontOf, type LabelStyle } from "../../draw/nodes/label-style";
import { coverOver, joinable, tinted, type NodeLook } from "../../draw/nodes/node-look";
import type { NodeKind, NodeStyle, TreeStyles } from "../../draw/nodes/node-style";
import type { LayoutNode } from "../../draw/shapes/layout-node";
import { dataColorOf } from "../../model/rows/data-item";
import type { ShapeKinds, TreeKinds } from "../../pipeline/hierarchy/shape-type";
import { Looks } from "../../style/looks";
import { coatAttributes, type Coat } from "../../style/paint";
import { FITTED_LABEL, type Values } from "../../style/presets";
import { LINE_HEIGHT } from "../../text/markup/text-layout";
import type { Canvas } from "../canvas";
import type { Stage } from "../drawing";

/** What one hierarchy chart's function draws in its own way. */
export interface TreeLooks<S extends ShapeKinds> {
  /** The settings of its labels, over those of any that is fitted to a shape. */
  label: Values;
  /** Those of the node that fills the view, where they are others. */
  currentLabel?: Values;
  /** What writes a node's outline in the shape's place, for options such as round corners. */
  outlineOf?(options: S["options"]): ((geometry: S["geometry"]) => string) | undefined;
}

/** The styles of a hierarchy that has options in place of templates. */
export function treeStyles<S extends ShapeKinds>(
  stage: Stage<TreeKinds<S>>,
  looks: TreeLooks<S>,
): TreeStyles<S["geometry"]> {
  const { canvas, options } = stage;
  const { palette, surface, screen } = canvas;
  const fills = new BaseFills(
    palette,
    surface,
    (item) => canvas.fillOf(item) ?? dataColorOf(item),
    options.shading,
  );
  const settings = { ...FITTED_LABEL, ...looks.label };
  const [usual, labels] = [canvas.labelLook(settings), labelStyle(stage, settings, looks)];
  const size = usual.face.fontSize;
  const font = {
    size,
    least: leastFontOf(size, usual.minFontSize),
    family: screen.environment.fontFamily,
    isShown: options.label !== false,
  };
  let nodes: NodeStyle<S["geometry"]> | undefined;
  const loose = new Map<Values | undefined, LabelLook>([[undefined, usual]]);
  return {
    ...{ palette, surface, backdrop: surface, rtl: canvas.rtl, fills, ruler: screen.ruler },
    of: (kind) => (nodes ??= nodeStyle(stage, kind, fills, looks.outlineOf?.(options))),
    labelsOf: () => labels,
    fontOf: () => font,
    looseLabel(item, defaults) {
      if (!loose.has(defaults)) loose.set(defaults, canvas.labelLook({ ...defaults, ...settings }));
      const runs = canvas.labelRuns(item, usual.text, stage.pipeline.captionOf(item));
      return runs.length ? { look: loose.get(defaults)!, runs } : undefined;
    },
  };
}

function nodeStyle<S extends ShapeKinds>(
  stage: Stage<TreeKinds<S>>,
  { shape }: NodeKind<S["geometry"]>,
  fills: BaseFills,
  ownOutline: ((geometry: S["geometry"]) => string) | undefined,
): NodeStyle<S["geometry"]> {
  const { canvas, options } = stage;
  type Key = [ofShape: Values | undefined, isPointer: boolean, fill: Color];
  const baseOf = ([ofShape, isPointer]: Key): NodeLook<S["geometry"]> => {
    const coat = { ...coatOf(canvas), ...ofShape, ...canvas.forced };
    const paint = coatAttributes(coat);
    const look = {
      isShown: true,
      paint,
      outline: ownOutline ?? ((geometry: S["geometry"]) => shape.outline(geometry)),
      alone: { class: "ramify-node", ...paint, cursor: isPointer ? "pointer" : undefined },
      cover: { fill: canvas.surface, opacity: coat.fillOpacity },
    };
    return joinable(look, shape, { class: "ramify-nodes" }, ownOutline && "own");
  };
  const bases = new Looks([], baseOf);
  const tints = new Looks([], (key: Key) => {
    const look = tinted(bases.get(key, key.slice(0, 2)), key[2]);
    look.cover!.fill = canvas.screen.solid(key[2]);
    return look;
  });
  return {
    lookOf(node, responds, isJoined) {
      const ofShape = shape.look?.(node);
      // Only the root of a view whose branches all have their own colours has none.
      const fill = fills.of(node.item, isJoined && ofShape?.strokeWidth === 0) ?? canvas.surface;
      const key: Key = [ofShape, !!(responds || options.onClick), fill as Color];
      return tints.get(key, key);
    },
    targetOf: (item) => stage.actorOf(item),
    isRinged: (item) => stage.actorOf(item).isHover,
  };
}

/** A node is set off from its neighbours by a hairline in the page's colour. */
function coatOf({ surface }: Canvas): Coat {
  return { fill: "none", fillOpacity: 1, stroke: `${surface}`, strokeWidth: 1, strokeOpacity: 1 };
}

function labelStyle<S extends ShapeKinds>(
  { canvas, options }: Stage<TreeKinds<S>>,
  settings: Values,
  { currentLabel }: TreeLooks<S>,
): LabelStyle<S["geometry"]> {
  const usual = canvas.labelLook(settings);
  const { label } = options;
  const isCurrent = (node: LayoutNode<unknown>): boolean => !node.depth && !!currentLabel;
  const looks = new Looks([], ([node, ground]: [LayoutNode<unknown>, Color]) =>
    canvas.labelLook(isCurrent(node) ? { ...FITTED_LABEL, ...currentLabel } : settings, ground),
  );
  const text = typeof label === "string" ? label : usual.text;
  const least = leastFontOf(usual.face.fontSize, usual.minFontSize);
  return {
    leastArea: label === false ? Infinity : least ** 2 * LINE_HEIGHT,
    common: commonFitOf({ ...usual, text }, typeof label !== "function"),
    isPlain: () => true,
    lookOf(node, look, beneath) {
      const ground = coverOver(beneath, look);
      return looks.get([node, ground], [isCurrent(node), readableOn(ground)]);
    },
    runsOf: ({ item, caption }, template) => canvas.labelRuns(item, template, caption),
  };
}
