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
import { plainText } from "../../text/markup/markup";
import { LINE_HEIGHT } from "../../text/markup/text-layout";
import type { Canvas } from "../canvas";
import type { Stage } from "../drawing";

/** A kind of shape that is not simply filled with its node's colour. */
export interface ShapeLook<Geometry> {
  className: string;
  /** Whether it lets the pointer through. */
  isInert?: boolean;
  inksOf(geometry: Geometry, color: Color, surface: Color): { fill?: Color; stroke: Color };
}

/** What one hierarchy chart's function draws in its own way. */
export interface TreeLooks<S extends ShapeKinds> {
  /** The settings of its labels, over those of any that is fitted to a shape. */
  label: Values;
  /** Those of the node that fills the view, where they are others. */
  currentLabel?: Values;
  /** What writes a node's outline in the shape's place, for options such as round corners. */
  outlineOf?(options: S["options"]): ((geometry: S["geometry"]) => string) | undefined;
  /** By the name of their kind. */
  shapes?: Readonly<Record<string, ShapeLook<S["geometry"]>>>;
  /** The colour around the letters of a label that lies beside its shape, and not on it. */
  haloOf?(geometry: S["geometry"], surface: Color): Color | undefined;
  /** The outlines of further lines, by name. */
  linesOf?(surface: Color): Readonly<Record<string, Partial<Coat>>>;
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
  const kinds: Record<string, NodeStyle<S["geometry"]>> = {};
  const loose = new Map<Values | undefined, LabelLook>([[undefined, usual]]);
  return {
    ...{ palette, surface, backdrop: surface, rtl: canvas.rtl, fills, ruler: screen.ruler },
    of: (kind) => (kinds[kind.name] ??= nodeStyle(stage, kind, fills, looks)),
    paintOf: (name) => coatAttributes({ ...coatOf(canvas), ...looks.linesOf?.(surface)[name] }),
    textOf: (item, template) => plainText(canvas.words.fill(template, item, "short")),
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
  { shape, name }: NodeKind<S["geometry"]>,
  fills: BaseFills,
  looks: TreeLooks<S>,
): NodeStyle<S["geometry"]> {
  const { canvas, options } = stage;
  const [ownOutline, own] = [looks.outlineOf?.(options), looks.shapes?.[name]];
  const className = own?.className ?? "ramify-node";
  const inert = own?.isInert && { "pointer-events": "none" };
  type Key = [ofShape: Values | undefined, isPointer: boolean, stroke: Color, fill?: Color];
  const baseOf = ([ofShape, isPointer, stroke]: Key): NodeLook<S["geometry"]> => {
    const coat = { ...coatOf(canvas), stroke: `${stroke}`, ...ofShape, ...canvas.forced };
    const paint = coatAttributes(coat);
    const look = {
      isShown: true,
      paint,
      outline: ownOutline ?? ((geometry: S["geometry"]) => shape.outline(geometry)),
      alone: { class: className, ...paint, cursor: isPointer ? "pointer" : undefined, ...inert },
      cover: { fill: canvas.surface, opacity: coat.fillOpacity },
    };
    return joinable(look, shape, { class: `${className}s`, ...inert }, ownOutline && "own");
  };
  const bases = new Looks([], baseOf);
  const tints = new Looks([], (key: Key) => {
    const [base, fill] = [bases.get(key, key.slice(0, 3)), key[3]];
    if (!fill) return base;
    const look = tinted(base, fill);
    look.cover!.fill = canvas.screen.solid(fill);
    return look;
  });
  return {
    lookOf(node, responds, isJoined) {
      const { surface } = canvas;
      const ofShape = shape.look?.(node);
      // Only the root of a view whose branches all have their own colours has none.
      const color = (fills.of(node.item, isJoined && ofShape?.strokeWidth === 0) ??
        surface) as Color;
      const inks = own?.inksOf(node.geometry!, color, surface);
      const isPointer = !!(responds || options.onClick);
      const key: Key = [ofShape, isPointer, inks?.stroke ?? surface, inks ? inks.fill : color];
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
  { currentLabel, haloOf }: TreeLooks<S>,
): LabelStyle<S["geometry"]> {
  const usual = canvas.labelLook(settings);
  const { label } = options;
  const isCurrent = (node: LayoutNode<unknown>): boolean => !node.depth && !!currentLabel;
  const looks = new Looks([], ([node, ground, halo]: [LayoutNode<unknown>, Color, Color?]) => {
    const own = isCurrent(node) ? { ...FITTED_LABEL, ...currentLabel } : settings;
    return canvas.labelLook(halo ? { ...own, stroke: `${halo}` } : own, ground);
  });
  const text = typeof label === "string" ? label : usual.text;
  const least = leastFontOf(usual.face.fontSize, usual.minFontSize);
  return {
    leastArea: label === false ? Infinity : least ** 2 * LINE_HEIGHT,
    common: commonFitOf({ ...usual, text }, typeof label !== "function"),
    isPlain: () => true,
    lookOf(node, look, beneath) {
      const halo = haloOf?.(node.geometry!, canvas.surface);
      const ground = halo ?? coverOver(beneath, look);
      return looks.get([node, ground, halo], [isCurrent(node), readableOn(ground), !halo]);
    },
    runsOf: ({ item, caption }, template) => canvas.labelRuns(item, template, caption),
  };
}
