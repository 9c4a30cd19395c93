import type { Box, FlowNode, Size } from "@ramify/core";
import {
  boxesOverlap,
  centerOf,
  clamp,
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
  type NameLayer,
} from "@ramify/core/internal";
import type { Bar } from "../layout/layout";
import { placeLabels, type LabelPlace, type LabelRequest } from "../layout/place-labels";
import type { SankeySettings } from "../options";
import type { PlacedSankey, SankeyForms } from "../placed-sankey";
import { Pen } from "../shapes/pen";
import { keepsToItsBar, STACK_GAP } from "./name-room";
import {
  cellsOf,
  confine,
  GAP,
  reshapeHorizontal,
  reshapeVertical,
  SHORTEST,
  type Entry,
} from "./name-shapes";
import { drawTitles, titlesOf } from "./titles";

/** In a vertical diagram, a name may be this wide even if its node is narrower. */
const WIDEST = 120;
/** Fewer pixels than any legible label takes of its column. */
const LEAST_PITCH = 6;

/** Wrapping a name moves its neighbours, which may then have to wrap too. */
const WRAP_ROUNDS = 3;

/** Places and draws the names of the nodes of one layout, in one style. */
export class BarNames implements NameLayer {
  named: FlowNode[] = [];
  private entries = new Map<FlowNode, Entry>();
  private readonly candidates: Set<FlowNode>;
  private cells?: ReturnType<typeof cellsOf>;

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
    const { bar, direction } = request;
    const now = placed.current.bars[node.index]!;
    const middle = (now.y0 + now.y1) / 2;
    const x = place.x + now.x0 - bar.x0;
    const y = place.y + middle - (bar.y0 + bar.y1) / 2;
    const box = this.boxAt(entry, { x, y, length });
    const center = centerOf(box);
    const fitted = name.draw({
      x: center.x + name.form.shift.x + name.look.dx,
      y: center.y + name.form.shift.y + name.look.dy,
      width: length < request.length ? length : Math.max(size.width, GAP),
      height: size.height,
      rotation: entry.isTurned ? -90 : name.look.rotation,
      align: entry.own ? "middle" : this.alignOf(entry),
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
    const free = entries.filter(({ own }) => !own);
    const taken = entries.flatMap(({ own }) => own ?? []);
    const reshape = this.placed.frame.vertical ? reshapeVertical : reshapeHorizontal;
    const obstacles = [...settled.bars, ...taken];
    for (let round = 0; ; round++) {
      const requests = free.map((entry) => entry.request);
      placeLabels(requests, obstacles, { ...size, ...margins }).forEach(
        (place, i) => (free[i]!.place = place),
      );
      if (round === WRAP_ROUNDS || !free.filter((entry) => reshape(entry)).length) break;
    }
    for (const entry of taken.length ? free : []) {
      const box = entry.place && this.boxAt(entry, entry.place);
      if (box && taken.some((own) => boxesOverlap(box, this.placed.boxOf(own))))
        entry.place = undefined;
    }
    for (const entry of entries.filter(({ name }) => name.isInsistent)) {
      const { x, length, bar } = entry.request;
      entry.place ??= { x, y: (bar.y0 + bar.y1) / 2, length, displaced: false };
    }
    this.entries = new Map(entries.map((entry) => [entry.node, entry]));
    this.named = entries.flatMap(({ node, place }) => (place ? node : []));
  }

  /** A text that runs along the flow has one end at its bar. A turned one reads upwards. */
  private alignOf({ request: { direction }, isTurned }: Entry): "start" | "middle" | "end" {
    const { vertical, mirror } = this.placed.frame;
    if (vertical) return !isTurned ? "middle" : direction < 0 ? "start" : "end";
    return direction < 0 === (mirror === undefined) ? "end" : "start";
  }

  private boxAt({ request }: Entry, { x, y, length }: Omit<LabelPlace, "displaced">): Box {
    const [x1, half] = [x + request.direction * length, request.breadth / 2];
    return this.placed.boxOf({ x0: x, x1, y0: y - half, y1: y + half });
  }

  /** A name above or below the middle of its bar, where the layout has left it room. */
  private stacked(node: FlowNode, name: Entry["name"], size: Size, isAbove: boolean): Entry {
    const { size: plot, margins } = this.placed;
    const [bar, { width: length, height: breadth }] = [this.barOf(node), size];
    const x = clamp(
      (bar.x0 + bar.x1 - length) / 2,
      -margins.before,
      plot.width + margins.after - length,
    );
    const y0 = isAbove ? bar.y0 - STACK_GAP - breadth : bar.y1 + STACK_GAP;
    return {
      ...{ node, name, size, isOnBar: false },
      request: { bar, x, direction: 1, length, breadth, minLength: length },
      place: { x, y: y0 + breadth / 2, length, displaced: false },
      own: { column: bar.column, x0: x, x1: x + length, y0, y1: y0 + breadth },
    };
  }

  private barOf(node: FlowNode): Bar {
    return this.placed.settled.bars[node.index]!;
  }

  private measure(node: FlowNode): Entry | undefined {
    const { frame, size: plot, graph, margins, settled } = this.placed;
    const name = this.styles.nameOf(node);
    if (!name) return undefined;
    const plan = this.placed.fitting.plans[node.index]!;
    if (plan.size) return this.stacked(node, name, plan.size, plan.side === "above");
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
    const hasMargin = (end: "before" | "after"): boolean => margins[end] > 0;
    const isBefore =
      plan.side === "before" && (bar.column > 0 || (plan.isOutside && hasMargin("before")));
    const facesBack =
      (location >= 1 && isBefore) ||
      (isLast &&
        !(plan.isOutside && hasMargin("after")) &&
        (overruns || (location >= 1 && bar.column > 0)));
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
    const entry = { node, name, size, request, isOnBar };
    if (frame.vertical && !isOnBar && keepsToItsBar(name, this.placed))
      confine(entry, (this.cells ??= cellsOf(settled.bars, plot.height)).get(bar)!);
    return entry;
  }
}
