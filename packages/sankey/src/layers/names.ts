import type { FlowNode, Size } from "@ramify/core";
import {
  centerOf,
  labelInLines,
  LINE_HEIGHT,
  nameGroup,
  nameSize,
  readableOn,
  sameSize,
  toPixels,
  type DrawnName,
  type FlowNodeLook,
  type FlowStyles,
  type Mark,
  type Name,
  type NameLayer,
} from "@ramify/core/internal";
import type { Bar } from "../layout/layout";
import { placeLabels, type LabelPlace, type LabelRequest } from "../layout/place-labels";
import type { SankeySettings } from "../options";
import type { PlacedSankey, SankeyForms } from "../placed-sankey";
import { Pen } from "../shapes/pen";
import { drawTitles, titlesOf } from "./margins";

/** Pixels between a bar and its label. */
const GAP = 5;
/** A label that would be cut shorter than this is hidden. */
const SHORTEST = 28;
/** In a vertical diagram, a name may be this wide even if its node is narrower. */
const WIDEST = 120;
/** Fewer pixels than any legible label takes of its column. */
const LEAST_PITCH = 6;

/** Wrapping a name moves its neighbours, which may then have to wrap too. */
const [MOST_LINES, WRAP_ROUNDS] = [3, 3];

interface Entry {
  node: FlowNode;
  name: Name<SankeyForms["name"]>;
  /** The text's own size, before it is turned. */
  size: Size;
  request: LabelRequest;
  place?: LabelPlace | undefined;
  isTurned?: boolean;
  /** Whether the text lies wholly on the bar. */
  isOnBar: boolean;
}

/** Places and draws the names of the nodes of one layout, in one style. */
export class BarNames implements NameLayer {
  named: FlowNode[] = [];
  private entries = new Map<FlowNode, Entry>();
  private readonly candidates: Set<FlowNode>;

  constructor(
    private readonly placed: PlacedSankey,
    private readonly styles: FlowStyles<SankeyForms>,
    private readonly options: SankeySettings,
  ) {
    const { nodes, graph, size } = placed;
    // No column can show more labels than this, so those of its smaller nodes are never measured.
    const left = graph.columns.map(() => size.height / LEAST_PITCH);
    const length = (node: FlowNode): number => this.barOf(node).y1 - this.barOf(node).y0;
    const largestFirst = nodes.toSorted((a, b) => length(b) - length(a));
    const kept = new Set(largestFirst.filter((node) => left[this.barOf(node).column]!-- > 0));
    this.candidates = new Set(nodes.filter((node) => kept.has(node)));
    this.arrange();
  }

  refresh(node: FlowNode): boolean {
    if (!this.candidates.has(node)) return false;
    const [old, now] = [this.entries.get(node), this.measure(node)];
    const stays = old && now && sameSize(old.size, now.size) && old.request.x === now.request.x;
    if (stays) Object.assign(old, { name: now.name, isOnBar: now.isOnBar });
    else if (old || now) this.arrange();
    return !stays;
  }

  draw(node: FlowNode, look: FlowNodeLook): DrawnName | undefined {
    const { placed, styles } = this;
    const { frame } = placed;
    const entry = this.entries.get(node)!;
    const { size, request } = entry;
    const { length, displaced, ...place } = entry.place!;
    const name = entry.isOnBar ? styles.nameOf(node, true)! : entry.name;
    const { bar, direction, breadth } = request;
    const now = placed.current.bars[node.index]!;
    const middle = (now.y0 + now.y1) / 2;
    const x = place.x + now.x0 - bar.x0;
    const y = place.y + middle - (bar.y0 + bar.y1) / 2;
    const box = placed.boxOf({
      x0: x,
      x1: x + direction * length,
      y0: y - breadth / 2,
      y1: y + breadth / 2,
    });

    const center = centerOf(box);
    const leftwards = direction < 0 === (frame.mirror === undefined);
    const fitted = name.draw({
      x: center.x + name.form.shift.x + name.look.dx,
      y: center.y + name.form.shift.y + name.look.dy,
      width: length < request.length ? length : Math.max(size.width, GAP),
      height: size.height,
      rotation: entry.isTurned ? -90 : name.look.rotation,
      align: frame.vertical ? "middle" : leftwards ? "end" : "start",
    });
    if (!displaced) return nameGroup(name, look, fitted, false, box);
    const pen = new Pen(frame);
    pen.moveTo(direction > 0 ? now.x1 : now.x0, middle);
    pen.lineTo(x - direction * 2, y);
    const stroke = `${styles.backdrop.mix(readableOn(styles.backdrop), 0.5)}`;
    return nameGroup(name, look, fitted, { d: pen.path, stroke, fill: "none" }, box);
  }

  drawTitles(): Mark | undefined {
    const titles = titlesOf(this.placed, this.styles, this.options);
    return titles.length ? drawTitles(this.placed, titles) : undefined;
  }

  private arrange(): void {
    const entries = [...this.candidates].flatMap((node) => this.measure(node) ?? []);
    const { settled, size, margins } = this.placed;
    for (let round = 0; ; round++) {
      const requests = entries.map((entry) => entry.request);
      placeLabels(requests, settled.bars, { ...size, ...margins }).forEach(
        (place, i) => (entries[i]!.place = place),
      );
      if (round === WRAP_ROUNDS || !entries.filter((entry) => this.wrap(entry)).length) break;
    }
    for (const entry of entries.filter(({ name }) => name.isInsistent)) {
      const { x, length, bar } = entry.request;
      entry.place ??= { x, y: (bar.y0 + bar.y1) / 2, length, displaced: false };
    }
    this.entries = new Map(entries.map((entry) => [entry.node, entry]));
    this.named = entries.flatMap(({ node, place }) => (place ? node : []));
  }

  /** Gives a name that may wrap, and would be cut, the lines that it needs. Says whether it did. */
  private wrap(entry: Entry): boolean {
    const { name, request, place, size } = entry;
    const { wrap, rotation, face } = name.look;
    if (entry.isTurned || !wrap || rotation || this.placed.frame.vertical) return false;
    if (!place) return turn(entry);
    const has = Math.round(size.height / (face.fontSize * LINE_HEIGHT));
    if (place.length >= request.length || !labelInLines(name, place.length, has).isCut)
      return false;
    for (let lines = has + 1; lines <= MOST_LINES; lines++) {
      const { size: wrapped, isCut } = labelInLines(name, place.length, lines);
      if (isCut) continue;
      entry.size = wrapped;
      Object.assign(request, { length: wrapped.width, breadth: wrapped.height });
      return true;
    }
    return turn(entry);
  }

  private barOf(node: FlowNode): Bar {
    return this.placed.settled.bars[node.index]!;
  }

  private measure(node: FlowNode): Entry | undefined {
    const { frame, size: plot, graph, margins } = this.placed;
    const name = this.styles.nameOf(node);
    if (!name) return undefined;
    const { look, form } = name;
    const bar = this.barOf(node);
    const barLength = bar.y1 - bar.y0;

    const widest = Math.min(plot.height, Math.max(WIDEST, barLength));
    const size = frame.vertical
      ? nameSize(name, { width: widest, height: plot.width }, 2)
      : nameSize(name, plot, barLength / (look.face.fontSize * LINE_HEIGHT));
    const angle = ((look.rotation ?? 0) * Math.PI) / 180 + (frame.vertical ? Math.PI / 2 : 0);
    const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
    const length = size.width * cos + size.height * sin;
    const breadth = size.width * sin + size.height * cos;
    const limit = toPixels(frame.vertical ? form.width : form.height, barLength) ?? barLength;
    const mayHide = (look.hideOversized || form.hideOversized) && !node.hidden;
    if (!size.width || (mayHide && breadth > limit)) return undefined;

    const location = frame.vertical ? form.locationY : form.locationX;
    const start = bar.x0 + (bar.x1 - bar.x0) * location + (location >= 1 ? GAP : 0);
    const overruns = start + length > plot.width;
    const isLast = bar.column === graph.columns.length - 1;
    const isBefore = bar.column ? this.options.labelSide === "before" : margins.before > 0;
    const facesBack =
      (location >= 1 && isBefore) ||
      (isLast && !margins.after && (overruns || (location >= 1 && bar.column > 0)));
    const isOnBar = location >= 0 && start + length <= bar.x1 + 1 && breadth <= barLength;
    const request: LabelRequest = {
      bar,
      x: facesBack ? bar.x0 - GAP : start,
      direction: facesBack ? -1 : 1,
      length,
      // Lines have room above and below them, but words that stand side by side need a space.
      breadth: Math.min(plot.height, breadth + (frame.vertical ? GAP * sin : 0)),
      // Only text that runs along the flow can be cut to fit the way ahead.
      minLength: sin === 0 && look.truncate ? SHORTEST : length,
    };
    return { node, name, size, request, isOnBar };
  }
}

/** Between close columns, a name runs along its bar, if that is long enough. Says whether it does. */
function turn(entry: Entry): boolean {
  const { request } = entry;
  const { size, isCut } = labelInLines(entry.name, request.bar.y1 - request.bar.y0, 1);
  if (isCut) return false;
  Object.assign(entry, { size, isTurned: true });
  Object.assign(request, { length: size.height, minLength: size.height, breadth: size.width });
  return true;
}
