import { BaseFills } from "../../draw/nodes/base-fills";
import type { NodeStyle, OwnNodes, TreeStyles } from "../../draw/nodes/node-style";
import type { LabelText } from "../../draw/labels/label-text";
import type { Styles } from "../../draw/styles";
import type { TreeItem } from "../../model/tree/tree-item";
import type { Values } from "../../style/presets";
import { plainText } from "../../text/markup/markup";
import { Placeholders } from "../../text/markup/placeholders";
import { LabelBullet } from "../elements/bullet";
import type { Label } from "../elements/label";
import { fillOver } from "../sprites/paint-attributes";
import type { Sprite } from "../sprites/sprite";
import { statesNamed } from "../sprites/states";
import { labelTexts } from "../styles/label-texts";
import { differs } from "../styles/template-style";
import type { HierarchySeries } from "./hierarchy-series";
import { LevelStyle } from "./level-style";
import type { NodeElement } from "./node-element";
import { drawLabels } from "./node-labels";
import type { NodePool } from "./node-pool";

type LevelOf = (item: TreeItem) => LevelStyle<object>;

const ORIGIN = { x: 0, y: 0 };

/**
 * What the templates of a chart's levels come to, as the styles that its pipeline draws with. `pools` has the
 * elements of each kind, those of the nodes themselves last. `heated` are the settings that heat rules give.
 */
export function templateStyles(
  base: Styles,
  pools: readonly NodePool[],
  heated: () => readonly string[],
): TreeStyles<object> {
  const { site } = pools[0]!;
  const { options, screen } = site.pipeline;
  const levelsOf = pools.map((pool): LevelOf => {
    const levels: LevelStyle<object>[] = [];
    return (item) =>
      (levels[item.level] ??= new LevelStyle<object>(item, pool.kind.shape, pool, heated()));
  });
  const levelOf = levelsOf.at(-1)!;
  const assigned = (item: TreeItem): ReturnType<LevelStyle<object>["assignedFill"]> =>
    levelOf(item).assignedFill(item);
  const fills = new BaseFills(base.palette, base.surface, assigned, options.shading);
  const styles = new Map(
    pools.map((pool, i) => [pool.kind.name, nodeStyle(pool, levelsOf[i]!, fills)]),
  );
  const fonts: ReturnType<TreeStyles<object>["fontOf"]>[] = [];
  const loose = new Map<Values | undefined, ((item: TreeItem) => LabelText | undefined)[]>();
  let placeholders: Placeholders | undefined;
  return {
    ...base,
    fills,
    ruler: (font) => screen?.ruler(font) ?? (() => 0),
    of: ({ name }) => styles.get(name)!,
    labelsOf: (item) => levelOf(item).labels,
    fontOf: (level) => (fonts[level] ??= fontOf(site.seriesAt(level))),
    looseLabel(item, defaults) {
      const series = site.seriesAt(item.level);
      const make = (each: TreeItem): Label =>
        Object.assign(labelTemplateOf(series).instantiate(), { owner: series, item: each }).preset({
          ...defaults,
        });
      const levels = loose.get(defaults) ?? loose.set(defaults, []).get(defaults)!;
      return (levels[item.level] ??= labelTexts(make))(item);
    },
    textOf(item, template) {
      placeholders ??= new Placeholders(site.seriesAt(0));
      return plainText(
        placeholders.fill(template, { dataItem: item, placeholder: () => undefined }),
      );
    },
    paintOf(name) {
      const line = site.seriesAt(0).baseSprite.partFor(name) as Sprite;
      return line.isDrawable ? line.paintAttributes() : undefined;
    },
    partLabel(name, item) {
      const chart = site.seriesAt(0).baseSprite;
      const model = chart.hasPart(name) && (chart.partFor(name) as Label);
      if (!model || !model.isCustomized) return undefined;
      return labelTexts((each: TreeItem) =>
        Object.assign(model.instantiate(), { owner: chart, item: each }),
      )(item);
    },
    settingOf: (level, key) => site.seriesAt(level).readSetting(key),
  };
}

/** The template of the text that a level's nodes show: that of a `LabelBullet`, or else the built-in one. */
export function labelTemplateOf(series: HierarchySeries): Label {
  const bullets = series.hasPart("bullets") ? series.bullets.allEntries : [];
  return bullets.find((each) => each instanceof LabelBullet)?.label ?? series.labels.template;
}

function fontOf(series: HierarchySeries): ReturnType<TreeStyles<object>["fontOf"]> {
  const label = labelTemplateOf(series);
  const size = label.unadaptedValue("fontSize") as number;
  return {
    size,
    least: (label.unadaptedValue("minFontSize") as number | undefined) || size,
    family: series.baseSprite.fontFamily ?? series.scene?.environment.fontFamily ?? "",
    isShown: !label.unadaptedValue("disabled"),
  };
}

function nodeStyle(pool: NodePool, levelOf: LevelOf, fills: BaseFills): NodeStyle<object> {
  return {
    lookOf: (node, responds, isJoined) =>
      levelOf(node.item).lookOf(node, fills, responds, !!isJoined),
    targetOf: (item, isLabel) => (isLabel ? pool.elementOf(item).nodeLabel : pool.elementOf(item)),
    isRinged: (item) => isRinged(pool.elements.get(item)),
    own: ownNodes(pool, levelOf),
  };
}

/** A hover state of the user's own takes the ring's place. */
function isRinged(element: NodeElement<object> | undefined): boolean {
  if (!element?.isHover || !element.isDrawable) return false;
  return ![element, element.paintSource].some((each) => statesNamed(each, "hover").length);
}

function ownNodes(pool: NodePool, levelOf: LevelOf): OwnNodes<object> {
  const { elements } = pool;
  return {
    has: (item) => elements.size > 0 && elements.has(item),
    differs: (item) => elements.size > 0 && differs(elements.get(item)),
    isChanged: (item) => !!elements.get(item)?.isCustomized,
    mustDraw: (item) => levelOf(item).needsElements,
    draw(item, room) {
      const element = pool.elementOf(item);
      return { mark: element.drawAt(ORIGIN, room), zIndex: element.zIndex };
    },
    drawLabels(item, claimed) {
      const element = pool.elementOf(item);
      return element.isDrawable
        ? drawLabels(element, element.currentPlace!, claimed)
        : { marks: [], claimed };
    },
    paintOf(item) {
      const element = pool.elementOf(item);
      return element.isDrawable ? element.paintSource.paintAttributes() : undefined;
    },
    paintOver(below, item) {
      const { paintSource, opacity } = pool.elementOf(item);
      return fillOver(paintSource, below, opacity);
    },
    outlineOf: ({ item }) => elements.get(item)?.outlinePath,
    moved: (item) => (item ? elements.get(item)?.forgetDrawing() : pool.rejoinLevels()),
  };
}
