import type { Color, TreeItem } from "@ramify/core";
import {
  BaseFills,
  coatAttributes,
  dataColorOf,
  FITTED_LABEL,
  Looks,
  paintOver,
  readableOn,
  signed,
  themed,
  type DrawingStage,
} from "@ramify/core/internal";
import type { Arrow } from "../draw/link-course";
import {
  CLUSTER_LABEL,
  haloOn,
  type BubbleLook,
  type GraphStyles,
  type LineLook,
} from "../draw/styles";
import { valueFor } from "../pipeline/options";
import type { ForceKinds } from "./force-type";

const COAT = { fill: "none", fillOpacity: 1, stroke: undefined, strokeWidth: 1, strokeOpacity: 1 };
const LABEL = { ...FITTED_LABEL, interactionsEnabled: true };

/** The styles of a graph that has options in place of templates. */
export function plainStyles(stage: DrawingStage<ForceKinds>): GraphStyles {
  const { canvas, options } = stage;
  const { palette, surface, rtl, forced } = canvas;
  const fills = new BaseFills(palette, surface, (item) => canvas.fillOf(item) ?? dataColorOf(item));
  const label = { ...LABEL, ...(stage.pipeline.hasNegatives && signed.BubbleLabel) };
  const fillOf = (item: TreeItem): Color => (fills.of(item) as Color | undefined) ?? surface;

  const bubbles = new Looks(
    [fillOf, ({ children }) => !children.length],
    (item: TreeItem): BubbleLook => {
      const [fill, isParent] = [fillOf(item), item.children.length > 0];
      const paint = coatAttributes({ ...COAT, fill: `${fill}`, ...forced });
      return {
        group: {
          class: "ramify-node",
          cursor: isParent || options.onClick ? "pointer" : "default",
        },
        bubble: paint,
        ring: isParent ? { fill: "none", stroke: forced?.stroke ?? `${fill}` } : undefined,
        paint,
        ground: paintOver(surface, canvas.screen.solid(fill), 1),
        isOpaque: true,
      };
    },
  );
  const labels = new Looks([(ground?: Color) => ground && readableOn(ground)], (ground) =>
    canvas.labelLook(ground ? label : { ...label, ...haloOn(`${surface}`) }, ground),
  );
  const lines = new Looks([], ([stroke, arrow]: [Color, Arrow]): LineLook => {
    const paint = coatAttributes({ ...COAT, stroke: `${stroke}`, ...themed("ForceDirectedLink") });
    const attrs = { class: "ramify-link", ...paint, "pointer-events": "none" };
    return { mark: { tag: "path", attrs }, arrow, width: 1, zIndex: 0, hasLabel: false };
  });
  return {
    ...{ palette, surface, backdrop: surface, rtl, fills },
    clusterLabel: canvas.labelLook({ ...CLUSTER_LABEL, ...haloOn(`${surface}`) }),
    nodes: {
      areBare: true,
      lookOf: (item) => bubbles.get(item, bubbles.keyOf(item, [])),
      labelOf(item, ground) {
        const runs = canvas.labelRuns(item, label.text);
        return runs.length
          ? { look: labels.get(ground, labels.keyOf(ground, [])), runs }
          : undefined;
      },
      targetOf: (item) => stage.actorOf(item),
    },
    links: {
      lookOf(item) {
        const key: [Color, Arrow] = [fillOf(item.source), valueFor(options.arrow, item) ?? "none"];
        return lines.get(key, key);
      },
      labelOf: () => undefined,
      targetOf: (item) => stage.actorOf(item),
    },
  };
}
