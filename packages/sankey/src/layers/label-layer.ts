import type { Box, Color, FlowNode, Size } from "@ramify/core";
import {
  centerOf,
  drawContent,
  group,
  LINE_HEIGHT,
  nameSize,
  readableOn,
  round,
  sameSize,
  sizeIn,
  toPixels,
  transformBox,
  type Emphasis,
  type FlowElements,
  type Mark,
  type NameLayer,
} from "@ramify/core/internal";
import type { SankeyNode } from "../elements/sankey-node";
import type { LabelSide } from "./margins";
import type { Bar } from "../layout/layout";
import { placeLabels, type LabelPlace, type LabelRequest } from "../layout/place-labels";
import { Pen } from "../shapes/pen";
import type { View } from "../view";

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
  item: FlowNode;
  /** The text's own size, before it is turned. */
  size: Size;
  request: LabelRequest;
  place?: LabelPlace | undefined;
  isTurned?: boolean;
  /** Whether the text lies wholly on the bar. */
  isOnBar: boolean;
  mark?: Mark | undefined;
  /** Where it was drawn, in the plot. */
  box?: Box;
}

/** Places and draws the names of the nodes of one layout, in one style. */
export class LabelLayer implements NameLayer {
  private entries = new Map<FlowNode, Entry>();
  private readonly candidates: Set<FlowNode>;
  private surface?: Color;

  constructor(
    private readonly view: View,
    private readonly elements: FlowElements<SankeyNode>,
    private readonly side: LabelSide,
  ) {
    const { nodes } = view;
    // No column can show more labels than this, so those of its smaller nodes are never measured.
    const left = view.graph.columns.map(() => view.size.height / LEAST_PITCH);
    const length = (node: FlowNode): number => this.barOf(node).y1 - this.barOf(node).y0;
    const largestFirst = nodes.toSorted((a, b) => length(b) - length(a));
    const kept = new Set(largestFirst.filter((node) => left[this.barOf(node).column]!-- > 0));
    this.candidates = new Set(nodes.filter((node) => kept.has(node)));
    this.arrange();
  }

  /** Notes that a node or its label changed. */
  refresh(node: FlowNode): void {
    if (!this.candidates.has(node)) return;
    const [old, now] = [this.entries.get(node), this.measure(node)];
    if (old && now && sameSize(old.size, now.size) && old.request.x === now.request.x) {
      Object.assign(old, { mark: undefined, isOnBar: now.isOnBar });
    } else if (old || now) this.arrange();
  }

  adopt(node: FlowNode): void {
    const entry = this.entries.get(node);
    if (entry) this.measure(node);
    if (entry?.mark) entry.mark = this.markOf(entry);
  }

  /** Notes that the nodes are on their way, and their labels with them. */
  moved(): void {
    for (const entry of this.entries.values()) entry.mark = undefined;
  }

  /** The boxes of the names, as last drawn. */
  get boxes(): Box[] {
    return [...this.entries.values()].flatMap(({ place, box }) => (place && box) || []);
  }

  draw(surface: Color, emphasis?: Emphasis): Mark[] {
    this.surface = surface;
    const placed = [...this.entries.values()].filter((entry) => entry.place);
    return placed.map((entry) => {
      const mark = (entry.mark ??= this.markOf(entry));
      return emphasis?.label(mark, entry.item) ?? mark;
    });
  }

  private arrange(): void {
    const entries = [...this.candidates].flatMap((node) => this.measure(node) ?? []);
    const { settled, size, margins } = this.view;
    const { anyNode } = this.elements;
    const place = (): void => {
      const requests = entries.map((entry) => entry.request);
      placeLabels(requests, settled.bars, { ...size, ...margins }).forEach(
        (place, i) => (entries[i]!.place = place),
      );
    };
    place();
    for (
      let round = 0;
      round < WRAP_ROUNDS &&
      entries.filter((entry) => anyNode.read(entry.item, (node) => this.wrap(entry, node))).length;
      round++
    )
      place();
    this.entries = new Map(entries.map((entry) => [entry.item, entry]));
  }

  /** Gives a name that may wrap, and would be cut, the lines that it needs. Says whether it did. */
  private wrap(entry: Entry, node: SankeyNode): boolean {
    const { request, place, size } = entry;
    const { label } = node.nameLabel;
    if (entry.isTurned || !label.wrap || label.rotation || this.view.frame.vertical) return false;
    if (!place) return this.turn(entry, node);
    const has = Math.round(size.height / (label.fontSize * LINE_HEIGHT));
    if (place.length >= request.length || !sizeIn(label, place.length, has).isCut) return false;
    for (let lines = has + 1; lines <= MOST_LINES; lines++) {
      const { size: wrapped, isCut } = sizeIn(label, place.length, lines);
      if (isCut) continue;
      entry.size = wrapped;
      Object.assign(request, { length: wrapped.width, breadth: wrapped.height });
      return true;
    }
    return this.turn(entry, node);
  }

  /** Between close columns, a name runs along its bar, if that is long enough. */
  private turn(entry: Entry, node: SankeyNode): boolean {
    const { request } = entry;
    const { size, isCut } = sizeIn(node.nameLabel.label, request.bar.y1 - request.bar.y0, 1);
    if (isCut) return false;
    Object.assign(entry, { size, isTurned: true });
    Object.assign(request, { length: size.height, minLength: size.height, breadth: size.width });
    return true;
  }

  private barOf(node: FlowNode): Bar {
    return this.view.settled.bars[node.index]!;
  }

  private measure(item: FlowNode): Entry | undefined {
    return this.elements.anyNode.read(item, (node) => this.entryOf(item, node));
  }

  private entryOf(item: FlowNode, node: SankeyNode): Entry | undefined {
    const { frame, size: plot, graph, margins } = this.view;
    const { nameLabel } = node;
    const { label } = nameLabel;
    if (!node.isDrawable || !nameLabel.isDrawable || !label.isDrawable) return undefined;
    const bar = this.barOf(item);
    const barLength = bar.y1 - bar.y0;

    const widest = Math.min(plot.height, Math.max(WIDEST, barLength));
    const lines = frame.vertical ? 2 : barLength / (label.fontSize * LINE_HEIGHT);
    const size = nameSize(
      label,
      frame.vertical ? { width: widest, height: plot.width } : plot,
      lines,
    )!;
    const angle = (label.rotation * Math.PI) / 180 + (frame.vertical ? Math.PI / 2 : 0);
    const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
    const length = size.width * cos + size.height * sin;
    const breadth = size.width * sin + size.height * cos;
    const limit = toPixels(nameLabel[frame.vertical ? "width" : "height"], barLength) ?? barLength;
    const mayHide = (label.hideOversized || nameLabel.hideOversized) && !item.hidden;
    if (!size.width || (mayHide && breadth > limit)) return undefined;

    const location = nameLabel[frame.vertical ? "locationY" : "locationX"];
    const start = bar.x0 + (bar.x1 - bar.x0) * location + (location >= 1 ? GAP : 0);
    const overruns = start + length > plot.width;
    const isLast = bar.column === graph.columns.length - 1;
    const isBefore = bar.column ? this.side === "before" : margins.before > 0;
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
      minLength: sin === 0 && label.truncate ? SHORTEST : length,
    };
    return { item, size, request, isOnBar };
  }

  private markOf(entry: Entry): Mark {
    return this.elements.anyNode.draw(entry.item, (node) =>
      this.drawEntry(entry, node, this.surface!),
    )!;
  }

  private drawEntry(entry: Entry, node: SankeyNode, surface: Color): Mark {
    const { item, size, request, place } = entry;
    const { view } = this;
    const { frame } = view;
    const { nameLabel } = node;
    const { label } = nameLabel;
    const { bar, direction, breadth } = request;
    const now = view.barOf(item)!;
    const middle = (now.y0 + now.y1) / 2;
    const x = place!.x + now.x0 - bar.x0;
    const y = place!.y + middle - (bar.y0 + bar.y1) / 2;
    const { length } = place!;
    const box = view.boxOf({
      x0: x,
      x1: x + direction * length,
      y0: y - breadth / 2,
      y1: y + breadth / 2,
    });

    const center = centerOf(box);
    const leftwards = direction < 0 === (frame.mirror === undefined);
    nameLabel.isOnBar = entry.isOnBar;
    label.forgetDrawing();
    const text = label.drawIn([
      {
        x: center.x + nameLabel.dx + label.dx,
        y: center.y + nameLabel.dy + label.dy,
        width: length < request.length ? length : Math.max(size.width, GAP),
        height: size.height,
        rotation: entry.isTurned ? -90 : label.rotation,
        align: frame.vertical ? "middle" : leftwards ? "end" : "start",
      },
    ]);

    if (text) text.key = "text";
    entry.box = text && transformBox(label.lastPlacement, label.lastExtent);

    let leader: Mark | undefined;
    if (text && place!.displaced) {
      const pen = new Pen(frame);
      pen.moveTo(direction > 0 ? now.x1 : now.x0, middle);
      pen.lineTo(x - direction * 2, y);
      const stroke = `${surface.mix(readableOn(surface), 0.5)}`;
      leader = { tag: "path", attrs: { d: pen.path, stroke, "stroke-width": 0.75, fill: "none" } };
    }
    const opacity = node.opacity * nameLabel.opacity;
    const attrs = { opacity: opacity < 1 ? round(opacity) : undefined, cursor: node.cursor };
    const content = drawContent(nameLabel.childSprites, box, () => center);
    return { ...group([leader, text, ...content], attrs), key: this.elements.nodes.keys.of(item) };
  }
}
